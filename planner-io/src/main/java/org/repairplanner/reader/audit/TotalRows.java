package org.repairplanner.reader.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repairplanner.column.Field;
import org.repairplanner.format.Wording;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.entry.ParentLinks;
import org.repairplanner.reader.entry.Quantity;
import org.repairplanner.reader.entry.RowValues;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Located;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.HeaderWords;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * Checks a reading against the rows in which the file sums itself up.
 *
 * <p>A bill may total its parts, its top assemblies or all its rows, with or without those that are
 * not fitted. Any of these sums will do: the check is for a misreading, which matches none.
 */
public final class TotalRows {
  /** Files round their prices, and seldom their totals by more. */
  private static final double TOLERANCE = 0.01;

  private static final Pattern SUBTOTAL = Pattern.compile("(?i)sub-? ?total");

  private final Columns columns;
  private final RowValues values;
  private final List<Row> totals;
  private final Notes notes;

  /** Takes the rows that read like totals, in the order of the file. */
  public TotalRows(HeadedTable table, RowValues values, List<Row> totals) {
    columns = table.columns;
    this.values = values;
    this.totals = new ArrayList<>(totals);
    notes = table.notes;
  }

  void check(ParentLinks all, ParentLinks kept) {
    if (totals.isEmpty()) {
      return;
    }
    Set<Long> lines = totals.stream().map(Row::line).collect(Collectors.toCollection(HashSet::new));
    all.lines().forEach(line -> lines.remove(line.line()));
    totals.removeIf(row -> !lines.contains(row.line()) || columns.filterOn(row, false) != null);
    if (!totals.isEmpty() && !hasRowsBelow(kept)) {
      checkSum(Field.REPLACE_COST, all, kept);
      checkSum(Field.FAILURE_RATE, all, kept);
    }
  }

  /**
   * Below the last total come summaries and notes, and below the last subtotal come tax and
   * shipping, which unlike parts have no quantity. A row that is inside another is neither.
   */
  private boolean hasRowsBelow(ParentLinks kept) {
    long end = Long.MAX_VALUE;
    long subtotal = Long.MAX_VALUE;
    long first = kept.lines().stream().mapToLong(BomLine::line).min().orElseThrow();
    for (Row total : totals) {
      boolean partial = SUBTOTAL.matcher(total.firstFilled()).find();
      end = total.line() < first || partial ? Long.MAX_VALUE : total.line();
      subtotal = partial ? total.line() : subtotal;
    }
    BitSet assemblies = kept.assemblies();
    boolean any = false;
    for (int i = 0; i < kept.parent().length; i++) {
      BomLine line = kept.lines().get(i);
      boolean uncounted = columns.has(Field.QUANTITY) && !line.hasOwnQuantity;
      if ((line.line() > end || (line.line() > subtotal && uncounted))
          && !line.kept
          && kept.parent()[i] == ParentLinks.TOP
          && !assemblies.get(i)) {
        line.warn(
            Kind.ROWS,
            "a row below the total was taken for a part",
            Notes.onLines("--drop", "leaves it out"),
            Notes.onLines("--keep", "keeps it"));
        any = true;
      }
    }
    return any;
  }

