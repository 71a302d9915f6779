package org.repairplanner.engine.run;

/**
 * What one run of the engine is asked to do.
 *
 * @param deduce whether a last suspect may be repaired without inspection
 * @param reachInside whether steps may pass into any subassembly that is not sealed
 * @param workLimit the units of {@code WorkBudget} that the whole plan's searches share
 */
public record RunSettings(
    SolverKind solver, boolean deduce, boolean reachInside, int threads, long workLimit) {
  /** The same kind of plan, for one of many jobs: by the fastest solver, on one thread. */
  public RunSettings forJob(long jobLimit) {
    return new RunSettings(SolverKind.AUTO, deduce, reachInside, 1, jobLimit);
  }
}
