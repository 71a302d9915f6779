package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.assembly.WorkBudget;

/**
 * Any width: sort once, screen, then search what is left. Up to 32 children with few left go to
 * {@link MaskedScreening} and its Gray code, the rest to {@link WideSolver} and branch and bound.
 */
public final class AutoSolver implements Solver {
  private final MaskedScreening masked = new MaskedScreening();
  private final WideSolver wide;

  /** Makes a solver for the assemblies that will be loaded into these children. */
  public AutoSolver(Children children) {
    wide = new WideSolver(children);
  }

  @Override
  public double solve(Children children, boolean deduce, WorkBudget work, StepWriter out) {
    boolean deduces = deduce && children.anyIsRepairable();
    return !deduces && masked.solve(children, out) ? 0 : wide.solve(children, deduces, work, out);
  }
}
