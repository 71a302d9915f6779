package org.repairplanner.bench.result;

import java.util.List;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;

/**
 * The logarithm of a ratio of saved times, with what is needed for Welch's interval. Files hold too
 * few forks for any rank test to pass the correction for a suite's cells.
 *
 * <p>The estimate comes from the files' own scores, so that it is the ratio of the columns beside
 * it. The variance of a logarithm is taken as the squared relative standard error.
 *
 * @param variance NaN if unknown
 * @param spread the sum of variance² / degrees of freedom, from which Satterthwaite's formula gives
 *     the degrees of freedom of a sum
 * @param below how much lower the truth may be for reasons that are not chance, such as rounding
 * @param above how much higher
 */
public record LogRatio(double value, double variance, double spread, double below, double above) {
  /** The second's time over the first's. */
  public static LogRatio of(Measurement before, Measurement after) {
    LogRatio a = ofTime(before);
    LogRatio b = ofTime(after);
    return new LogRatio(
        b.value - a.value,
        a.variance + b.variance,
        a.spread + b.spread,
        b.below + a.above,
        b.above + a.below);
  }

  /** The logarithm of the geometric mean. */
  public static LogRatio mean(List<LogRatio> ratios) {
    double n = ratios.size();
    return new LogRatio(
        ratios.stream().mapToDouble(LogRatio::value).sum() / n,
        ratios.stream().mapToDouble(LogRatio::variance).sum() / (n * n),
        ratios.stream().mapToDouble(LogRatio::spread).sum() / Math.pow(n, 4),
        ratios.stream().mapToDouble(LogRatio::below).sum() / n,
        ratios.stream().mapToDouble(LogRatio::above).sum() / n);
  }

  /** The ratio divided by a factor that is known exactly. */
  public LogRatio over(double factor) {
    return new LogRatio(value - Math.log(factor), variance, spread, below, above);
  }

  /** Allows that the truth may be further off by this much of a logarithm, either way. */
  public LogRatio widened(double doubt) {
    return new LogRatio(value, variance, spread, below + doubt, above + doubt);
  }

  public LogRatio withoutInterval() {
    return new LogRatio(value, Double.NaN, Double.NaN, below, above);
  }

  /** With an interval that misses the truth with probability alpha. */
  public Ratio interval(double alpha) {
    double reach =
        variance > 0
            ? Score.quantile(1 - alpha, Math.max(1, variance * variance / spread))
                * Math.sqrt(variance)
            : variance;
    return new Ratio(
        Math.exp(value), Math.exp(value - reach - below), Math.exp(value + reach + above));
  }

  /** A time over one second. */
  public static LogRatio ofTime(Measurement row) {
    Score score = row.score();
    double variance;
    double freedom;
    if (Double.isNaN(score.error()) || score.samples() == 1) {
      variance = Double.NaN;
      freedom = Double.NaN;
    } else if (score.forks().size() > 1) {
      double mean = Mean.of(score.forks().stream().mapToDouble(x -> x).toArray()).getAsDouble();
      double[] relative = score.forks().stream().mapToDouble(fork -> fork / mean).toArray();
      variance = Variance.of(relative).getAsDouble() / relative.length;
      freedom = relative.length - 1;
    } else {
      freedom = score.samples() > 1 ? score.samples() - 1 : Double.POSITIVE_INFINITY;
      double error = (score.error() + score.rounding()) / score.value();
      variance = Math.pow(error / Score.quantile(score.confidence(), freedom), 2);
    }
    double down = -Math.log1p(-score.rounding() / score.value());
    double up = Math.log1p(score.rounding() / score.value());
    boolean inverse = row.unit().throughput();
    return new LogRatio(
        Math.log(row.seconds()),
        variance,
        variance * variance / freedom,
        inverse ? up : down,
        inverse ? down : up);
  }
}
