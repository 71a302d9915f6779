package org.repairplanner.bench.history;

/**
 * A change in a series.
 *
 * @param from the last observation before it
 * @param to the first observation that has all of it
 * @param log the logarithm of the new value over the old
 * @param gradual whether it is a drift, spread over the commits between, and not one step
 */
public record Shift(Observation from, Observation to, double log, boolean gradual) {
  /** Whether both go the same way, in ranges that share a commit. */
  public boolean overlaps(Shift other) {
    return log * other.log > 0
        && Math.max(from.place(), other.from.place()) < Math.min(to.place(), other.to.place());
  }

  int length() {
    return to.place() - from.place();
  }
}
