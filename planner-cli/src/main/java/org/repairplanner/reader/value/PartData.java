package org.repairplanner.reader.value;

import org.repairplanner.planner.SystemBuilder;

/**
 * The costs and failure probability that one row gives. NaN stands for a blank.
 *
 * @param sealed the cell as written, which means something only for an assembly
 */
public record PartData(
    double replaceCost,
    double inspectCost,
    double repairCost,
    double failureProbability,
    String sealed) {
  public static final PartData NONE =
      new PartData(Double.NaN, Double.NaN, Double.NaN, Double.NaN, "");

  /** These values, with the other's in place of blanks. */
  public PartData or(PartData other) {
    return new PartData(
        or(replaceCost, other.replaceCost),
        or(inspectCost, other.inspectCost),
        or(repairCost, other.repairCost),
        or(failureProbability, other.failureProbability),
        sealed.isEmpty() ? other.sealed : sealed);
  }

  /** Whether it has a cost to replace or one to inspect. */
  public boolean hasCost() {
    return !Double.isNaN(replaceCost) || !Double.isNaN(inspectCost);
  }

  /** What a component that a step must be able to name still needs; empty if nothing. */
  public String lacks(boolean assembly) {
    String cost = "";
    if (Double.isNaN(replaceCost)) {
      cost =
          Double.isNaN(inspectCost)
              ? "can be neither replaced nor inspected, as it has no cost for either"
              : !assembly && Double.isNaN(repairCost)
                  ? "has neither a replace cost nor a repair cost"
                  : "";
    }
    if (assembly || !Double.isNaN(failureProbability)) {
      return cost;
    }
    return "has no failure probability, rate or MTBF" + (cost.isEmpty() ? "" : ", and " + cost);
  }

  public void describe(SystemBuilder builder, boolean assembly) {
    if (!Double.isNaN(replaceCost)) {
      builder.replaceCost(replaceCost);
    }
    if (!Double.isNaN(inspectCost)) {
      builder.inspectCost(inspectCost);
    }
    if (!assembly && !Double.isNaN(repairCost)) {
      builder.repairCost(repairCost);
    }
    if (!assembly && !Double.isNaN(failureProbability)) {
      builder.failureProbability(failureProbability);
    }
  }

  private static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
