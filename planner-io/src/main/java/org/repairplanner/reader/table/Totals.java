package org.repairplanner.reader.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.Designators;
import org.repairplanner.reader.grid.QuantityUnit;
import org.repairplanner.warning.Suggestion;

/** Tells a cost or a rate that is for a whole line from one that is for each of its copies. */
record Totals(Sample sample, ColumnDraft columns) {
  /** Exports round their products. */
  private static final double TOLERANCE = 0.01;

  void test() {
    ReadOptions options = columns.options;
    if (options.parts.isEmpty()
        && options.defaults.keySet().stream()
            .allMatch(
                field ->
                    field != Field.REPLACE_COST
                        && field != Field.REPAIR_COST
                        && !Fields.FAILURE_DATA.contains(field))) {
      IntStream.of(sample.free()).forEach(this::takeForWantOfBetter);
    }
    if (sample.all().anyMatch(row -> copies(row) > 1)) {
      Fields.amounts()
          .filter(field -> columns.terms(field).size() == 1 && !options.perLine.containsKey(field))
          .forEach(this::test);
    }
    IntStream.of(sample.free())
        .filter(this::isWhatThePriceIsFor)
        .findFirst()
        .ifPresent(column -> columns.settle(Field.PRICE_UNIT, List.of(column)));
  }

  /** Whether a cost or a rate times this column is another, whose header calls it a total. */
  boolean bearsOutQuantity(int column) {
    double[] counts = sample.numbers(column);
    return Stream.of(Field.REPLACE_COST, Field.FAILURE_RATE)
        .filter(columns::has)
        .anyMatch(
            field ->
                others(field)
                    .filter(other -> other != column && isATotalOf(field, other))
                    .anyMatch(total -> isProduct(total, columns.of(field), row -> counts[row])));
  }

  /** Whether the price divided by this column, times the quantity, is another column. */
  private boolean isWhatThePriceIsFor(int column) {
    double[] packs = sample.numbers(column);
    return columns.terms(Field.REPLACE_COST).size() == 1
        && !columns.has(Field.PRICE_UNIT)
        && sample.all().anyMatch(row -> copies(row) > 1)
        && Counts.holdsCounts(sample, column)
        && sample.all().filter(row -> packs[row] > 1).count() > 1
        && others(Field.REPLACE_COST)
            .filter(other -> other != column)
            .anyMatch(
                total ->
                    holds(
                        sample.all().filter(row -> packs[row] > 1),
                        row ->
                            sample.numbers(total)[row]
                                * packs[row]
                                / (sample.numbers(columns.of(Field.REPLACE_COST))[row]
                                    * amount(row)),
                        2));
  }

  /** A price times a markup is no total of prices, and a rate times a loss is none of rates. */
  private boolean isATotalOf(Field field, int column) {
    HeaderWords words = columns.words(column);
    return field == Field.REPLACE_COST
        ? words.has(HeaderWords.LINE_TOTAL + " amount value subtotal")
        : words.hasOnly(HeaderWords.LINE_TOTAL, "") || words.has("lambda fit rate");
  }

  /** A total serves if nothing else gives its number. */
  private void takeForWantOfBetter(int column) {
    columns
        .words(column)
        .meaningWithout(HeaderWords.LINE_TOTAL)
        .filter(field -> Fields.amounts().anyMatch(field::equals) && sample.isNumeric(column))
        .filter(
            field ->
                columns
                    .first(
                        Fields.FAILURE_DATA.contains(field) ? Fields.FAILURE_DATA : List.of(field))
                    .isEmpty())
        .ifPresent(field -> columns.settle(field, List.of(column)));
  }

  private void test(Field field) {
    int column = columns.of(field);
    // More copies fail sooner.
    IntToDoubleFunction times = row -> field == Field.MTBF ? 1 / amount(row) : amount(row);
    HeaderWords words = columns.words(column);
    boolean saysSo = words.has(HeaderWords.LINE_TOTAL);
    for (int other : others(field).toArray()) {
      if (isProduct(column, other, times)) {
        columns.ruleOut(other);
        divide(field, "is the quantity times " + columns.title(other), saysSo);
        return;
      }
      if (isProduct(other, column, times)) {
        columns.ruleOut(other);
        return;
      }
    }
    if (saysSo && !isASum(field)) {
      divide(field, "seems by its header to be for a whole line", !words.has("total sum"));
    }
  }

  private void divide(Field field, String finding, boolean sure) {
    columns.readPerLine(field);
    String text = finding + ", and was shared among the line's copies";
    if (sure) {
      sample.note(columns.of(field), text);
    } else {
      sample.warn(
          columns.of(field),
          text,
          Fields.bearingOf(field),
          new Suggestion("--per", field + "=line", "confirms it"),
          new Suggestion("--per", field + "=copy", "takes it for each copy"));
    }
  }

  /** As a total of material and labour is, which says nothing of copies. */
  private boolean isASum(Field field) {
    double[] total = sample.numbers(columns.of(field));
    int[] others = others(field).limit(30).toArray();
    return IntStream.of(others)
        .anyMatch(
            a ->
                IntStream.of(others)
                    .anyMatch(
                        b ->
                            a < b
                                && holds(
                                    sample.all(),
                                    row ->
                                        total[row]
                                            / (sample.numbers(a)[row] + sample.numbers(b)[row]),
                                    1)));
  }

  private IntStream others(Field field) {
    return IntStream.of(sample.free())
        .filter(other -> other != columns.of(field) && sample.isNumeric(other));
  }

  /** It must show in the rows that have several copies, and hold in the others too. */
  private boolean isProduct(int product, int each, IntToDoubleFunction times) {
    IntToDoubleFunction ratio =
        row ->
            sample.numbers(product)[row] / (sample.numbers(each)[row] * times.applyAsDouble(row));
    return holds(sample.all(), ratio, 2)
        && holds(sample.all().filter(row -> times.applyAsDouble(row) != 1), ratio, 1);
  }

  /**
   * Whether the ratio is 1 in three quarters of the rows that have it. An assembly may sum its
   * parts.
   */
  private static boolean holds(IntStream rows, IntToDoubleFunction ratio, int least) {
    double[] ratios =
        rows.mapToDouble(ratio).filter(value -> value > 0 && Double.isFinite(value)).toArray();
    long ones = Arrays.stream(ratios).filter(value -> Math.abs(value - 1) <= TOLERANCE).count();
    return ones >= least && 4 * ones >= 3L * ratios.length;
  }

  private double amount(int row) {
    double amount =
        columns.has(Field.QUANTITY) ? sample.numbers(columns.of(Field.QUANTITY))[row] : Double.NaN;
    return Double.isNaN(amount)
        ? Math.max(1, Designators.count(sample.cell(row, Field.DESIGNATORS)))
        : amount;
  }

  /** Bulk material is one item, whose cost is the line's. */
  private double copies(int row) {
    return amount(row) == Math.rint(amount(row))
            && QuantityUnit.of(sample.cell(row, Field.UNIT)) != QuantityUnit.BULK
        ? amount(row)
        : 1;
  }
}
