package org.repairplanner.planner;

/** Which solver plans the assemblies. */
enum SolverKind {
  AUTO,
  GRAY,
  PAPER
}
