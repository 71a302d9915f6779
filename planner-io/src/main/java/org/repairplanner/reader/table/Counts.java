package org.repairplanner.reader.table;

import java.util.List;
import java.util.stream.IntStream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.Designators;

/** Finds how many copies a row has, where no header plainly says so. */
public record Counts(Sample sample, ColumnDraft columns) {
  /** Words that mean a quantity if whole numbers stand below them, and something else if not. */
  private static final String HINTS =
      "qpa upa pcs pieces stk units usage used amount off multiplicity per count";

  /** Small whole numbers that count nothing. */
  public static final String OTHER_NUMBERS =
      "rev revision version issue lead day days week weeks month months year years hours minutes time age weight mass kg g priority criticality severity occurrence detection s o d rpn rank class category group type page sheet zone line bay floor find balloon seq sequence step operation size pack level rating factor percent cost sold consequence loss life interval "
          + HeaderWords.STOCK;

  void test() {
    IntStream keys = columns.of(List.of(Field.PART_NUMBER, Field.ITEM));
    IntStream.concat(IntStream.of(sample.free()), keys)
        .filter(
            column ->
                !columns.has(Field.DESIGNATORS)
                    && namesDesignators(column)
                    && listsDesignators(sample, column))
        .findFirst()
        .ifPresent(column -> columns.settle(Field.DESIGNATORS, List.of(column)));
    IntStream.of(sample.free())
        .filter(
            column ->
                !columns.has(Field.QUANTITY) && holdsCounts(sample, column) && isBorneOut(column))
        .findFirst()
        .ifPresent(column -> columns.settle(Field.QUANTITY, List.of(column)));
  }

  private boolean namesDesignators(int column) {
    HeaderWords words = columns.words(column);
    return words.has("designator")
        || words.hasOnly("no location position tag", "name list part component");
  }

  /** Whether its cells are designators, of which some row has several. */
  public static boolean listsDesignators(Sample sample, int column) {
    List<String> cells = sample.filled(column);
    boolean named = sample.columns.words(column).has("designator");
    return cells.stream()
            .anyMatch(
                cell -> Designators.count(cell) > 1 && (named || cell.matches("(?s).*[,; ].*")))
        && 5 * cells.stream().filter(cell -> Designators.count(cell) > 0).count()
            >= 4L * cells.size();
  }

  /** Whether its cells are whole numbers, but for a few lengths or weights. */
  public static boolean holdsCounts(Sample sample, int column) {
    double[] values = sample.numbers(column);
    return sample.isNumeric(column)
        && sample.all().allMatch(row -> !(values[row] < 0))
        && 5L * sample.all().filter(row -> values[row] == Math.rint(values[row])).count()
            >= 4L * sample.filled(column).size();
  }

  /** Whether its header, the designators or a total say that its counts are of copies. */
  private boolean isBorneOut(int column) {
    HeaderWords words = columns.words(column);
    boolean isPriceUnit =
        columns.has(Field.REPLACE_COST) && Prices.looksLikeHundreds(sample, column);
    return !isPriceUnit
        && !words.has(OTHER_NUMBERS)
        && (words.has(HINTS)
            || words.hasOnly("qty", "unit")
            || countsDesignators(column)
            || new Totals(sample, columns).bearsOutQuantity(column));
  }

  private boolean countsDesignators(int column) {
    return columns.has(Field.DESIGNATORS)
        && sample
            .all()
            .allMatch(
                row ->
                    sample.cell(row, Field.DESIGNATORS).isEmpty()
                        || Designators.count(sample.cell(row, Field.DESIGNATORS))
                            == sample.numbers(column)[row]);
  }
}
