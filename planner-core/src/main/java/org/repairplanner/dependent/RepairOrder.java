package org.repairplanner.dependent;

import java.util.List;

/** The order in which to replace the components of a {@link FlatSystem}. Immutable. */
public final class RepairOrder {
  private final List<Integer> components;
  private final double failureProbability;
  private final double expectedCost;
  private final boolean optimal;
  private final double expectedCostBound;

  RepairOrder(
      List<Integer> components,
      double failureProbability,
      double expectedCost,
      boolean optimal,
      double bound) {
    this.components = components;
    this.failureProbability = failureProbability;
    this.expectedCost = expectedCost;
    this.optimal = optimal;
    this.expectedCostBound = optimal ? expectedCost : Math.min(bound, expectedCost);
  }

  /** Every component once. Replace them in this order until the system works. */
  public List<Integer> components() {
    return components;
  }

  /** The probability that the system is broken. */
  public double failureProbability() {
    return failureProbability;
  }

  /** The expected cost before it is known whether the system is broken (Equation 3). */
  public double expectedCost() {
    return expectedCost;
  }

  /** The expected cost once the system is known to be broken; 0 if it cannot fail. */
  public double expectedCostGivenFault() {
    return givenFault(expectedCost);
  }

  /** Whether it is proven that no order is cheaper. */
  public boolean isOptimal() {
    return optimal;
  }

  /** A value below which no order's {@link #expectedCostGivenFault} can be. */
  public double lowerBound() {
    return givenFault(expectedCostBound);
  }

  private double givenFault(double cost) {
    return failureProbability == 0 ? 0 : cost / failureProbability;
  }
}
