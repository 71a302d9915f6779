package org.repairplanner.simulation;

import java.util.Arrays;

/** What some simulated repairs cost. */
public final class CostSample {
  private static final double NORMAL_95 = 1.959964;

  private final double[] sorted;

  /** Takes the array over. */
  CostSample(double[] costs) {
    Arrays.sort(costs);
    sorted = costs;
  }

  public int size() {
    return sorted.length;
  }

  public double mean() {
    return Arrays.stream(sorted).average().orElseThrow();
  }

  /** Half the 95% interval of the mean. */
  public double errorOfMean() {
    double mean = mean();
    double squares = Arrays.stream(sorted).map(cost -> (cost - mean) * (cost - mean)).sum();
    return NORMAL_95 * Math.sqrt(squares / (size() - 1) / size());
  }

  /** By nearest rank, so it is a cost that occurred. */
  public double percentile(int percent) {
    return sorted[(int) (((long) size() * percent + 99) / 100) - 1];
  }
}
