package org.repairplanner.engine.run;

/** Which solver plans the assemblies. */
public enum SolverKind {
  AUTO,
  GRAY,
  PAPER
}
