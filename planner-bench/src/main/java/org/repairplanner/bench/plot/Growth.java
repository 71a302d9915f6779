package org.repairplanner.bench.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.repairplanner.bench.result.Score;

/**
 * How a time grows with n, past its fixed overhead: a + b·n^e, or a + b·r^n.
 *
 * <p>A straight line through the logarithms would be pulled down by the overhead: 40 + n²/5,000 up
 * to n = 4,096 would get the exponent 0.44. So every exponent on a fine grid is tried. For each,
 * the best a and b, neither negative, follow from least squares on the relative errors. The
 * interval holds the exponents that fit as well as the noise allows.
 *
 * @param rate e, or r if it is exponential
 * @param low the lower end of the rate's 95% interval
 * @param overhead a, in seconds
 * @param residual the root mean square of the fit's relative errors
 */
record Growth(
    boolean exponential, double rate, double low, double high, double overhead, double residual) {
  private static final int GRID = 2200;
  private static final double LEAST_EXPONENT = -3;
  private static final double MOST_EXPONENT = 8;

  /**
   * The exponentials that are tried grow by up to e to this power, from the first n to the last.
   */
  private static final double MOST_GROWTH = 110;

  /** An exponent is given if its interval reaches no further than this, on average. */
  private static final double WIDEST = 0.2;

  /** Where n grows by less than this factor, any smooth curve looks like a power. */
  private static final double LEAST_RANGE = 4;

  /** With three points, the overhead may be this part of the middle one's time. */
  private static final double MOST_OVERHEAD = 0.25;

  /** The relative error of a time is taken as no less than this, and as the other if unknown. */
  private static final double LEAST_ERROR = 0.005;

  private static final double UNKNOWN_ERROR = 0.02;

  /** One measurement, with the standard error as a part of its time, or NaN. */
  record Timing(double n, double seconds, double error) {}

  /** The best a and b for one rate, with the sum of squared relative errors. */
  private record Fit(double rate, double overhead, double squares) {}

  /**
   * Nothing if the timings cannot fix a rate: under three of them, a time that hardly moves, or too
   * short a range of n. Some curve of this form passes through any three points, and nothing is
   * left to check it by. So three count only if they do without much of an overhead.
   */
  static Optional<Growth> of(List<Timing> all) {
    List<Timing> timings = all.stream().filter(timing -> timing.n > 0).toList();
    double[] ns = timings.stream().mapToDouble(Timing::n).distinct().sorted().toArray();
    if (ns.length < 3) {
      return Optional.empty();
    }
    double first = ns[0];
    double last = ns[ns.length - 1];
    List<Fit> powers = new ArrayList<>();
    for (int step = 0; step <= GRID; step++) {
      double e = LEAST_EXPONENT + (MOST_EXPONENT - LEAST_EXPONENT) * step / GRID;
      powers.add(fit(timings, e, n -> Math.pow(n / (e > 0 ? last : first), e)));
    }
    Growth power = best(false, powers, timings);
    // Any steep curve passes through three points, and a low power is the simpler story.
    if (ns.length > 3 && power.rate > 3) {
      Growth exponential = bestExponential(timings, first, last);
      if (exponential.residual < power.residual) {
        return Optional.of(exponential).filter(fit -> fit.high / fit.low <= 1 + 2 * WIDEST);
      }
    }
    return Optional.of(power)
        .filter(fit -> last >= LEAST_RANGE * first)
        .filter(fit -> ns.length > 3 || fit.overhead <= MOST_OVERHEAD * timeAt(timings, ns[1]))
        .filter(fit -> fit.high - fit.low <= 2 * WIDEST)
        .filter(fit -> fit.low > LEAST_EXPONENT && fit.high < MOST_EXPONENT);
  }

  private static double timeAt(List<Timing> timings, double n) {
    return timings.stream().filter(one -> one.n == n).findFirst().orElseThrow().seconds;
  }

  private static Growth bestExponential(List<Timing> timings, double first, double last) {
    List<Fit> fits = new ArrayList<>();
    for (int step = 0; step <= GRID; step++) {
      double logBase = MOST_GROWTH * Math.pow((step + 1.0) / GRID, 2) / (last - first);
      fits.add(fit(timings, Math.exp(logBase), n -> Math.exp(logBase * (n - last))));
    }
    return best(true, fits, timings);
  }

  /** Such as {@code n^1.02} or {@code 2.10^n}. */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, exponential ? "%.2f^n" : "n^%.2f", rate);
  }

  /** Fits a·u + b·v to 1, where u is 1 over the time and v is the shape over the time. */
  private static Fit fit(List<Timing> timings, double rate, DoubleUnaryOperator shape) {
    double u = 0;
    double v = 0;
    double uu = 0;
    double uv = 0;
    double vv = 0;
    double[] shapes = new double[timings.size()];
    for (int i = 0; i < shapes.length; i++) {
      shapes[i] = shape.applyAsDouble(timings.get(i).n);
      double own = 1 / timings.get(i).seconds;
      u += own;
      v += own * shapes[i];
      uu += own * own;
      uv += own * own * shapes[i];
      vv += own * own * shapes[i] * shapes[i];
    }
    double a = (u * vv - v * uv) / (uu * vv - uv * uv);
    double b = (v - a * uv) / vv;
    if (!(a >= 0 && b >= 0 && Double.isFinite(a + b))) {
      boolean constant = u * u / uu >= v * v / vv;
      a = constant ? u / uu : 0;
      b = constant ? 0 : v / vv;
    }
    double squares = 0;
    for (int i = 0; i < shapes.length; i++) {
      squares += Math.pow((a + b * shapes[i]) / timings.get(i).seconds - 1, 2);
    }
    return new Fit(rate, a, squares);
  }

  /** The noise is the larger of what the timings state and what the best fit leaves. */
  private static Growth best(boolean exponential, List<Fit> fits, List<Timing> timings) {
    Fit best = Collections.min(fits, Comparator.comparingDouble(Fit::squares));
    double stated =
        timings.stream()
            .mapToDouble(timing -> Double.isNaN(timing.error) ? UNKNOWN_ERROR : timing.error)
            .map(error -> Math.pow(Math.max(LEAST_ERROR, error), 2))
            .average()
            .orElseThrow();
    int freedom = timings.size() - 3;
    double slack = Math.pow(Score.quantile(0.95, Double.POSITIVE_INFINITY), 2) * stated;
    if (freedom > 0) {
      // The stated errors tell something of the noise too, and count as two degrees of freedom.
      slack =
          Math.max(
              slack, Math.pow(Score.quantile(0.95, freedom + 2.0), 2) * best.squares / freedom);
    }
    double limit = best.squares + slack;
    DoubleSummaryStatistics rates =
        fits.stream()
            .filter(fit -> fit.squares <= limit)
            .mapToDouble(Fit::rate)
            .summaryStatistics();
    return new Growth(
        exponential,
        best.rate,
        rates.getMin(),
        rates.getMax(),
        best.overhead,
        Math.sqrt(best.squares / timings.size()));
  }
}
