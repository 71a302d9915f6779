package org.repairplanner.bench.result;

import java.util.List;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A measured value, and how well it is known.
 *
 * @param error half the width of its confidence interval; NaN if unknown
 * @param confidence that interval's level
 * @param samples how many values the interval came from; 0 if unknown, and 1 for a single fork
 * @param forks the value in each fork; empty if the file does not have them
 * @param rounding how far printing may have moved the value and its error
 */
public record Score(
    double value,
    double error,
    double confidence,
    int samples,
    List<Double> forks,
    double rounding) {
  /** Far past any measurement, and near enough to 1 that ratios and axes never overflow. */
  private static final double LARGEST = 1e50;

  public Score {
    if (!isPositive(value) || !forks.stream().allMatch(Score::isPositive)) {
      throw new IllegalArgumentException("a score is not a positive number from 1e-50 to 1e50");
    }
    if (error < 0 || error > LARGEST || samples < 0) {
      throw new IllegalArgumentException("an error or a sample count is negative or too large");
    }
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("a confidence level is not between 0 and 100%");
    }
  }

  /** The mean of forks, with Student's interval. */
  public static Score ofForks(List<Double> forks, double confidence) {
    double[] values = forks.stream().mapToDouble(fork -> fork).toArray();
    int n = values.length;
    double error =
        n < 2
            ? Double.NaN
            : quantile(confidence, n - 1) * Math.sqrt(Variance.of(values).getAsDouble() / n);
    return new Score(Mean.of(values).getAsDouble(), error, confidence, n, forks, 0);
  }

  /**
   * The forks without those that a disturbance has slowed. Of 1.00, 1.02, 1.03 and 1.31, the last
   * goes: it is over a tenth above the median of the rest, and over three times as far from that as
   * they span. At least three forks stay, and two thirds of them.
   */
  public static List<Double> withoutSlowed(List<Double> forks) {
    List<Double> sorted = forks.stream().sorted().toList();
    for (int kept = Math.max(3, (2 * sorted.size() + 2) / 3); kept < sorted.size(); kept++) {
      double median = (sorted.get((kept - 1) / 2) + sorted.get(kept / 2)) / 2;
      double span = sorted.get(kept - 1) - sorted.get(0);
      if (sorted.get(kept) - median > Math.max(0.1 * median, 3 * span)) {
        return sorted.subList(0, kept);
      }
    }
    return sorted;
  }

  /** How many standard errors a two-sided interval reaches, for a level and degrees of freedom. */
  public static double quantile(double confidence, double freedom) {
    double tail = (1 - confidence) / 2;
    return Double.isFinite(freedom)
        ? TDistribution.of(freedom).inverseSurvivalProbability(tail)
        : NormalDistribution.of(0, 1).inverseSurvivalProbability(tail);
  }

  private static boolean isPositive(double value) {
    return value >= 1 / LARGEST && value <= LARGEST;
  }
}
