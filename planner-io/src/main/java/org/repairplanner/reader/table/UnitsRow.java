package org.repairplanner.reader.table;

import java.util.Arrays;
import java.util.List;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Spelling;

/** A second header row that holds units, such as {@code $} or {@code hours}. */
final class UnitsRow {
  private UnitsRow() {}

  /**
   * The columns with the next row's cells added to their titles, if that row names no component and
   * has no number where numbers go. Otherwise the columns as they are.
   */
  static Columns merge(Columns columns, Row next, boolean isMain) {
    List<Field> fields = columns.fields().toList();
    for (Field field : fields) {
      String cell = ownCell(next, columns.of(field));
      if (Fields.isNumeric(field) ? NumberText.parse(cell).isPresent() : !isBlank(cell)) {
        return columns;
      }
    }
    String[] titles = columns.header.cells.clone();
    for (Field field : fields) {
      for (int column : columns.terms(field)) {
        String unit = ownCell(next, column).replaceAll("^[(\\[]|[)\\]]$", "");
        titles[column] = columns.header.cell(column) + (isBlank(unit) ? "" : " (" + unit + ")");
      }
    }
    // It could as well be a path, and is reported if it is nothing.
    if (Arrays.equals(titles, columns.header.cells)
        && (next.filled() == 1 || !columns.hasAny(Fields.KEYS))) {
      return columns;
    }
    Row retitled = new Row(next.file(), next.line(), titles, Row.Format.PLAIN);
    Columns merged =
        HeaderMatch.of(
            new ColumnDraft(retitled, columns.header, columns.options, columns.saved), isMain);
    for (Field field : fields) {
      if (merged.of(field) != columns.of(field)) {
        throw columns.error(
            next,
            field,
            BadInput.quote(next.cell(columns.of(field)))
                + " below "
                + columns.title(field)
                + " is not a number, or a unit that suits "
                + field);
      }
    }
    return merged;
  }

  private static String ownCell(Row row, int column) {
    return row.hasOwn(column) ? row.cell(column) : "";
  }

  private static boolean isBlank(String cell) {
    return cell.isEmpty() || Spelling.isPlaceholder(cell);
  }
}
