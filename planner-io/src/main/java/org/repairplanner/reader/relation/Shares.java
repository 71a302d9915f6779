package org.repairplanner.reader.relation;

import java.util.ArrayList;
import java.util.List;
import org.repairplanner.column.Field;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;

/**
 * Finds the column that shares a part's failures out among its rows, and doubts a chance that is
 * none.
 */
final class Shares {
  private Shares() {}

  static void test(Sample sample) {
    Columns columns = sample.columns;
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
          && Fields.KEYS.stream()
              .filter(columns::has)
              .anyMatch(key -> sharesOut(sample, column, key))) {
        columns.settle(Field.MODE_RATIO, List.of(column));
      }
    }
  }

  /**
   * Whether it adds up to 1, or to 100, in most runs of rows with one key, of which some are long.
   */
  private static boolean sharesOut(Sample sample, int column, Field key) {
    double[] values = sample.numbers(column);
    List<Double> sums = new ArrayList<>();
    int shared = 0;
    String last = "";
    for (int row = 0; row < values.length; row++) {
      String cell = sample.cell(row, key);
      if (!Double.isNaN(values[row])) {
        boolean continues = !sums.isEmpty() && (cell.isEmpty() || cell.equals(last));
        shared += continues && values[row] > 0 && sums.get(sums.size() - 1) > 0 ? 1 : 0;
        sums.add(values[row] + (continues ? sums.remove(sums.size() - 1) : 0));
      }
      last = cell.isEmpty() ? last : cell;
    }
    return shared > 0
        && List.of(1.0, 100.0).stream()
            .anyMatch(
                whole ->
                    4 * sums.stream().filter(sum -> Math.abs(sum / whole - 1) <= 0.02).count()
                        >= 3L * sums.size());
  }
}
