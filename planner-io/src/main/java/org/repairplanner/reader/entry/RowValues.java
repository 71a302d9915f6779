package org.repairplanner.reader.entry;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.limits.Limits;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Designators;
import org.repairplanner.reader.grid.Measure;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.QuantityUnit;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.ReadOptions;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * Turns the numbers of a row into costs, a probability and a quantity. A bad cell throws {@link
 * BadInput}. A column that cannot be read at all is reported once, and is blank from then on.
 */
public final class RowValues {
  private static final Set<String> NONE_FITTED = Spelling.set("ref dnp dnf dni");

  private final HeadedTable table;
  private final Columns columns;
  private final ReadOptions options;
  private final Notes notes;
  private final Consumer<BadInput> unreadColumns;
  private final NumberReader numbers;
  private final ColumnUnits units;
  private final Currencies currencies;
  private final Field[] failureFields;

  /** By field that the table has: its columns. */
  private final Map<Field, int[]> terms = new EnumMap<>(Field.class);

  private final Set<Field> perLine = EnumSet.noneOf(Field.class);
  private final BitSet unread = new BitSet();
  private final Map<String, QuantityUnit> quantityUnits = new HashMap<>();

  /** By field: the unit of the rows that state none of their own. */
  private final Map<Field, Measure> usualTimeUnits = new EnumMap<>(Field.class);

  /** What the quantity's header has in brackets. */
  private final String quantityHeader;

  private final boolean quantityIsScaled;

  public RowValues(HeadedTable table, Consumer<BadInput> unreadColumns) {
    this.table = table;
    columns = table.columns;
    options = columns.options;
    notes = table.notes;
    this.unreadColumns = unreadColumns;
    numbers = new NumberReader(table);
    units = new ColumnUnits(table);
    currencies = new Currencies(options.exchangeRates);
    failureFields = Fields.FAILURE_DATA.stream().filter(columns::has).toArray(Field[]::new);
    columns.fields().forEach(field -> terms.put(field, columns.all(field)));
    Fields.amounts().filter(columns::isPerLine).forEach(perLine::add);
    quantityHeader =
        columns
            .unit(Field.QUANTITY)
            .orElse(
                table
                    .cell(columns.header, Field.QUANTITY)
                    .replaceFirst("(?s)^[^(\\[]*[(\\[]?", "")
                    .replaceFirst("[)\\]]$", ""));
    quantityIsScaled = quantityHeader.matches("(?i).*(\\d\\d|thousand|hundred|dozen).*|k");
  }

  /** An amount of 0 stands for a row that is not part of the machine. */
  public Quantity quantity(Row row) {
    int column = columns.of(Field.QUANTITY);
    String cell = row.cell(column);
    long listed =
        columns.has(Field.DESIGNATORS) ? Designators.count(table.cell(row, Field.DESIGNATORS)) : 0;
    if (cell.isEmpty()) {
      if (listed == 0 && row.hasOwn(columns.of(Field.DESIGNATORS))) {
        notes.warn(
            Kind.QUANTITY,
            "designators that could not be counted were taken for one copy",
            row,
            table.cell(row, Field.DESIGNATORS));
      }
      return listed > 1 ? new Quantity((double) listed, false) : Quantity.ONE;
    }
    if (Character.isLetter(cell.charAt(0))) {
      String word = Spelling.words(cell).replace(" ", "");
      if (NONE_FITTED.contains(word)) {
        return new Quantity(0, false);
      }
      if (word.equals("lot") || kindOf(cell) == QuantityUnit.AS_REQUIRED) {
        return new Quantity(1, true);
      }
    }
    NumberReader.Amount amount = numbers.read(row, column, Field.QUANTITY);
    if (amount == null) {
      return Quantity.ONE;
    }
    if (quantityIsScaled) {
      throw numbers
          .error(row, column, "has a scale in its header, which a quantity cannot have")
          .suggesting(new Suggestion("--unit", "quantity=each", "overrides it"));
    }
    String unit = amount.unit().isEmpty() ? table.cell(row, Field.UNIT) : amount.unit();
    QuantityUnit kind = kindOf(unit.isEmpty() ? quantityHeader : unit);
    if (kind == QuantityUnit.AS_REQUIRED) {
      return new Quantity(amount.value() == 0 ? 1 : amount.value(), true);
    }
    if (kind == QuantityUnit.BULK || amount.value() != Math.rint(amount.value())) {
      return new Quantity(amount.value(), true);
    }
    if (kind == QuantityUnit.UNKNOWN && !amount.unit().isEmpty()) {
      throw numbers.error(row, column, "is not a quantity");
    }
    if (kind == QuantityUnit.UNKNOWN && !unit.isEmpty() && amount.value() > 1) {
      notes.warn(
          Kind.QUANTITY,
          "a quantity in an unknown unit was taken as that many copies",
          row,
          cell + " " + unit);
    }
    if (amount.value() > 0 && amount.value() < (double) listed) {
      notes.warn(
          Kind.QUANTITY,
          columns.title(Field.DESIGNATORS)
              + " lists more copies than "
              + columns.title(Field.QUANTITY)
              + " has, which was used",
          row,
          cell);
    }
    if (amount.value() > Limits.MAX_QUANTITY && !options.extendedQuantities) {
      throw numbers.error(
          row,
          column,
          "is over the limit of " + Limits.text(Limits.MAX_QUANTITY) + " for a quantity");
    }
    return amount.value() == 1 ? Quantity.ONE : new Quantity(amount.value(), false);
  }

