package org.repairplanner.cli;

import org.repairplanner.planner.Algorithm;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.writer.PlanReport;

/**
 * Tries the options that the user did not give, so that the summary can say what they would save.
 */
final class Hints {
  // Planning spends up to 4,096 units a component besides its limit, so together these bound the
  // delay.
  private static final int MAX_COMPONENTS = 10_000;
  private static final long MAX_WORK = 20_000_000;

  private Hints() {}

  static PlanReport report(Plan plan, Planner planner, long workLimit) {
    PlanReport report = PlanReport.of(plan);
    RepairSystem system = plan.system();
    if (system.size() > MAX_COMPONENTS) {
      return report;
    }
    Planner brief =
        planner.withAlgorithm(Algorithm.AUTO).withWorkLimit(Math.min(MAX_WORK, workLimit));
    if (!plan.allowsDeduction()) {
      report = report.comparedWith(brief.withDeduction(true).plan(system));
    }
    if (plan.allowsReachInside() || system.assemblyCount() == 1) {
      return report;
    }
    try {
      return report.comparedWithReachInside(brief.withReachInside(true).plan(system));
    } catch (InvalidSystemException tooManyCopies) {
      return report;
    }
  }
}
