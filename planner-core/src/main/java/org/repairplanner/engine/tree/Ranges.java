package org.repairplanner.engine.tree;

import org.repairplanner.fact.Attribute;
import org.repairplanner.limits.Limits;

/** The values that a component's numbers may have. */
public final class Ranges {
  private Ranges() {}

  public static boolean allows(Attribute attribute, double value) {
    return attribute == Attribute.FAILURE_PROBABILITY
        ? value == 0 || (value >= Limits.MIN_PROBABILITY && value <= 1)
        : value >= 0 && value <= Limits.MAX_COST;
  }

  /** What to say, after a component's id, of a value that is not allowed. */
  public static String objection(Attribute attribute, double value) {
    if (attribute == Attribute.FAILURE_PROBABILITY) {
      return value > 0 && value < 1
          ? "has a failure probability below the limit of "
              + Limits.text(Limits.MIN_PROBABILITY)
              + "; write 0"
          : "has a failure probability outside [0, 1]: " + value;
    }
    String fault =
        value < 0
            ? "is negative"
            : value > 0 ? "is over " + Limits.text(Limits.MAX_COST) : "is not a number";
    return "has a cost to "
        + attribute.toString().replace("_cost", "")
        + " that "
        + fault
        + ": "
        + value;
  }

  /** The kernels order values by their bits, so -0.0 must become 0.0. */
  public static double normalised(double value) {
    return Math.abs(value);
  }
}