  private void checkSum(Field field, ParentLinks all, ParentLinks kept) {
    if (!columns.has(field) || !columns.options.exchangeRates.isEmpty()) {
      return;
    }
    // Rates add, and a rate is in proportion to -ln(1 - p).
    ToDoubleFunction<BomLine> each =
        line ->
            field == Field.REPLACE_COST
                ? line.data.get(field)
                : -StrictMath.log1p(-line.data.get(Field.FAILURE_PROBABILITY));
    double[] own = withTheirSum(totals.stream().mapToDouble(row -> valueIn(row, field)));
    double[] stated =
        field == Field.REPLACE_COST
            ? DoubleStream.concat(DoubleStream.of(own), moneyElsewhere()).toArray()
            : own;
    ToDoubleFunction<BomLine> copies =
        line -> line.quantity.bulk() && !columns.options.bulkByUnit ? 1 : line.quantity.amount();
    if (stated.length == 0 || matches(stated, all, kept, each, copies)) {
      return;
    }
    Row total = totals.get(totals.size() - 1);
    int column = columns.of(field);
    Located place = total.under(columns.header.cell(column));
    String title = columns.title(field);
    double ofParts = sums(kept, each, copies)[0];
    if (matches(own, all, kept, each, line -> 1)) {
      // People also add up prices that the header, the user or a column of products says are for
      // one.
      if (!columns.isPerLine(field)
          && !columns.isSaved()
          && !columns.options.perLine.containsKey(field)
          && stated.length == own.length
          && !columns.words(column).has("unit each piece")) {
        notes.warn(
            Fields.bearingOf(field),
            "the total adds up "
                + title
                + " without the quantities, so it may be for a whole line; it was taken for each copy",
            place,
            total.cell(column),
            new Suggestion("--per", field + "=line", "shares it out"),
            new Suggestion("--per", field + "=copy", "ends this warning"));
      }
    } else if (field == Field.REPLACE_COST && ofParts > 0) {
      Suggestion end = Notes.onLines("--drop", "ends this warning");
      notes.warn(
          Kind.TOTAL,
          "the parts cost "
              + Wording.money(ofParts)
              + " by "
              + title
              + ", which does not match the total",
          place,
          Arrays.stream(total.cells)
              .filter(cell -> !cell.isEmpty())
              .collect(Collectors.joining(" ")),
          matches(stated, all, kept, each, line -> line.quantity.amount())
              ? new Suggestion[] {new Suggestion("--bulk-by-unit", "", "makes it match"), end}
              : new Suggestion[] {end});
    }
  }

  /** As the rows above are read; NaN if the cell is blank, or cannot be. */
  private double valueIn(Row total, Field field) {
    try {
      return field == Field.REPLACE_COST
          ? values.cost(total, field, Quantity.ONE)
          : -StrictMath.log1p(-values.probability(total, field, Quantity.ONE));
    } catch (BadInput noNumber) {
      return Double.NaN;
    }
  }

  /** The totals of unread columns of money, with either decimal mark. */
  private DoubleStream moneyElsewhere() {
    return IntStream.of(columns.unread())
        .filter(
            column ->
                columns
                    .words(column)
                    .hasOnly(
                        "cost amount value subtotal " + HeaderWords.LINE_TOTAL,
                        "$ € £ usd eur gbp net material part"))
        .boxed()
        .flatMapToDouble(
            column ->
                Stream.of('.', ',')
                    .flatMapToDouble(
                        mark ->
                            DoubleStream.of(
                                withTheirSum(
                                    totals.stream()
                                        .mapToDouble(
                                            row ->
                                                NumberText.parse(row.cell(column))
                                                    .map(text -> text.value(mark))
                                                    .orElse(Double.NaN))))));
  }

  /** Each section may have a total, and the whole none. */
  private static double[] withTheirSum(DoubleStream numbers) {
    double[] given = numbers.filter(number -> number > 0 && Double.isFinite(number)).toArray();
    return DoubleStream.concat(
            DoubleStream.of(given), DoubleStream.of(given).reduce(Double::sum).stream())
        .toArray();
  }

  private static boolean matches(
      double[] stated,
      ParentLinks all,
      ParentLinks kept,
      ToDoubleFunction<BomLine> each,
      ToDoubleFunction<BomLine> copies) {
    return Stream.of(kept, all)
        .flatMapToDouble(links -> DoubleStream.of(sums(links, each, copies)))
        .anyMatch(
            sum ->
                DoubleStream.of(stated).anyMatch(total -> Math.abs(sum / total - 1) <= TOLERANCE));
  }

  /**
   * Over the parts, over all rows, and over the rows at each of the top two levels. First with the
   * quantities of the assemblies above multiplied in, and then without.
   */
  private static double[] sums(
      ParentLinks links, ToDoubleFunction<BomLine> each, ToDoubleFunction<BomLine> copies) {
    BitSet assemblies = links.assemblies();
    int[] depths = links.depths();
    double[] inAll = new double[depths.length];
    double[] sums = new double[8];
    for (int i : links.topDown()) {
      BomLine line = links.lines().get(i);
      inAll[i] = copies.applyAsDouble(line) * (depths[i] == 0 ? 1 : inAll[links.parent()[i]]);
      double one = each.applyAsDouble(line);
      boolean[] counts = {!assemblies.get(i), true, depths[i] == 0, depths[i] == 1};
      for (int way = 0; way < counts.length && !Double.isNaN(one); way++) {
        sums[way] += counts[way] ? one * inAll[i] : 0;
        sums[counts.length + way] += counts[way] ? one * copies.applyAsDouble(line) : 0;
      }
    }
    return sums;
  }
}
