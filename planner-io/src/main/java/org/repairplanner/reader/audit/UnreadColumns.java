package org.repairplanner.reader.audit;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Counts;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeaderWords;
import org.repairplanner.reader.table.Heading;
import org.repairplanner.reader.table.PathColumns;
import org.repairplanner.reader.table.Prices;
import org.repairplanner.reader.table.Sample;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * Questions the unread columns whose header or whose values, but not both, would change the plan.
 */
final class UnreadColumns {
  private static final String PACKS = "(box|bx|pack|pk|pkg|bag|reel|case|carton|set)";
  private static final Pattern PACK =
      Pattern.compile("(?i)" + PACKS + "( of | ?/ ?| )\\d+|\\d+( per |[-/ ] ?)" + PACKS);

  private final Sample sample;
  private final Columns columns;
  private final boolean flat;
  private final boolean single;

  /** Takes whether no row was found to be in another, and whether none has several copies. */
  UnreadColumns(Sample sample, boolean flat, boolean single) {
    this.sample = sample;
    columns = sample.columns;
    this.flat = flat && !columns.areOurs();
    this.single =
        single
            && !columns.areOurs()
            && !columns.isMapped(Field.QUANTITY)
            && !columns.has(Field.DESIGNATORS);
  }

  void check() {
    IntStream.of(sample.unused()).forEach(this::checkValues);
    // The sample tests only so many columns, and a header needs no values.
    IntStream.of(columns.free())
        .filter(column -> !columns.isFiltered(column) && !sample.isQuestioned(column))
        .forEach(this::checkHeader);
    for (Field key : List.of(Field.ID, Field.PART_NUMBER)) {
      int column = columns.of(key);
      if (flat
          && column >= 0
          && !columns.isVouchedFor(column)
          && PathColumns.isOutline(sample, column, '.')) {
        sample.warn(
            column,
            "holds dotted numbers, in a table that was read as flat",
            Kind.HIERARCHY,
            columns.toRead(column, Field.ITEM),
            columns.toLeave(column));
      }
    }
  }

  private void checkValues(int column) {
    HeaderWords words = columns.words(column);
    boolean unexplained =
        !words.has("no " + Counts.OTHER_NUMBERS) && words.resemblance(columns::has) == null;
    if (flat && PathColumns.isOutline(sample, column, '.')) {
      sample.question(
          column, "holds dotted numbers, in a table that was read as flat", Field.LEVEL);
    } else if (flat && PathColumns.isOutline(sample, column, '-')) {
      sample.question(
          column, "holds numbers such as 2-1, in a table that was read as flat", Field.PATH);
    } else if (flat && isAnotherTotal(column)) {
      sample.question(
          column,
          "is not the quantity times " + columns.title(Field.REPLACE_COST),
          Field.REPLACE_COST);
    } else if (flat && unexplained && holdsLevels(column)) {
      sample.question(column, "rises by steps of one, as levels would", Field.LEVEL);
    } else if (mayBeAPack(column)) {
      sample.question(
          column,
          "could be how many " + columns.title(Field.REPLACE_COST) + " is for",
          Field.PRICE_UNIT);
    } else if (single && unexplained && (isUnitOfNumbers(column) || mayBeAQuantity(column))) {
      sample.question(
          column,
          "holds small whole numbers, in a table where every quantity is 1",
          Field.QUANTITY);
    } else if (single
        && !words.has("substitute manufacturer supplier")
        && Counts.listsDesignators(sample, column)) {
      sample.question(column, "seems to list a designator for each copy", Field.DESIGNATORS);
    } else if (!columns.has(Field.ID)
        && words.hasOnly(HeaderWords.ASSETS, "")
        && 2 * sample.distinct(column) > sample.filled(column).size()) {
      sample.question(column, "looks like an id", Field.ID);
    }
  }

  /** The user who chose one of two rivals has seen the other. */
  private void checkHeader(int column) {
    Field field = columns.words(column).resemblance(columns::has);
    if (field == null || (columns.isMapped(field) && field != Field.REPLACE_COST)) {
      return;
    }
    if (field == Field.REPLACE_COST) {
      String sum =
          columns.terms(field).stream()
              .map(term -> columns.name(term) + "+")
              .collect(Collectors.joining());
      sample.question(
          column,
          "looks like part of a cost",
          Kind.COST,
          new Suggestion("--column", field + "=" + sum + columns.name(column), "adds it"));
      return;
    }
    String what =
        switch (field) {
          case QUANTITY, LEVEL, PARENT -> "a " + field;
          case ID -> "an id";
          default -> Fields.HOURS.contains(field) ? "hours of labour" : "failure data";
        };
    sample.question(column, "looks like " + what, field);
  }