  private QuantityUnit kindOf(String unit) {
    return quantityUnits.computeIfAbsent(unit, QuantityUnit::of);
  }

  /** For one copy: the sum of the field's columns, of money or of hours; NaN if all are blank. */
  public double cost(Row row, Field field, Quantity quantity) {
    int[] summed = terms.get(field);
    if (summed == null) {
      return Double.NaN;
    }
    double sum = Double.NaN;
    for (int column : summed) {
      NumberReader.Amount amount = read(row, column, field);
      if (amount == null) {
        continue;
      }
      try {
        Measure header = units.header(column, field);
        Measure own = units.inCell(amount.unit(), field);
        double value = (own.isScaled() ? own : header).apply(amount.value());
        if (field == Field.LEAD_TIME && !own.hasTime() && !header.hasTime()) {
          throw new ColumnUnits.Unreadable(
              "has no unit, as in the header 'Lead time (days)'",
              new Suggestion("--unit", "lead_time=days", "gives one"));
        }
        if (Fields.kind(field) == Measure.Kind.TIME) {
          value *= own.hasTime() ? own.hours() : header.hasTime() ? header.hours() : 1;
        } else {
          value *=
              exchangeRate(
                  row,
                  column,
                  amount.currency().isEmpty() ? own.currency() : amount.currency(),
                  header.currency());
          value /= column == columns.of(Field.REPLACE_COST) ? priceUnit(row) : 1;
        }
        sum = (Double.isNaN(sum) ? 0 : sum) + value;
      } catch (Measure.NotUnderstood e) {
        throw numbers.error(row, column, "is not a number");
      } catch (ColumnUnits.Unreadable e) {
        giveUp(row, column, e);
      }
    }
    boolean byUnit =
        options.bulkByUnit && (field == Field.REPLACE_COST || field == Field.REPAIR_COST);
    return sum == 0 && options.zeroAsBlank ? Double.NaN : sum / sharers(field, quantity, byUnit);
  }

  /** The cost to wait for a spare: the row's own, and its lead time's downtime. NaN for neither. */
  public double waitCost(Row row, Quantity quantity) {
    double own = cost(row, Field.WAIT_COST, quantity);
    double hours = options.pricesDowntime() ? cost(row, Field.LEAD_TIME, quantity) : Double.NaN;
    return Double.isNaN(hours) ? own : (Double.isNaN(own) ? 0 : own) + hours * options.downtimeCost;
  }

  /** The currency of the table's costs; empty if it names none. */
  public String currency() {
    return currencies.own;
  }

  /** Among how many a number of this field is shared. Bulk material is one item. */
  private double sharers(Field field, Quantity quantity, boolean byUnit) {
    return perLine.contains(field) && quantity.amount() > 0 && (byUnit || !quantity.bulk())
        ? quantity.amount()
        : 1;
  }

