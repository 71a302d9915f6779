package org.repairplanner.engine.run;

/**
 * What one run of the engine is asked to do.
 *
 * @param deduce whether a last suspect may be repaired without inspection
 * @param reachInside whether steps may pass into any subassembly that is not sealed
 * @param workLimit the units of {@code WorkBudget} that the whole plan's searches share
 */
public record RunSettings(
    SolverKind solver, boolean deduce, boolean reachInside, int threads, long workLimit) {}
