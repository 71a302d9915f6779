package org.repairplanner.engine.assembly;

/** Finds the best strategy for one assembly. An instance is scratch space for one thread. */
public interface Solver {
  /** In place of a child: no suspect is saved for last. */
  int NO_CHILD = -1;

  /**
   * Writes the best steps found.
   *
   * @param deduce whether the last suspect may be repaired without inspection
   * @param work what a search may spend; solvers that try every subset ignore it
   * @return by how much the expected cost of the steps may exceed the optimum; 0 if they are proven
   */
  double solve(Children children, boolean deduce, WorkBudget work, StepWriter out);
}