  /**
   * The currency is that of the cell, the header or the column of currencies: the first that has
   * one.
   */
  private double exchangeRate(Row row, int column, String inCell, String inHeader) {
    String stated = inCell.isEmpty() ? inHeader : inCell;
    String currency =
        stated.isEmpty() && !Spelling.isPlaceholder(table.cell(row, Field.CURRENCY))
            ? table.cell(row, Field.CURRENCY)
            : stated;
    double rate = currencies.rate(currency);
    if (!Double.isNaN(rate)) {
      return rate;
    }
    String cause = "is in another currency than the earlier " + currencies.own;
    Suggestion remedy = Currencies.toConvert(currency);
    if (!stated.isEmpty()) {
      throw inCell.isEmpty()
          ? new ColumnUnits.Unreadable(cause, remedy)
          : numbers.error(row, column, cause).suggesting(remedy);
    }
    notes.warn(
        Kind.COST,
        "by " + columns.title(Field.CURRENCY) + ", a row " + cause,
        row.under(table.cell(columns.header, Field.CURRENCY)),
        currency,
        remedy);
    return 1;
  }

  /** Catalogues write C for a hundred and M for a thousand. */
  private double priceUnit(Row row) {
    String cell = table.cell(row, Field.PRICE_UNIT);
    if (cell.isEmpty() || Character.isDigit(cell.charAt(0))) {
      NumberReader.Amount count = numbers.read(row, columns.of(Field.PRICE_UNIT), Field.PRICE_UNIT);
      return count == null || count.value() == 0 ? 1 : count.value();
    }
    String digits = cell.replaceAll("\\D", "");
    return NumberText.isNotZero(digits)
        ? Double.parseDouble(digits)
        : cell.equals("C") ? 100 : cell.equals("M") ? 1000 : 1;
  }

  /** The first of the row's columns of failure data that is not blank. */
  public @Nullable Field failureField(Row row) {
    Field used = null;
    for (Field field : failureFields) {
      String cell = table.cell(row, field);
      if (Spelling.isPlaceholder(cell)) {
        notes.add("read as blank", row, cell);
      } else if (!cell.isEmpty() && used != null) {
        notes.add(
            columns.title(used) + " was used where " + columns.title(field) + " is given too",
            row,
            cell);
      } else if (!cell.isEmpty()) {
        used = field;
      }
    }
    return used;
  }

  /** NaN if the column cannot be read. */
  public double probability(Row row, Field field, Quantity quantity) {
    int column = columns.of(field);
    NumberReader.Amount amount = read(row, column, field);
    if (amount == null) {
      return Double.NaN;
    }
    if (field == Field.MTBF && amount.value() == 0) {
      if (options.zeroAsBlank) {
        return Double.NaN;
      }
      throw numbers
          .error(row, column, "is zero; leave an unknown MTBF blank")
          .suggesting(new Suggestion("--zero-as-blank", "", "reads it so"));
    }
    Measure unit;
    try {
      unit =
          Fields.kind(field) == Measure.Kind.CHANCE
              ? chanceUnit(row, field, amount.unit())
              : timeUnit(row, field, amount.unit());
    } catch (Measure.NotUnderstood e) {
      throw numbers.error(
          row,
          column,
          Fields.kind(field) == Measure.Kind.CHANCE
              ? "is not a probability"
              : "has an unknown unit: " + e.getMessage());
    } catch (ColumnUnits.Unreadable e) {
      giveUp(row, column, e);
      return Double.NaN;
    }
    double sharers = sharers(field, quantity, false);
    double each = field == Field.MTBF ? amount.value() * sharers : amount.value() / sharers;
    double probability = FailureData.probability(field, each, unit, options.periodOf(field));
    if (probability > 1) {
      throw numbers.error(
          row,
          column,
          unit.isScaled()
              ? "is over 100%"
              : "is outside [0, 1]; a percentage needs its % sign, in the cell or the header");
    }
    if (probability < Limits.MIN_PROBABILITY && amount.value() > 0) {
      throw numbers.tooRare(row, column);
    }
    return probability;
  }

  /** A mode's share of its part's failures, as written; NaN if it is blank. */
  public double modeRatio(Row row) {
    int column = columns.of(Field.MODE_RATIO);
    NumberReader.Amount amount = numbers.read(row, column, Field.MODE_RATIO);
    if (amount == null) {
      return Double.NaN;
    }
    if (!amount.unit().isEmpty() && !amount.unit().equals("%")) {
      throw numbers.error(row, column, "is not a share");
    }
    return amount.unit().equals("%") ? amount.value() / 100 : amount.value();
  }

