package org.repairplanner.engine.numeric;

/**
 * The two functions that the relaxation needs, to full precision near zero. They use only plain
 * arithmetic and {@link StrictMath}, so that a search takes the same path on every machine.
 */
public final class Exponentials {
  private static final double SERIES_LIMIT = 0.25;

  /** 1/n! for n = 13 down to 2. */
  private static final double[] INVERSE_FACTORIALS = new double[12];

  static {
    double term = 1;
    for (int n = 2; n <= 13; n++) {
      term /= n;
      INVERSE_FACTORIALS[13 - n] = term;
    }
  }

  private Exponentials() {}

  /**
   * (e^x − 1 − x)/x: how far the exponential is above its tangent, for each unit of x. Callers
   * multiply x by a length first, since x² alone underflows for a rare fault.
   */
  public static double excessRate(double x) {
    if (Math.abs(x) > SERIES_LIMIT) {
      return (StrictMath.exp(x) - 1 - x) / x;
    }
    double square = x * x;
    double even = 0;
    double odd = 0;
    for (int i = 0; i < INVERSE_FACTORIALS.length; i += 2) {
      odd = odd * square + INVERSE_FACTORIALS[i];
      even = even * square + INVERSE_FACTORIALS[i + 1];
    }
    return x * (even + x * odd);
  }

  /** 1 − e^(−y) for y ≥ 0, given {@code excessRate(-y)}. */
  public static double complement(double y, double rate) {
    return y > 1 ? 1 - StrictMath.exp(-y) : y + y * rate;
  }

  /**
   * ln(1 + x). On JDK 17 StrictMath's is a native call, so small arguments use the atanh series.
   */
  public static double log1p(double x) {
    if (Math.abs(x) > SERIES_LIMIT) {
      return StrictMath.log1p(x);
    }
    double ratio = x / (2 + x);
    double square = ratio * ratio;
    double sum = 0;
    for (int odd = 19; odd > 0; odd -= 2) {
      sum = sum * square + 1.0 / odd;
    }
    return 2 * ratio * sum;
  }
}
