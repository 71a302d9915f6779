package org.repairplanner.reader.bom;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.source.Notes;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Field;
import org.repairplanner.reader.table.HeadedTable;

/** Decides how a table gives its hierarchy, and which column names its rows. */
final class NestingChoice {
  private static final Pattern DOTTED = Pattern.compile("\\d+[.,](?:\\d++\\.)*+\\d++\\.?");
  private static final Pattern WHOLE = Pattern.compile("\\d+[.,]0+");

  /** A hierarchy shows in the first rows or not at all, and this keeps the look short. */
  private static final int ROWS_TO_LOOK_AT = 20_000;

  final Nesting nesting;

  /** The column that the parts table is joined on. */
  final Field part;

  NestingChoice(HeadedTable table, Notes notes) {
    Columns columns = table.columns;
    boolean ownFormat =
        columns.isCertain(Field.PARENT)
            && columns.isCertain(Field.ID)
            && !columns.isMapped(Field.LEVEL);
    Field outline = ownFormat || columns.isMapped(Field.PARENT) ? null : outlineColumn(table);
    Field id = columns.first(Field.ID, Field.PART_NUMBER, Field.ITEM, Field.NAME).orElseThrow();
    part = columns.first(Field.PART_NUMBER).orElse(id);
    Field parentKey = parentKey(columns, id);
    Field used;
    if (outline != null) {
      nesting = new NestingByItemNumber(table, outline, id);
      used = outline;
    } else if (columns.has(Field.LEVEL) && !ownFormat) {
      nesting = new NestingByLevel(table, id);
      used = Field.LEVEL;
    } else if (columns.has(Field.PARENT) || id == Field.ID) {
      nesting = new NestingByParent(table, parentKey);
      used = Field.PARENT;
    } else {
      nesting = new NestingByLevel(table, id);
      used = id;
    }
    if (used != Field.PARENT && used != id) {
      notes.add(
          table.name
              + ": the hierarchy is from "
              + (outline == null ? "the levels in " : "the dotted numbers in ")
              + columns.title(used));
    }
    boolean itemIsKey = used == Field.PARENT && parentKey == Field.ITEM;
    Stream.of(Field.PARENT, Field.LEVEL, Field.ITEM)
        .filter(field -> field != used && field != id && !(field == Field.ITEM && itemIsKey))
        .forEach(columns::drop);
  }

  /** A column headed "Parent item" refers to the items, even where there are part numbers too. */
  private static Field parentKey(Columns columns, Field id) {
    boolean byItem =
        id != Field.ID
            && columns.has(Field.ITEM)
            && columns.has(Field.PARENT)
            && Spelling.words(columns.title(Field.PARENT)).contains("item");
    return byItem ? Field.ITEM : id;
  }

  /** The level column if it holds dotted numbers; without one, the item column if that does. */
  private static @Nullable Field outlineColumn(HeadedTable table) {
    Columns columns = table.columns;
    Field field =
        columns.has(Field.LEVEL) && !columns.isMapped(Field.ITEM) ? Field.LEVEL : Field.ITEM;
    if (!columns.has(field)) {
      return null;
    }
    boolean[] dotted = {false};
    table.grid.scan(
        row -> {
          String cell = table.cell(row, field);
          dotted[0] =
              row.line() > columns.header.line()
                  && DOTTED.matcher(cell).matches()
                  && !WHOLE.matcher(cell).matches();
          return !dotted[0] && (field == Field.ITEM || row.line() < ROWS_TO_LOOK_AT);
        });
    return dotted[0] ? field : null;
  }
}
