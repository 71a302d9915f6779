package org.repairplanner.engine.numeric;

/**
 * Choices without a branch, for loops in which the choice is a coin toss and a mispredicted branch
 * would cost more than the rest of the step. Each spreads a sign bit into a mask: {@code x >> 63}
 * is all ones if x is negative, and 0 if not.
 */
public final class Branchless {
  private Branchless() {}

  /** The greater of two numbers of one sign, such as the bits of two doubles. */
  public static long max(long a, long b) {
    return a + ((b - a) & ~((b - a) >> 63));
  }

  /** The bits of the value, or of 0 if it is negative. */
  public static long bitsIfPositive(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return bits & ~(bits >> 63);
  }

  /** The value, or 0 if it is positive. */
  public static double ifNegative(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return Double.longBitsToDouble(bits & (bits >> 63));
  }

  /** One of two values, by a flag that is 0 or 1. The other may be infinite or NaN. */
  public static double choose(int flag, double ifOne, double ifZero) {
    long one = Double.doubleToRawLongBits(ifOne);
    long zero = Double.doubleToRawLongBits(ifZero);
    return Double.longBitsToDouble(zero ^ ((zero ^ one) & -flag));
  }

  /** 1 if the value is negative, and otherwise 0. */
  public static int countIfNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }
}
