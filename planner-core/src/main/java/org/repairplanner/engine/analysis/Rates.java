package org.repairplanner.engine.analysis;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.repairplanner.engine.numeric.Exponentials;
import org.repairplanner.limits.Limits;

/**
 * Scales failure rates, with the same bits on every machine. A part with rate r over the period
 * fails with probability 1 − e<sup>−r</sup>.
 */
final class Rates {
  /** The 95th percentile of the standard normal distribution. */
  private static final double NORMAL_P95 = 1.6448536269514722;

  /** Below this, four terms of the series of 1 − e<sup>−r</sup> give every digit. */
  private static final double SMALL_RATE = 1e-4;

  private static final int STEPS_PER_DOUBLING = 64;
  private static final double STEP = StrictMath.log(2) / STEPS_PER_DOUBLING;
  private static final double[] POWERS_OF_STEP =
      IntStream.range(0, STEPS_PER_DOUBLING).mapToDouble(i -> StrictMath.exp(i * STEP)).toArray();

  private Rates() {}

  /** Infinite for a certain fault. */
  static double of(double probability) {
    return -Exponentials.log1p(-probability);
  }

  /** The probability once its rate is multiplied. One above 0 stays within the solvers' range. */
  static double scaled(double probability, double rate, double factor) {
    if (factor == 1 || probability == 0) {
      return probability;
    }
    double moved = rate * factor;
    return Math.max(
        Limits.MIN_PROBABILITY,
        moved < SMALL_RATE
            ? moved * (1 - moved * (0.5 - moved * (1.0 / 6 - moved * (1.0 / 24))))
            : Exponentials.complement(moved, Exponentials.excessRate(-moved)));
  }

  /** The σ of a lognormal with median 1 and this 95th percentile. */
  static double spread(double factor) {
    return StrictMath.log(factor) / NORMAL_P95;
  }

  /**
   * The exponential is a power of 2, an entry of a table and a short series. That is right to nine
   * digits, and spares {@link StrictMath}'s division and its branches on random data.
   */
  static double drawFactor(double spread, SplittableRandom random) {
    double exponent = spread * normal(random);
    int steps = (int) (exponent * (1 / STEP));
    double rest = exponent - steps * STEP;
    long doublings = Math.floorDiv(steps, STEPS_PER_DOUBLING);
    return Double.longBitsToDouble((doublings + Double.MAX_EXPONENT) << 52)
        * POWERS_OF_STEP[steps & (STEPS_PER_DOUBLING - 1)]
        * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6))));
  }

  /**
   * The JDK does not promise its own normal numbers from one version to the next. This is the ratio
   * v/u of a uniform point under the curve v² = −4u² ln u. The two ellipses of Leva (ACM TOMS 18,
   * 1992) lie just inside and outside that curve, so that one point in 100 needs the logarithm.
   */
  private static double normal(SplittableRandom random) {
    while (true) {
      double u = 1 - uniform(random);
      double v = 1.7156 * (uniform(random) - 0.5);
      double across = u - 0.449871;
      double up = Math.abs(v) + 0.386595;
      double ellipse = across * across + up * (0.196 * up - 0.25472 * across);
      if (ellipse < 0.27597 || (ellipse <= 0.27846 && v * v <= -4 * u * u * StrictMath.log(u))) {
        return v / u;
      }
    }
  }

  private static double uniform(SplittableRandom random) {
    return (double) (random.nextLong() >>> 11) * 0x1p-53;
  }
}