  private double[] values(int column) {
    return Arrays.stream(sample.numbers(column)).filter(value -> !Double.isNaN(value)).toArray();
  }

  /**
   * Where failure data tells parts from assemblies, it must agree. Otherwise they must go three
   * deep.
   */
  private boolean holdsLevels(int column) {
    double[] levels = values(column);
    double[] byRow = sample.numbers(column);
    int[] holders =
        sample
            .all()
            .skip(1)
            .filter(row -> byRow[row] > byRow[row - 1])
            .map(row -> row - 1)
            .toArray();
    return Counts.holdsCounts(sample, column)
        && holders.length > 0
        && holders.length < levels.length - 1
        && levels[0] <= 1
        && IntStream.range(1, levels.length)
            .allMatch(i -> levels[i] >= levels[0] && levels[i] <= levels[i - 1] + 1)
        && (columns.hasAny(Fields.FAILURE_DATA)
            ? IntStream.of(holders)
                .allMatch(row -> sample.looksLikeAnAssembly(sample.rows.get(row)))
            : levels.length > 4 && Arrays.stream(levels).anyMatch(level -> level > levels[0] + 1));
  }

  /** Most rows have one, the least is 1, and they do not just number the rows. */
  private boolean mayBeAQuantity(int column) {
    double[] values = values(column);
    return Counts.holdsCounts(sample, column)
        && 2 * values.length > sample.rows.size()
        && Arrays.stream(values).min().orElse(0) == 1
        && Arrays.stream(values).anyMatch(value -> value > 1)
        && 4 * Arrays.stream(values).filter(value -> value < 100).count() > 3L * values.length
        && !IntStream.range(0, values.length).allMatch(i -> values[i] == i + 1);
  }

  private boolean isUnitOfNumbers(int column) {
    return Heading.recognise(columns.header.cell(column))
            .filter(heading -> heading.field() == Field.UNIT)
            .isPresent()
        && Counts.holdsCounts(sample, column)
        && Arrays.stream(values(column)).anyMatch(value -> value > 1);
  }

  /** A column of line totals that is not in proportion to ours, as it would be with tax. */
  private boolean isAnotherTotal(int column) {
    Field cost = Field.REPLACE_COST;
    if (!columns.words(column).hasOnly("total extended ext", "cost line $ € £")
        || columns.terms(cost).size() != 1
        || columns.isPerLine(cost)
        || !columns.has(Field.QUANTITY)
        || columns.has(Field.PRICE_UNIT)
        || columns.has(Field.CURRENCY)
        || columns.hasAny(Fields.HOURS)) {
      return false;
    }
    double[] ratios =
        sample
            .all()
            .mapToDouble(
                row ->
                    sample.numbers(column)[row]
                        / sample.numbers(columns.of(cost))[row]
                        / sample.numbers(columns.of(Field.QUANTITY))[row])
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .sorted()
            .toArray();
    return ratios.length > 1
        && ratios[ratios.length - 1 - ratios.length / 5] > 2 * ratios[ratios.length / 5];
  }

  private boolean mayBeAPack(int column) {
    if (!columns.has(Field.REPLACE_COST) || columns.has(Field.PRICE_UNIT)) {
      return false;
    }
    HeaderWords words = columns.words(column);
    List<String> cells = sample.filled(column);
    if (!Prices.holdsAmounts(sample, column)) {
      return !columns.words(columns.of(Field.REPLACE_COST)).has("unit each piece")
          && cells.stream().anyMatch(PACK.asMatchPredicate());
    }
    return ((isUnitOfNumbers(column) && !single)
            || Prices.namesAPack(words)
            || Prices.namesAPriceUnit(words)
            || Prices.looksLikeHundreds(sample, column))
        && cells.stream().anyMatch(cell -> !cell.matches("(?i)[01]([.,]0+)? ?\\p{L}*|e|ea"));
  }
}
