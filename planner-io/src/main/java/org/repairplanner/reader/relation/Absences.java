package org.repairplanner.reader.relation;

import java.time.LocalDate;
import java.util.List;
import org.repairplanner.column.Field;
import org.repairplanner.reader.notation.DateText;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.HeaderWords;
import org.repairplanner.reader.table.ReadOptions;

/**
 * Finds the columns that say which rows are not on the machine: statuses, flags, dates and choices.
 */
final class Absences {
  /** The words that a header of a flag may have beside its own. */
  private static final String FILLERS =
      "is flag indicator item part component asset line for marked in y n per";

  /** Of other things than the line itself. */
  private static final String OTHER_DATES =
      "warranty calibration contract cost life support lease certificate service inspect project order sale production report observation shelf licence license";

  private final Sample sample;
  private final Columns columns;

  private Absences(Sample sample) {
    this.sample = sample;
    columns = sample.columns;
  }

  static void test(Sample sample, ReadOptions options) {
    Absences absences = new Absences(sample);
    for (int column : sample.free()) {
      HeaderWords words = sample.columns.words(column);
      if (words.has("status")) {
        sample.columns.append(Field.STATUS, column);
      } else if (!absences.testFlag(column, words)
          && !absences.testDate(column, words, options.day())) {
        absences.testChoice(column, words);
      }
    }
  }

  /** Such as "Deleted" or "In service", over yeses and noes. */
  private boolean testFlag(int column, HeaderWords words) {
    boolean goes = words.hasOnly("retired obsolete substitute", FILLERS);
    if ((!goes && !words.hasOnly("active installed service use", FILLERS))
        || !sample.filled(column).stream().allMatch(cell -> Spelling.yesOrNo(cell).isPresent())) {
      return false;
    }
    columns.append(goes ? Field.DNP : Field.FITTED, column);
    // "Alternate" may mean that it has one, and "Obsolete" that it is no longer sold.
    if (!words.has("retired installed") && !(words.has("substitute") && words.has("is"))) {
      columns.markDoubtful(column);
    }
    return true;
  }

  private boolean testDate(int column, HeaderWords words, LocalDate day) {
    boolean dated = words.has("date valid");
    boolean ends = words.has("expiry") || (dated && words.has("end to out retired obsolete"));
    boolean starts = words.has("valid") || (dated && words.has("start from"));
    Field field = ends ? Field.VALID_TO : Field.VALID_FROM;
    List<String> cells =
        sample.filled(column).stream().filter(cell -> !DateText.isNever(cell)).toList();
    if (!(ends || starts)
        || words.has(OTHER_DATES)
        || columns.has(field)
        || 2 * cells.stream().filter(cell -> !DateText.readings(cell).isEmpty()).count()
            < cells.size()) {
      return false;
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
          "--as-of gives a day on which they held");
    }
    return true;
  }

  /**
   * Rows of which a machine has only one: with a group or a variant in common, or shares of 100%.
   */
  private void testChoice(int column, HeaderWords words) {
    List<String> cells = sample.filled(column);
    long distinct = cells.stream().distinct().count();
    boolean named =
        words.has("substitute option") && !words.has("manufacturer supplier name unit no");
    boolean groups =
        (named || (words.has("substitute option") && words.has("group")))
            && !sample.mostly(
                column, cell -> Spelling.yesOrNo(cell).isPresent() && !cell.equals("1"))
            && (words.has("option")
                ? distinct > 1
                : distinct < cells.size()
                    && (distinct > 1
                        || sample
                            .all()
                            .skip(1)
                            .anyMatch(row -> sample.cell(row, column).isEmpty())));
    if (!columns.isFiltered(column) && (groups || isShares(column, words))) {
      sample.question(
          column,
          "seems to tell options or alternatives apart, of which a machine has one",
          "--drop "
              + columns.title(column).replaceFirst("'$", "=VALUE'")
              + " leaves the others out");
    }
  }

  /** Most rows have 100% or nothing, and runs of the others add up to that. */
  private boolean isShares(int column, HeaderWords words) {
    double[] values = sample.numbers(column);
    double whole = sample.all().anyMatch(row -> values[row] > 1) ? 100 : 1;
    double open = 0;
    int runs = 0;
    boolean anyWhole = false;
    for (double value : values) {
      anyWhole |= value == whole;
      open += value < whole ? value : value > whole ? Double.POSITIVE_INFINITY : 0;
      if (Math.abs(open - whole) <= 0.011 * whole) {
        runs++;
        open = 0;
      }
    }
    boolean named = words.has("option usage planning") && words.has("percent probability ratio");
    return named
        ? sample.all().anyMatch(row -> values[row] > 0 && values[row] < whole)
        : runs > 0 && open == 0 && anyWhole && !words.has("ratio duty efficiency load yield");
  }
}
