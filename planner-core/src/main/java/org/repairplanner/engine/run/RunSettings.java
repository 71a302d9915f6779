package org.repairplanner.engine.run;

/**
 * What one run of the engine is asked to do.
 *
 * @param deduce whether a last suspect may be repaired without inspection
 * @param workLimit the units of {@code WorkBudget} that the whole plan's searches share
 */
public record RunSettings(SolverKind solver, boolean deduce, int threads, long workLimit) {}
