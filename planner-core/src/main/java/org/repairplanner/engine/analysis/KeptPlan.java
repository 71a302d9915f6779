package org.repairplanner.engine.analysis;

import java.util.Arrays;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.StepList;
import org.repairplanner.engine.assembly.StepPricer;
import org.repairplanner.engine.tree.Tree;

/** Today's plan, with its steps unpacked once, since they are priced many times. Immutable. */
final class KeptPlan {
  /** Two ways to add up one cost differ by less than this part of it. */
  private static final double ROUNDING = 1e-13;

  final PlanTables tables;
  final Tree tree;
  private final StepList[] steps;

  KeptPlan(PlanTables tables) {
    this.tables = tables;
    tree = tables.tree;
    steps = new StepList[tree.assemblies()];
    Arrays.setAll(
        steps,
        assembly -> tables.replacesWhole(assembly) ? StepList.EMPTY : tables.stepsOf(assembly));
  }

  /** Empty if it is replaced whole. */
  StepList stepsOf(int assembly) {
    return steps[assembly];
  }

  /** What its way with an assembly costs in a tree with other numbers, from the costs below. */
  double price(StepPricer pricer, Tree changed, int assembly, double[] costs) {
    return tables.replacesWhole(assembly)
        ? changed.replaceCost[changed.nodeOf[assembly]]
        : pricer.costGivenFault(changed, assembly, steps[assembly], costs);
  }

  /** By how much keeping the plan is dearer than the best that was found; 0 if only by rounding. */
  static double regret(double kept, double best) {
    return kept - best > ROUNDING * kept ? kept - best : 0;
  }
}
