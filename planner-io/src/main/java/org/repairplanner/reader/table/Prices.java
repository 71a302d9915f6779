package org.repairplanner.reader.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.NumberText;

/** Finds the columns that say what a price is in, and for how many it is. */
public final class Prices {
  private static final Pattern COUNT =
      Pattern.compile("(?i)(per|pro|je|/)? ?\\d[\\d.,' ]*\\p{L}*|[CME]|ea");

  private Prices() {}

  static void test(Sample sample, ColumnDraft columns) {
    for (int column : sample.free()) {
      if (!columns.has(Field.CURRENCY)
          && columns.hasAny(Fields.COSTS)
          && holdsCurrencies(sample, column)) {
        columns.settle(Field.CURRENCY, List.of(column));
      } else if (columns.has(Field.REPLACE_COST)
          && !columns.has(Field.PRICE_UNIT)
          && holdsAmounts(sample, column)) {
        testCount(sample, columns, column);
      }
    }
  }

  /** Whether its cells could say how many a price is for: 100, "per 100", "25 pcs" or C. */
  public static boolean holdsAmounts(Sample sample, int column) {
    return !sample.columns.words(column).has("weight mass")
        && sample.mostly(column, COUNT.asMatchPredicate());
  }

  public static boolean namesAPack(HeaderWords words) {
    return words.has("pack") || (words.has("package case sold") && words.has("qty per units"));
  }

  /** Whether the header names the count that a price is for, and not a price. */
  public static boolean namesAPriceUnit(HeaderWords words) {
    return words.hasOnly("pe peh per", "")
        || (words.has("cost")
            && words.hasOnly("unit units per base basis qty uom", "cost no of size lot")
            && !words.startsWith("unit"));
  }

  /** Prices are seldom all of 1, 10, 100 or 1,000. */
  static boolean holdsPowersOfTen(Sample sample, int column) {
    return sample.isNumeric(column)
        && Arrays.stream(sample.numbers(column))
            .allMatch(
                value ->
                    !(value > 0)
                        || (value >= 1 && Math.log10(value) == Math.rint(Math.log10(value))));
  }

  private static boolean holdsCurrencies(Sample sample, int column) {
    List<String> cells = sample.filled(column);
    return sample.columns.words(column).has("currency")
        ? cells.stream().allMatch(cell -> cell.length() <= 12) && !sample.isNumeric(column)
        : !cells.isEmpty() && cells.stream().allMatch(NumberText::isCurrency);
  }

  private static void testCount(Sample sample, ColumnDraft columns, int column) {
    HeaderWords words = columns.words(column);
    HeaderWords price = columns.words(columns.of(Field.REPLACE_COST));
    if ((namesAPriceUnit(words)
            && (holdsPowersOfTen(sample, column)
                || !sample.isNumeric(column)
                || !words.has("per unit")))
        || (namesAPack(words) && price.has("pack package case"))) {
      columns.settle(Field.PRICE_UNIT, List.of(column));
    } else if (namesAPack(words) && price.has("unit each piece")) {
      columns.ruleOut(column);
    }
  }

  public static boolean looksLikeHundreds(Sample sample, int column) {
    double[] values = sample.numbers(column);
    return holdsPowersOfTen(sample, column)
        && !sample.columns.words(column).has("moq multiple percent value " + HeaderWords.STOCK)
        && Arrays.stream(values).anyMatch(value -> value == 1)
        && Arrays.stream(values).anyMatch(value -> value >= 100);
  }
}