  private NumberReader.@Nullable Amount read(Row row, int column, Field field) {
    return unread.get(column) ? null : numbers.read(row, column, field);
  }

  private void giveUp(Row row, int column, ColumnUnits.Unreadable cause) {
    unread.set(column);
    unreadColumns.accept(
        numbers
            .error(row, column, String.valueOf(cause.getMessage()))
            .suggesting(cause.suggestions));
  }

  private Measure chanceUnit(Row row, Field field, String inCell) throws Measure.NotUnderstood {
    Measure header = units.header(columns.of(field), field);
    Measure own = units.inCell(inCell, field);
    Measure scaled =
        own.isScaled()
            ? own
            : header.isScaled() || field != Field.FAILURE_PERCENT
                ? header
                : units.parse("%", field);
    double hours = own.hasTime() ? own.hours() : header.hours();
    if (!Double.isNaN(hours) && Double.isNaN(options.periodHours)) {
      notes.add(
          row.file()
              + ": "
              + columns.title(field)
              + " is taken over the time that it names; --period gives another");
    }
    return Double.isNaN(hours) ? scaled : new Measure(scaled.scale(), hours, "");
  }

  /**
   * The time is that of the cell, the unit column, the header or the option: the first that has
   * one. A scale without a time, such as "× 10^-6", goes with it.
   */
  private Measure timeUnit(Row row, Field field, String inCell) throws Measure.NotUnderstood {
    boolean usual = inCell.isEmpty() && table.cell(row, Field.FAILURE_UNIT).isEmpty();
    Measure unit = usual ? usualTimeUnits.get(field) : null;
    if (unit == null) {
      unit = findTimeUnit(row, field, inCell);
      if (usual) {
        usualTimeUnits.put(field, unit);
      }
    }
    return unit;
  }

  private Measure findTimeUnit(Row row, Field field, String inCell) throws Measure.NotUnderstood {
    boolean rate = field == Field.FAILURE_RATE;
    Measure own = units.inCell(inCell, field);
    Measure beside =
        own.hasTime() ? Measure.PLAIN : units.parse(table.cell(row, Field.FAILURE_UNIT), field);
    List<Measure> sources =
        List.of(
            own,
            beside,
            units.header(columns.of(field), field),
            rate ? options.rateUnit : options.mtbfUnit);
    Measure timed =
        sources.stream()
            .filter(Measure::hasTime)
            .findFirst()
            .orElseThrow(
                () ->
                    rate
                        ? new ColumnUnits.Unreadable(
                            "has no unit, as in the header 'Failure rate (per year)'",
                            new Suggestion(
                                "--rate-unit",
                                "",
                                "UNIT",
                                "gives per-hour, per-year, per-million-hours or fit"))
                        : new ColumnUnits.Unreadable(
                            "has no unit, as in the header 'MTBF (hours)'",
                            new Suggestion("--mtbf-unit", "", "UNIT", "gives hours or years")));
    if (Double.isNaN(options.periodOf(field))) {
      throw new ColumnUnits.Unreadable(
          "is not a probability yet, and needs an option",
          new Suggestion(
              "--just-failed",
              "",
              "if the machine ran until this fault, so that one part is broken"),
          new Suggestion(
              "--period",
              "1y",
              "if faults may have built up unseen for a year, as in a standby machine"));
    }
    Measure scale =
        sources.stream()
            .filter(source -> source.isScaled() && !source.hasTime())
            .findFirst()
            .orElse(timed);
    boolean percentTwice =
        inCell.equals("%") && table.cell(columns.header, field).matches("(?is).*(%|percent).*");
    if (percentTwice || scale.scale().compareTo(timed.scale()) == 0) {
      return timed;
    }
    if (timed.isScaled() && !inCell.equals("%")) {
      throw new ColumnUnits.Unreadable(
          "has two different scales", new Suggestion("--unit", field + "=", "UNIT", "gives one"));
    }
    return new Measure(scale.scale().multiply(timed.scale()), timed.hours(), "");
  }
}
