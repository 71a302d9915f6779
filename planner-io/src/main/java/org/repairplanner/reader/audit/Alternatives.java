package org.repairplanner.reader.audit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.DateText;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.table.Absences;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.HeaderWords;
import org.repairplanner.reader.table.Sample;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * Questions the unread columns by which some of the rows that were kept may not be on the machine.
 */
final class Alternatives {
  private final Sample sample;
  private final Columns columns;

  Alternatives(Sample sample) {
    this.sample = sample;
    columns = sample.columns;
  }

  void check() {
    for (int column : sample.unused()) {
      HeaderWords words = columns.words(column);

      if (pairsYesWithNo(column, words.has("primary"))) {
        sample.question(
            column,
            "says yes and no of rows that look alike, as of a part and its substitute",
            Field.FITTED);
      } else if (words.has("board bom build pcb installed load used include")
          // "Has child BOM" says what is in a row, and not whether the row is there.
          && !words.has("has child children own")
          && sample.isFlag(column)
          && sample.full().anyMatch(row -> says(row, column, false))) {
        sample.question(column, "could say which rows are fitted", Field.FITTED);
      } else if (!columns.has(Field.VALID_TO)
          && !words.has(Absences.OTHER_DATES)
          && hasOpenEnds(column)) {
        sample.question(column, "could hold the days on which lines ended", Field.VALID_TO);
      } else if (namesGroups(column, words) || isShares(column, words)) {
        sample.question(
            column,
            "seems to tell options or alternatives apart, of which a machine has one",
            Kind.ROWS,
            new Suggestion(
                "--drop",
                columns.name(column).replaceAll("[=!]", " ") + "=",
                "VALUE",
                "leaves the others out"));
      }
    }
  }

  /** Whether each "no" is the like of a "yes" next to it, whatever the header. */
  private boolean pairsYesWithNo(int column, boolean hinted) {
    if (!sample.isFlag(column)) {
      return false;
    }
    List<Integer> noes = sample.full().filter(row -> says(row, column, false)).boxed().toList();
    return !noes.isEmpty()
        && (hinted || (columns.has(Field.NAME) && !sample.isNumeric(column)))
        && noes.stream()
            .allMatch(
                row ->
                    IntStream.of(row - 1, row + 1)
                        .anyMatch(
                            next ->
                                says(next, column, true)
                                    && look(next, hinted).equals(look(row, hinted))));
  }

  private boolean says(int row, int column, boolean answer) {
    return row >= 0
        && row < sample.rows.size()
        && !sample.cell(row, column).isEmpty()
        && Spelling.yesOrNo(sample.cell(row, column)).equals(Optional.of(answer));
  }

  /** Its place, its quantity, and its name or only the first word of that. */
  private List<String> look(int row, boolean roughly) {
    String name = sample.cell(row, Field.NAME);
    return List.of(
        sample.cell(row, Field.LEVEL),
        sample.cell(row, Field.PARENT),
        sample.cell(row, Field.QUANTITY),
        roughly ? name.split("[ ,]", 2)[0] : name);
  }

  /** A year such as 9999 stands for "no end yet", so the past days beside it are ends. */
  private boolean hasOpenEnds(int column) {
    List<String> cells = sample.filled(column);
    if (cells.stream().anyMatch(NumberText::isPlain)
        || !sample.mostly(
            column, cell -> DateText.isNever(cell) || !DateText.readings(cell).isEmpty())) {
      return false;
    }
    List<LocalDate> days =
        cells.stream()
            .filter(cell -> !DateText.isNever(cell))
            .flatMap(cell -> DateText.readings(cell).stream())
            .toList();
    return days.stream().anyMatch(columns.options.day()::isAfter)
        && days.stream().anyMatch(end -> end.getYear() >= 2099);
  }

  /** Rows of which a machine has only one have a group or a variant in common. */
  private boolean namesGroups(int column, HeaderWords words) {
    if (!words.has("substitute option")
        || (words.has("manufacturer supplier name unit no") && !words.has("group"))
        || sample.mostly(column, cell -> Spelling.yesOrNo(cell).isPresent() && !cell.equals("1"))) {
      return false;
    }
    boolean several = sample.distinct(column) > 1;
    return words.has("option")
        ? several
        : !sample.isUnique(column)
            && (several
                || sample.all().skip(1).anyMatch(row -> sample.cell(row, column).isEmpty()));
  }

  /** Most rows have 100% or nothing, and groups of the others add up to that. */
  private boolean isShares(int column, HeaderWords words) {
    double[] values = sample.numbers(column);
    double whole = sample.all().anyMatch(row -> values[row] > 1) ? 100 : 1;
    double open = 0;
    int groups = 0;
    boolean anyWhole = false;
    for (double value : values) {
      anyWhole |= value == whole;
      open += value < whole ? value : value > whole ? Double.POSITIVE_INFINITY : 0;
      if (Math.abs(open - whole) <= 0.011 * whole) {
        groups++;
        open = 0;
      }
    }
    boolean named = words.has("option usage planning") && words.has("percent probability ratio");
    return named
        ? sample.all().anyMatch(row -> values[row] > 0 && values[row] < whole)
        : groups > 0 && open == 0 && anyWhole && !words.has("ratio duty efficiency load yield");
  }
}
