package org.repairplanner.reader.entry;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.limits.Limits;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.warning.Suggestion;

/**
 * Reads the numbers of one table.
 *
 * <p>1,234 and 1.234 can each be a fraction or a thousand and more. At the first such cell, a pass
 * of its own collects the marks that the other numbers show. The cell follows its column, or else
 * its file.
 */
final class NumberReader {
  /** A number, and the text that followed it. */
  record Amount(double value, String currency, String unit) {}

  private static final int POINT = 1;
  private static final int COMMA = 2;

  /** Accounting formats show zero as a dash after the currency. */
  private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc}\\h*-|-\\h*\\p{Sc}");

  private final HeadedTable table;

  /** As the user set it; 0 to let the file tell. */
  private final char decimalMark;

  private final int[] columns;
  private boolean surveyed;

  /** By column: the marks seen. */
  private final Map<Integer, Integer> marks = new HashMap<>();

  private int marksInFile;

  NumberReader(HeadedTable table) {
    this.table = table;
    decimalMark = table.columns.options.decimalMark;
    columns = table.columns.numeric();
  }

  private void survey(Row row) {
    for (int column : columns) {
      String cell = row.cell(column);
      if (!cell.isEmpty() && !row.isNumber(column)) {
        char mark = NumberText.parse(cell).map(NumberText::decimalMark).orElse(NumberText.NO_MARK);
        int shown = mark == '.' ? POINT : mark == ',' ? COMMA : 0;
        if (shown != 0) {
          marks.merge(column, shown, (a, b) -> a | b);
          marksInFile |= shown;
        }
      }
    }
  }

  /** The cell's number, which is finite and not negative; null if it has none. */
  @Nullable Amount read(Row row, int column, Field field) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return null;
    }
    NumberText text = NumberText.parse(cell).orElse(null);
    if (text == null) {
      if (Spelling.isPlaceholder(cell)) {
        table.notes.add("read as blank", row, cell);
        return null;
      }
      if (Fields.COSTS.contains(field) && ACCOUNTING_ZERO.matcher(cell).matches()) {
        return new Amount(0, "", "");
      }
      throw error(row, column, "is not a number");
    }
    double value = text.value(markFor(row, column, text));
    if (Double.isNaN(value) || (!text.currency().isEmpty() && !Fields.COSTS.contains(field))) {
      throw error(
          row,
          column,
          "is not a number"
              + (decimalMark == 0 ? "" : " with the decimal mark '" + decimalMark + "'"));
    }
    if (value < 0 || Double.isInfinite(value)) {
      throw error(row, column, value < 0 ? "is negative" : "is too large");
    }
    if (value == 0 && NumberText.isNotZero(text.digits())) {
      throw Fields.FAILURE_DATA.contains(field) && field != Field.MTBF
          ? tooRare(row, column)
          : error(row, column, "is too small for a number, and is not 0");
    }
    return new Amount(Math.abs(value), text.currency(), text.unit());
  }

  BadInput tooRare(Row row, int column) {
    return error(
        row,
        column,
        "gives a failure probability below the limit of "
            + Limits.text(Limits.MIN_PROBABILITY)
            + "; write 0");
  }

  BadInput error(Row row, int column, String cause) {
    return table.columns.error(
        row,
        column,
        BadInput.quote(row.cell(column))
            + " in column "
            + table.columns.title(column)
            + " "
            + cause);
  }

  private char markFor(Row row, int column, NumberText text) {
    char shown = text.decimalMark();
    if (row.isNumber(column) || shown == NumberText.NO_MARK) {
      return '.';
    }
    if (decimalMark != 0) {
      return decimalMark;
    }
    if (shown != NumberText.AMBIGUOUS) {
      return shown;
    }
    if (!surveyed) {
      surveyed = true;
      table.forEach(this::survey, fault -> {});
    }
    int seen = marks.getOrDefault(column, marksInFile);
    if (seen == POINT || seen == COMMA) {
      return seen == POINT ? '.' : ',';
    }
    if (seen == 0 && (table.grid.isCommaSeparated() || text.currency().equals("$"))) {
      if (text.digits().contains(",")) {
        table.notes.add(
            "a comma was read as a thousands separator, which --decimal-mark can change",
            row,
            text.digits());
      }
      return '.';
    }
    throw error(
            row, column, "could be a fraction or thousands, and the other numbers do not settle it")
        .suggesting(
            new Suggestion("--decimal-mark", "point", ""),
            new Suggestion("--decimal-mark", "comma", "does"));
  }
}
