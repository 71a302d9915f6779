package org.repairplanner.reader.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.column.Field;

/**
 * Finds the column that shares a part's failures out among its rows, and doubts a chance that is
 * none.
 */
final class Shares {
  private Shares() {}

  static void test(Sample sample, ColumnDraft columns) {
    int chance = columns.of(Field.FAILURE_PROBABILITY);
    if (columns.isGuess(Field.FAILURE_PROBABILITY)
        && !columns.isSaved()
        && !columns.words(chance).has("failure")
        && sample
            .all()
            .anyMatch(
                row ->
                    !sample.cell(row, chance).isEmpty()
                        && !(sample.cell(row, Field.MTBF) + sample.cell(row, Field.FAILURE_RATE))
                            .isEmpty())) {
      columns.doubt(Field.FAILURE_PROBABILITY);
      sample.question(
          chance,
          "stands beside other failure data, and could be the chance of something else",
          Field.FAILURE_PROBABILITY);
    }
    for (int column : sample.free()) {
      if (!columns.has(Field.MODE_RATIO)
          && sample.isNumeric(column)
          && Stream.concat(Fields.KEYS.stream(), Stream.of(Field.PATH))
              .filter(columns::has)
              .anyMatch(key -> sharesOut(sample, column, columns.terms(key)))) {
        if (columns.has(Field.FAILURE_MODE) || columns.words(column).has("ratio percent mode")) {
          columns.settle(Field.MODE_RATIO, List.of(column));
        } else {
          sample.question(
              column,
              "adds up to 100% within a part, as the shares of its failure modes would",
              Field.MODE_RATIO);
        }
      }
    }
  }

  /**
   * Whether it adds up to 1, or to 100, in most groups of rows with one key, and in most long ones.
   */
  private static boolean sharesOut(Sample sample, int column, List<Integer> key) {
    double[] values = sample.numbers(column);
    List<DoubleSummaryStatistics> groups = new ArrayList<>();
    String last = "";
    for (int row = 0; row < values.length; row++) {
      int at = row;
      String cell = key.stream().map(term -> sample.cell(at, term)).collect(Collectors.joining());
      if (values[row] > 0) {
        if (groups.isEmpty() || !(cell.isEmpty() || cell.equals(last))) {
          groups.add(new DoubleSummaryStatistics());
        }
        groups.get(groups.size() - 1).accept(values[row]);
        last = cell.isEmpty() ? last : cell;
      }
    }
    List<DoubleSummaryStatistics> shared =
        groups.stream().filter(group -> group.getCount() > 1).toList();
    return !shared.isEmpty()
        && Stream.of(1, 100)
            .anyMatch(whole -> mostlyMake(whole, groups) && mostlyMake(whole, shared));
  }

  private static boolean mostlyMake(double whole, List<DoubleSummaryStatistics> groups) {
    return 4 * groups.stream().filter(group -> Math.abs(group.getSum() / whole - 1) <= 0.02).count()
        >= 3L * groups.size();
  }
}
