package org.repairplanner.reader.value;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.notation.Units;
import org.repairplanner.reader.source.BadInput;
import org.repairplanner.reader.source.Notes;
import org.repairplanner.reader.table.Field;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.ReadOptions;

/** Turns the numbers of a row into costs, a probability and a count. */
public final class RowValues {
  private static final int MAX_QUANTITY = 1_000_000_000;

  private final NumberReader numbers;

  private final HeadedTable table;
  private final ReadOptions options;
  private final List<Field> failureFields;
  private final Map<String, OptionalDouble> hoursOfUnits = new HashMap<>();

  public RowValues(HeadedTable table, ReadOptions options) {
    this.table = table;
    this.options = options;
    numbers = new NumberReader(table, options);
    failureFields = Field.FAILURE_DATA.stream().filter(table.columns::has).toList();
  }

  /** Is given every row before any is read, to learn the decimal mark. */
  public void survey(Row row) {
    numbers.survey(row);
  }

  public PartData data(Row row, Notes notes) {
    return new PartData(
        cost(row, Field.REPLACE_COST, notes),
        cost(row, Field.INSPECT_COST, notes),
        cost(row, Field.REPAIR_COST, notes),
        probability(row, notes),
        table.cell(row, Field.SEALED));
  }

  /** The number of copies. Bulk material is one item, whatever its length or weight. */
  public int quantity(Row row, Notes notes) {
    NumberReader.Amount amount = numbers.read(row, Field.QUANTITY, notes);
    if (amount == null) {
      return 1;
    }
    if (amount.value() == 0) {
      throw numbers.error(
          row, Field.QUANTITY, "is zero; remove the row, or give a quantity of at least 1");
    }
    String unit = amount.unit().isEmpty() ? table.cell(row, Field.UNIT) : amount.unit();
    if (amount.value() != Math.rint(amount.value()) || Units.isBulk(unit)) {
      notes.add(
          "a fraction, length or weight counts as one item of bulk material, at the costs given",
          row,
          (table.cell(row, Field.QUANTITY) + " " + table.cell(row, Field.UNIT)).strip());
      return 1;
    }
    if (!amount.unit().matches("(?i)(x|ea|each|pcs?|pieces?|units?|sets?|stk|off)?\\.?")) {
      throw numbers.error(row, Field.QUANTITY, "is not a quantity");
    }
    if (amount.value() > MAX_QUANTITY) {
      throw numbers.error(row, Field.QUANTITY, "is over the limit of 1,000,000,000 for a quantity");
    }
    return (int) amount.value();
  }

  public double cost(Row row, Field field, Notes notes) {
    NumberReader.Amount amount = numbers.read(row, field, notes);
    if (amount != null && !amount.unit().isEmpty()) {
      throw numbers.error(row, field, "is not a number");
    }
    return amount == null ? Double.NaN : amount.value();
  }

  private double probability(Row row, Notes notes) {
    Field used = null;
    double probability = Double.NaN;
    for (Field field : failureFields) {
      NumberReader.Amount amount = numbers.read(row, field, notes);
      if (amount != null && used != null) {
        notes.add(
            table.columns.title(used)
                + " was used where "
                + table.columns.title(field)
                + " is given too",
            row,
            table.cell(row, field));
      } else if (amount != null) {
        used = field;
        probability =
            field == Field.FAILURE_RATE || field == Field.MTBF
                ? overPeriod(row, field, amount)
                : direct(row, field, amount);
        if (probability == 0 && amount.value() > 0) {
          throw numbers.tooRare(row, field);
        }
      }
    }
    return probability;
  }

  private double direct(Row row, Field field, NumberReader.Amount amount) {
    if (!amount.unit().isEmpty() && !amount.unit().equals("%")) {
      throw numbers.error(row, field, "is not a probability");
    }
    String headerUnit = table.columns.unit(field);
    boolean percent =
        field == Field.FAILURE_PERCENT
            || amount.unit().equals("%")
            || headerUnit.endsWith("percent")
            || headerUnit.endsWith("pct");
    // Through decimals, so that 4.1% is the same double as 0.041.
    double probability =
        percent
            ? BigDecimal.valueOf(amount.value()).movePointLeft(2).doubleValue()
            : amount.value();
    if (probability > 1) {
      throw numbers.error(
          row,
          field,
          percent
              ? "is over 100%"
              : "is outside [0, 1]; a percentage needs its % sign, in the cell or the header");
    }
    return probability;
  }

  /** p = 1 − exp(−λt). */
  private double overPeriod(Row row, Field field, NumberReader.Amount amount) {
    double hours = unitHours(row, field, amount.unit());
    if (Double.isNaN(options.periodHours)) {
      throw numbers.error(
          row,
          field,
          "needs the time over which faults build up: give --period, such as --period 1y or --period 2000h");
    }
    if (field == Field.MTBF && amount.value() == 0) {
      throw numbers.error(row, field, "is zero; leave an unknown MTBF blank");
    }
    double perHour = field == Field.MTBF ? 1 / (amount.value() * hours) : amount.value() / hours;
    return -StrictMath.expm1(-perHour * options.periodHours);
  }

  /**
   * The unit is that of the cell, the unit column, the header or the option: the first there is.
   */
  private double unitHours(Row row, Field field, String inCell) {
    boolean rate = field == Field.FAILURE_RATE;
    String inHeader = table.columns.unit(field);
    boolean onlyPercent = inCell.equals("%");
    String unit =
        Stream.of(
                onlyPercent ? "" : inCell,
                table.cell(row, Field.FAILURE_UNIT),
                inHeader,
                rate ? options.rateUnit : options.mtbfUnit)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    String advice =
        rate
            ? "such as 'Failure rate (per year)', or give --rate-unit per-hour, per-year, per-million-hours or fit"
            : "such as 'MTBF (hours)', or give --mtbf-unit hours or years";
    if (unit.isEmpty()) {
      throw numbers.error(row, field, "has no unit: put it in the header, " + advice);
    }
    String full = onlyPercent && !unit.startsWith("percent") ? "percent " + unit : unit;
    return hoursOfUnits
        .computeIfAbsent(
            field + full,
            key -> rate ? Units.rateHours(Spelling.words(full)) : Units.hours(Spelling.words(full)))
        .orElseThrow(
            () ->
                numbers.error(
                    row,
                    field,
                    "has the unknown unit " + BadInput.quote(full) + ": use one " + advice));
  }
}
