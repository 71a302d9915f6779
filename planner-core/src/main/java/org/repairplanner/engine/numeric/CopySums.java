package org.repairplanner.engine.numeric;

import org.jspecify.annotations.Nullable;

/**
 * Equation 7 for n copies in a row, in O(log n).
 *
 * <p>Both sums are built by doubling a stretch of copies. Every term is non-negative, so they keep
 * their digits at p = 1e-13, where the closed forms with 1 − (1 − p)<sup>n</sup> cancel.
 */
public final class CopySums {
  private static final double[] BIT = {0, 1};

  private CopySums() {}

  /** The probability that at least one of n copies is broken. */
  public static double anyBroken(double p, long n) {
    if (n == 1) {
      return p;
    }
    double broken = 0;
    double stretch = p;
    for (long rest = n; rest > 0; rest >>= 1) {
      broken += BIT[(int) rest & 1] * stretch * (1 - broken);
      stretch += stretch * (1 - stretch);
    }
    return broken;
  }

  /**
   * The expected number of the n copies that are reached, when something after them is broken with
   * probability {@code later}. A copy is reached if it or anything after it is broken.
   */
  public static double reached(double p, long n, double later) {
    if (n == 1) {
      return later + p * (1 - later);
    }
    return (double) n * later + (1 - later) * reachedIfLast(p, n);
  }

  /** The same when nothing comes after them. */
  public static double reachedIfLast(double p, long n) {
    return reachedIfLast(p, n, n, null, 0);
  }

  /**
   * The same, and stores {@link #anyBroken} on the way if it is given an array. It takes as many
   * rounds as {@code most} has binary digits, with no branch on n. That pays for siblings, whose
   * counts the CPU cannot predict.
   */
  public static double reachedIfLast(
      double p, long n, long most, double @Nullable [] anyBroken, int at) {
    double total = 0;
    double broken = 0;
    // A stretch is reached (base + slope · F) times if what follows it is broken with probability
    // F.
    double stretch = p;
    double base = p;
    double slope = 1 - p;
    for (long rest = n, rounds = most; rounds > 0; rest >>= 1, rounds >>= 1) {
      double taken = BIT[(int) rest & 1];
      total += taken * (base + slope * broken);
      broken += taken * stretch * (1 - broken);
      base += base + slope * stretch;
      slope += slope * (1 - stretch);
      stretch += stretch * (1 - stretch);
    }
    if (anyBroken != null) {
      anyBroken[at] = broken;
    }
    return total;
  }
}
