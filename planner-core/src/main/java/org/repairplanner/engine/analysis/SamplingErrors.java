package org.repairplanner.engine.analysis;

import java.util.Arrays;
import org.repairplanner.analysis.Sampled;

/** Figures of a sample of costs, each with its 95% interval. */
final class SamplingErrors {
  private static final double NORMAL_95 = 1.959964;

  private SamplingErrors() {}

  /**
   * The least value that this percentage of the sample does not exceed. How many draws fall below
   * the true percentile is binomial, whatever their distribution, and that gives the ranks of the
   * interval's ends.
   */
  static Sampled percentile(double[] sorted, int percent) {
    int size = sorted.length;
    double below = size * (percent / 100.0);
    double error = NORMAL_95 * Math.sqrt(below * (1 - percent / 100.0));
    int low = (int) Math.floor(below - error) - 1;
    int high = (int) Math.ceil(below + error);
    return new Sampled(
        sorted[(size * percent + 99) / 100 - 1],
        low < 0 ? 0 : sorted[low],
        high >= size ? Double.POSITIVE_INFINITY : sorted[high]);
  }

  /** By the normal approximation, which needs some dozens of draws. */
  static Sampled mean(double[] values) {
    int size = values.length;
    double mean = sum(values) / size;
    if (size == 1) {
      return new Sampled(mean, 0, Double.POSITIVE_INFINITY);
    }
    // In units of the mean, so that no square underflows.
    double[] squares = Arrays.stream(values).map(value -> square(value / mean - 1)).toArray();
    double error = mean == 0 ? 0 : mean * NORMAL_95 * Math.sqrt(sum(squares) / (size - 1) / size);
    return new Sampled(mean, Math.max(0, mean - error), mean + error);
  }

  /** Wilson's interval, which holds near 0 and 1 too. */
  static Sampled share(int hits, int size) {
    double share = (double) hits / size;
    double weight = square(NORMAL_95) / size;
    double centre = (share + weight / 2) / (1 + weight);
    double error = NORMAL_95 * Math.sqrt((share * (1 - share) + weight / 4) / size) / (1 + weight);
    return new Sampled(share, hits == 0 ? 0 : centre - error, hits == size ? 1 : centre + error);
  }

  /** A stream's sum is compensated, in a way that differs between JDKs. */
  private static double sum(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }

  private static double square(double value) {
    return value * value;
  }
}
