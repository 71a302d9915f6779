package org.repairplanner.planner;

import org.repairplanner.engine.run.SolverKind;

/** How an assembly's best strategy is found. All three reach the same least cost. */
public enum Algorithm {
  /** The fastest exact method for each assembly, at any width. */
  AUTO(Long.MAX_VALUE),
  /** Sorts once, then visits all subsets in Gray-code order: O(k·2^k) for up to 28 children. */
  GRAY(28),
  /** Section 5.1 as written, with a sort for every subset, for up to 24 children. */
  PAPER(24);

  /** The most children of one assembly, counting each copy but none that cannot fail. */
  final long maxWidth;

  Algorithm(long maxWidth) {
    this.maxWidth = maxWidth;
  }

  SolverKind solver() {
    return switch (this) {
      case AUTO -> SolverKind.AUTO;
      case GRAY -> SolverKind.GRAY;
      case PAPER -> SolverKind.PAPER;
    };
  }
}
