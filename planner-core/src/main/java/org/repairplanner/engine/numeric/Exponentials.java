package org.repairplanner.engine.numeric;

/**
 * The two functions that the relaxation needs, to full precision near zero. They use only plain
 * arithmetic and {@link StrictMath}, so that a search takes the same path on every machine.
 */
public final class Exponentials {
  private static final double SERIES_LIMIT = 0.25;

  /** Up to here, half as many terms of either series reach the last bit. */
  private static final double SHORT_SERIES_LIMIT = 1.0 / 128;

  private Exponentials() {}

  /**
   * (e^x − 1 − x)/x: how far the exponential is above its tangent, for each unit of x. Callers
   * multiply x by a length first, since x² alone underflows for a rare fault.
   */
  public static double excessRate(double x) {
    if (Math.abs(x) <= SERIES_LIMIT) {
      return excessSeries(x);
    }
    if (Math.abs(x) > 4 * SERIES_LIMIT) {
      return (StrictMath.exp(x) - 1 - x) / x;
    }
    return doubled(doubled(excessSeries(x / 4), x / 4), x / 2);
  }

  /** The rate at 2x from that at x, since e^(2x) is a square. Both terms have the sign of x. */
  private static double doubled(double rate, double x) {
    return rate + x / 2 * (1 + rate) * (1 + rate);
  }

  private static double excessSeries(double x) {
    // The sum of x^n/(n + 1)!, two terms at a time, so that few operations wait on each other.
    double square = x * x;
    double fourth = square * square;
    double tail = 1.0 / 720 + x * (1.0 / 5040);
    if (Math.abs(x) > SHORT_SERIES_LIMIT) {
      double last = 1.0 / 479_001_600 + x * (1.0 / 6_227_020_800L);
      tail +=
          square * (1.0 / 40_320 + x * (1.0 / 362_880))
              + fourth * (1.0 / 3_628_800 + x * (1.0 / 39_916_800) + square * last);
    }
    return x * (0.5 + x * (1.0 / 6) + (square * (1.0 / 24 + x * (1.0 / 120)) + fourth * tail));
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
    double tail = 0;
    if (Math.abs(x) > SHORT_SERIES_LIMIT) {
      for (int odd = 19; odd > 7; odd -= 2) {
        tail = tail * square + 1.0 / odd;
      }
    }
    return 2
        * ratio
        * (1 + square * (1.0 / 3 + square * (0.2 + square * (1.0 / 7 + square * tail))));
  }
}
