package org.repairplanner.bench.result;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/** New time over old time, with a confidence interval whose ends are NaN if it is unknown. */
public record Ratio(double estimate, double low, double high) {
  /**
   * For forks that ran in pairs: the Hodges–Lehmann estimate, and as the interval every ratio that
   * Wilcoxon's signed-rank test does not reject. Ranks keep one odd fork from deciding.
   */
  public static Ratio ofPairs(List<Double> ratios, double alpha) {
    double[] logs = ratios.stream().mapToDouble(Math::log).toArray();
    double[] averages =
        IntStream.range(0, logs.length)
            .boxed()
            .flatMapToDouble(
                i -> IntStream.rangeClosed(0, i).mapToDouble(j -> (logs[i] + logs[j]) / 2))
            .sorted()
            .toArray();
    int outside = rejectedAverages(logs.length, alpha);
    double estimate = Math.exp(Median.withDefaults().evaluate(averages.clone()));
    return outside < 0
        ? new Ratio(estimate, Double.NaN, Double.NaN)
        : new Ratio(
            estimate,
            Math.exp(averages[outside]),
            Math.exp(averages[averages.length - 1 - outside]));
  }

  /** For at least two pairs: their geometric mean, with Student's interval. */
  public static Ratio ofFewPairs(List<Double> ratios, double alpha) {
    double[] logs = ratios.stream().mapToDouble(Math::log).toArray();
    double mean = Mean.of(logs).getAsDouble();
    double error = Math.sqrt(Variance.of(logs).getAsDouble() / logs.length);
    double reach = Score.quantile(1 - alpha, logs.length - 1) * error;
    return new Ratio(Math.exp(mean), Math.exp(mean - reach), Math.exp(mean + reach));
  }

  /** The largest rank sum that the test rejects, or -1 if the pairs are too few to reject any. */
  private static int rejectedAverages(int pairs, double alpha) {
    for (int sum = 0; ; sum++) {
      double[] ranks = new double[pairs];
      int left = sum;
      for (int rank = pairs; rank > 0; rank--) {
        ranks[rank - 1] = rank <= left ? rank : -rank;
        left -= rank <= left ? rank : 0;
      }
      if (WilcoxonSignedRankTest.withDefaults().test(ranks).getPValue() > alpha) {
        return sum - 1;
      }
    }
  }
}
