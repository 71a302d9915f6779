package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.assembly.Threads;
import org.repairplanner.engine.assembly.WorkBudget;

/**
 * What the two solvers that try every subset share: each copy is a child of its own, a
 * <i>single</i>, and deduction tries each repairable child as the last.
 */
abstract class ExhaustiveSolver implements Solver {
  static final int MAX_SINGLES = MaskedSlots.MAX_SINGLES;

  /** By single. Copies of one child are neighbours. */
  final int[] childOf = new int[MAX_SINGLES];

  int singles;

  /**
   * Finds the best subset of the singles, given the probability that the last suspect is broken.
   */
  abstract double search(Children children, double lastBroken);

  /** Writes the strategy that the latest search found. */
  abstract void write(Children children, StepWriter out);

  @Override
  public final double solve(Children children, boolean deduce, WorkBudget work, StepWriter out) {
    double best = searchWithLast(children, NO_CHILD);
    if (deduce) {
      int bestLast = NO_CHILD;
      for (int last = 0; last < children.size; last++) {
        double cost = children.isDeducible(last) ? searchWithLast(children, last) : best;
        if (cost < best) {
          best = cost;
          bestLast = last;
        }
      }
      searchWithLast(children, bestLast);
      if (bestLast != NO_CHILD) {
        out.prepend(children, bestLast, StepCode.REPAIR, 1);
      }
    }
    write(children, out);
    return 0;
  }

  private double searchWithLast(Children children, int last) {
    Threads.checkNotStopped();
    int count = 0;
    for (int child = 0; child < children.size; child++) {
      for (int copy = child == last ? 1 : 0; copy < children.copies[child]; copy++) {
        childOf[count++] = child;
      }
    }
    singles = count;
    if (last == NO_CHILD) {
      return search(children, 0);
    }
    double p = children.failure[last];
    return search(children, p) + p * children.fixCost[last];
  }
}
