package org.repairplanner.dependent.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A model that one probability for each component describes, and that sorting solves. Faults are
 * independent (Section 4), or there is a single one (Section 3.1), and the best order is then by
 * c/p (Kalagnanam and Henrion, 1988).
 */
public final class ListedFaults extends FaultDistribution {
  private final double[] probability;
  private final boolean single;

  public ListedFaults(List<Double> probabilities, boolean single) {
    this.single = single;
    probability = checkedProbabilities(probabilities);
    double sum = Arrays.stream(probability).sum();
    if (single && sum > 1 + SUM_TOLERANCE) {
      throw new IllegalArgumentException(
          "the probabilities of single faults sum to over 1: " + sum);
    }
  }

  /** The probability that one of some components is broken, after adding one more to them. */
  private double add(double broken, double p) {
    return broken + p * (single ? 1 : 1 - broken);
  }

  @Override
  public double keyFactor(double p) {
    return single ? 1 : 1 - p;
  }

  @Override
  public int size() {
    return probability.length;
  }

  @Override
  public double anyBroken(BitSet components) {
    return components.stream()
        .mapToDouble(component -> probability[component])
        .reduce(0, this::add);
  }

  @Override
  public double marginal(int component) {
    return probability[component];
  }

  @Override
  public double[] reached(int[] order) {
    double[] reached = new double[order.length];
    double broken = 0;
    for (int place = order.length - 1; place >= 0; place--) {
      broken = add(broken, probability[order[place]]);
      reached[place] = broken;
    }
    return reached;
  }

  @Override
  public boolean isSolvedBySorting() {
    return true;
  }
}
