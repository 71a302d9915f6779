package org.repairplanner.generator;

/**
 * A range from which values are drawn uniformly.
 *
 * @param low the least value, not negative
 * @param high the greatest value, finite
 */
public record Interval(double low, double high) {
  /** Checks the ends. */
  public Interval {
    if (!(low >= 0 && low <= high && Double.isFinite(high))) {
      throw new IllegalArgumentException(
          "an interval needs 0 <= low <= high: " + low + ", " + high);
    }
  }

  double at(double fraction) {
    return low + (high - low) * fraction;
  }
}
