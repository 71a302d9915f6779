package org.repairplanner.reader.table;

import java.time.LocalDate;
import java.util.List;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.DateText;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/** Finds the columns that say which rows are not on the machine: statuses, flags and dates. */
public record Absences(Sample sample, ColumnDraft columns) {
  /** The words that a header of a flag may have beside its own. */
  private static final String FILLERS =
      "is flag indicator item part component asset line for marked in y n per";

  /** Of other things than the line itself. */
  public static final String OTHER_DATES =
      "warranty calibration contract cost life support lease certificate service inspect project order sale production report observation shelf licence license";

  void test() {
    for (int column : sample.free()) {
      HeaderWords words = columns.words(column);
      if (words.has("status")) {
        columns.append(Field.STATUS, column);
      } else if (!testFlag(column, words)) {
        testDate(column, words, columns.options.day());
      }
    }
  }

  /** Such as "Deleted" or "In service", over yeses and noes. */
  private boolean testFlag(int column, HeaderWords words) {
    boolean goes = words.hasOnly("retired obsolete substitute exclude", FILLERS);
    if (!sample.isFlag(column)) {
      return false;
    }
    if (!goes && !words.hasOnly("active installed service use include included", FILLERS)) {
      return false;
    }
    columns.append(goes ? Field.DNP : Field.FITTED, column);
    // "Alternate" may mean that it has one, and "Obsolete" that it is no longer sold.
    if (!words.has("retired installed") && !(words.has("substitute") && words.has("is"))) {
      columns.markDoubtful(column);
    }
    return true;
  }

  private void testDate(int column, HeaderWords words, LocalDate day) {
    List<String> cells =
        sample.filled(column).stream().filter(cell -> !DateText.isNever(cell)).toList();
    // The cells can show that they are dates where the header does not say so.
    boolean shown = !cells.isEmpty() && cells.stream().noneMatch(NumberText::isPlain);
    boolean dated =
        words.has("date valid")
            || (shown && words.hasOnly("end to out retired start from", "on at am"));
    boolean ends = words.has("expiry") || (dated && words.has("end to out retired obsolete"));
    boolean starts = words.has("valid") || (dated && words.has("start from"));
    Field field = ends ? Field.VALID_TO : Field.VALID_FROM;
    if (words.has(OTHER_DATES)
        || !(ends || starts)
        || columns.has(field)
        || 2 * cells.stream().filter(cell -> !DateText.readings(cell).isEmpty()).count()
            < cells.size()) {
      return;
    }
    long ended =
        cells.stream()
            .filter(cell -> DateText.readings(cell).stream().allMatch(day::isAfter))
            .count();
    if (!ends || ended < Math.max(2, sample.rows.size() - 1)) {
      columns.settle(field, List.of(column));
    } else if (cells.stream().distinct().count() > 1) {
      sample.question(
          column,
          "says that nearly every line ended before " + day,
          Kind.ROWS,
          new Suggestion("--as-of", "", "YYYY-MM-DD", "gives a day on which they held"));
    }
  }
}
