package org.repairplanner.reader.entry;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.Omission;
import org.repairplanner.reader.grid.Omission.Certainty;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Standing;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.HeadedTable;

/** Finds the rows that only give another source for the component above, by comparing the two. */
final class FurtherSources {
  private static final String SOURCE = "a further source for the row above";

  private final HeadedTable table;
  private final Columns columns;

  /** The columns that name a manufacturer or a supplier, and the other unread ones. */
  private final int[] sources;

  private final int[] others;

  /** The column of a find number or the like; negative if there is none. */
  private final int position;

  private @Nullable Row lastRow;
  private @Nullable BomLine last;

  FurtherSources(HeadedTable table) {
    this.table = table;
    columns = table.columns;

    sources =
        IntStream.concat(
                IntStream.of(columns.all(Field.SOURCE)),
                IntStream.of(columns.free())
                    .filter(column -> columns.words(column).has("manufacturer supplier")))
            .toArray();
    others =
        IntStream.of(columns.unread())
            .filter(column -> !columns.words(column).has("manufacturer supplier"))
            .toArray();
    position =
        IntStream.of(others)
            .filter(column -> columns.words(column).has("find balloon"))
            .findFirst()
            .orElse(columns.has(Field.PART_NUMBER) ? columns.of(Field.ITEM) : -1);
  }

  /** Call it for each row, after judging it. */
  void pass(Row row, BomLine line) {
    if (!line.isLeftOut()) {
      lastRow = row;
      last = line;
    }
  }

  /** Whether the row is in the place of the last that stayed, and has its position or its name. */
  boolean isLikeTheLast(Row row, BomLine line) {
    return last != null
        && isBeside(last, line)
        && ((position >= 0 && isAsBefore(row, position))
            || (!line.name.isEmpty() && line.name.equals(last.name)));
  }

  @Nullable Omission judge(Row row, BomLine line) {
    if (last == null || columns.hasModes()) {
      return null;
    }
    if (!line.hasOwnName) {
      boolean bare =
          !line.hasOwnPlace
              && !line.hasOwnQuantity
              && (line.failureField == null || !hasOwn(row, line.failureField));
      return bare && !line.lone
          ? new Omission(
              SOURCE, hasOwn(row, Field.REPLACE_COST) ? Certainty.LIKELY : Certainty.SURE)
          : null;
    }
    if ((sources.length == 0 && position < 0)
        || !isBeside(last, line)
        || !line.quantity.equals(last.quantity)) {
      return null;
    }
    boolean samePart = line.partNumber.equals(last.partNumber) && line.id.equals(last.id);
    if (samePart
        && line.item.equals(last.item)
        && line.name.equals(last.name)
        && IntStream.of(others).allMatch(column -> isAsBefore(row, column))) {
      for (int column : sources) {
        if (!isAsBefore(row, column)) {
          table.heeded.put(column, Field.SOURCE);
          return new Omission(
              SOURCE,
              columns.isVouchedFor(column) ? Certainty.SURE : Certainty.LIKELY,
              columns.header.cell(column),
              "");
        }
      }
    }
    return !samePart
            && NumberText.isPlain(row.cell(position))
            && isAsBefore(row, position)
            && firstWord(line).equals(firstWord(last))
        ? new Omission(
            Standing.SUBSTITUTE.what, Certainty.POSSIBLE, columns.header.cell(position), "")
        : null;
  }

  private static boolean isBeside(BomLine a, BomLine b) {
    return a.level == b.level
        && a.indent == b.indent
        && a.outline == b.outline
        && a.parent.equals(b.parent);
  }

  private static String firstWord(BomLine line) {
    return line.name.split("[ ,]", 2)[0];
  }

  private boolean hasOwn(Row row, Field field) {
    return row.hasOwn(columns.of(field));
  }

  private boolean isAsBefore(Row row, int column) {
    return lastRow != null && row.cell(column).equals(lastRow.cell(column));
  }
}
