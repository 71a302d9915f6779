package org.repairplanner.reader.table;

import java.util.Arrays;
import java.util.List;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.notation.NumberText;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.source.BadInput;

/** A second header row that holds units, such as {@code $} or {@code hours}. */
final class UnitsRow {
  private UnitsRow() {}

  /**
   * The columns with the next row's cells added to their titles, if that row names no component and
   * has no number where numbers go. Otherwise the columns as they are.
   */
  static Columns merge(Columns columns, Row next) {
    List<Field> fields = Arrays.stream(Field.values()).filter(columns::has).toList();
    for (Field field : fields) {
      String cell = next.cell(columns.of(field));
      if (field.isNumeric() ? NumberText.parse(cell).isPresent() : !isBlank(cell)) {
        return columns;
      }
    }
    String[] titles = columns.header.cells.clone();

    for (Field field : fields) {
      String unit = next.cell(columns.of(field)).replaceAll("^[(\\[]|[)\\]]$", "");
      if (!isBlank(unit)) {
        String title = titles[columns.of(field)] + " (" + unit + ")";
        titles[columns.of(field)] = title;
        if (!columns.isMapped(field) && Heading.recognise(title).isEmpty()) {
          throw next.error(
              BadInput.quote(unit)
                  + " below "
                  + columns.title(field)
                  + " is not a number, or a unit that suits "
                  + field);
        }
      }
    }
    return columns.retitled(new Row(next.file(), next.line(), titles, Row.ALL_TEXT));
  }

  private static boolean isBlank(String cell) {
    return cell.isEmpty() || Spelling.isPlaceholder(cell);
  }
}
