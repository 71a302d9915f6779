package org.repairplanner.reader.value;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.repairplanner.column.Field;

/** The costs and failure probability that are known of a component. NaN stands for a blank. */
public record PartData(
    double replaceCost,
    double inspectCost,
    double repairCost,
    double retestCost,
    double failureProbability) {
  public static final PartData NONE = of(field -> Double.NaN);

  /** The fields that {@link #get} takes. */
  public static final List<Field> FIELDS =
      List.of(
          Field.REPLACE_COST,
          Field.INSPECT_COST,
          Field.REPAIR_COST,
          Field.RETEST_COST,
          Field.FAILURE_PROBABILITY);

  public static PartData of(ToDoubleFunction<Field> value) {
    return new PartData(
        value.applyAsDouble(Field.REPLACE_COST),
        value.applyAsDouble(Field.INSPECT_COST),
        value.applyAsDouble(Field.REPAIR_COST),
        value.applyAsDouble(Field.RETEST_COST),
        value.applyAsDouble(Field.FAILURE_PROBABILITY));
  }

  public double get(Field field) {
    return switch (field) {
      case REPLACE_COST -> replaceCost;
      case INSPECT_COST -> inspectCost;
      case REPAIR_COST -> repairCost;
      case RETEST_COST -> retestCost;
      default -> failureProbability;
    };
  }

  public boolean has(Field field) {
    return !Double.isNaN(get(field));
  }

  /** These values, with the other's in place of blanks. */
  public PartData or(PartData other) {
    return of(field -> has(field) ? get(field) : other.get(field));
  }

  /** Whether it has a cost to replace or one to inspect. */
  public boolean hasCost() {
    return has(Field.REPLACE_COST) || has(Field.INSPECT_COST);
  }

  /** What a component that a step must be able to name still needs; empty if nothing. */
  public String lacks(boolean assembly) {
    String cost = "";
    if (!hasCost()) {
      cost = "can be neither replaced nor inspected, as it has no cost for either";
    } else if (!assembly && !has(Field.REPLACE_COST) && !has(Field.REPAIR_COST)) {
      cost = "has neither a replace cost nor a repair cost";
    }
    if (assembly || has(Field.FAILURE_PROBABILITY)) {
      return cost;
    }
    return "has no failure probability, rate or MTBF" + (cost.isEmpty() ? "" : ", and " + cost);
  }
}
