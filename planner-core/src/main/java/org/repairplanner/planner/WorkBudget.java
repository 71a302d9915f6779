package org.repairplanner.planner;

/**
 * A budget of search work, counted in terms of a sum that are evaluated rather than in time, so
 * that a search stops at the same point on every machine.
 */
final class WorkBudget {
  private long remaining;

  void grant(long units) {
    remaining = units;
  }

  void spend(long units) {
    remaining -= units;
  }

  long remaining() {
    return remaining;
  }

  boolean isExhausted() {
    return remaining <= 0;
  }
}
