package org.repairplanner.bench.verdict;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.repairplanner.bench.result.Measurement;

/** New time over old time, with a confidence interval whose ends are NaN if it is unknown. */
public record Ratio(double estimate, double low, double high) {
  /**
   * For forks that ran in pairs: the Hodges–Lehmann estimate, and as the interval every ratio that
   * Wilcoxon's signed-rank test does not reject. Ranks keep one odd fork from deciding.
   */
  static Ratio ofPairs(List<Double> ratios, double alpha) {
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

  /**
   * For saved results: Welch's interval on the logarithms. Files hold three to five forks, and no
   * rank test on so few can pass the correction for a suite's cells.
   */
  static Ratio ofSaved(Measurement before, Measurement after, double alpha) {
    LogTime a = LogTime.of(before);
    LogTime b = LogTime.of(after);
    double estimate = Math.exp(b.mean - a.mean);
    double variance = a.variance + b.variance;
    if (!(variance > 0)) {
      return variance == 0
          ? new Ratio(estimate, estimate, estimate)
          : new Ratio(estimate, Double.NaN, Double.NaN);
    }
    double freedom =
        variance
            * variance
            / (a.variance * a.variance / a.freedom + b.variance * b.variance / b.freedom);
    double factor = Math.exp(Measurement.quantile(1 - alpha, freedom) * Math.sqrt(variance));
    return new Ratio(estimate, estimate / factor, estimate * factor);
  }

  /** The mean of the logarithm of a time, and the variance of that mean. */
  private record LogTime(double mean, double variance, double freedom) {
    static LogTime of(Measurement row) {
      if (Double.isNaN(row.error()) || row.samples() == 1) {
        return new LogTime(Math.log(row.seconds()), Double.NaN, Double.NaN);
      }
      if (row.forks().size() > 1) {
        double[] logs =
            row.forks().stream()
                .mapToDouble(fork -> Math.log(row.unit().toSeconds(fork)))
                .toArray();
        return new LogTime(
            Mean.of(logs).getAsDouble(),
            Variance.of(logs).getAsDouble() / logs.length,
            logs.length - 1);
      }
      double freedom = row.samples() > 1 ? row.samples() - 1 : Double.POSITIVE_INFINITY;
      double relative = row.error() / row.score() / Measurement.quantile(row.confidence(), freedom);
      return new LogTime(Math.log(row.seconds()), relative * relative, freedom);
    }
  }
}
