package org.repairplanner.writer;

import java.util.ArrayList;
import java.util.List;
import org.repairplanner.planner.Baseline;

/** The lines at the top of a plan for people. */
final class Summary {
  private Summary() {}

  static List<String> lines(PlanReport report) {
    PlanReport.Totals totals = report.totals;
    if (totals.failureProbability() == 0) {
      return List.of("This system cannot fail, so there is nothing to repair. Expected cost: 0.");
    }
    double cost = totals.costGivenFault();
    List<String> lines = new ArrayList<>();
    lines.add("Chance of a fault: " + Wording.percent(totals.failureProbability()));
    lines.add(
        "Expected cost once broken: "
            + Wording.money(cost)
            + (totals.optimal() ? " (proven optimal)" : ""));
    if (!totals.optimal()) {
      lines.add(
          "Not proven optimal: no plan costs less than "
              + Wording.money(totals.lowerBound())
              + ", so the best one saves at most "
              + Wording.percent(cost == 0 ? 0 : 1 - totals.lowerBound() / cost)
              + (totals.reachedWorkLimit()
                  ? ". A higher --work-limit searches longer."
                  : ". The search ended by itself, having found nothing better."));
    }
    for (Baseline baseline : Baseline.values()) {
      double other = report.baselineCost(baseline);
      String how =
          switch (baseline) {
            case FILE_ORDER -> "in file order";
            case MOST_LIKELY_FIRST -> "most likely first";
            case CHEAPEST_FIRST -> "cheapest first";
          };
      lines.add(
          "Replacing parts "
              + how
              + ": "
              + Wording.money(other)
              + " ("
              + saving(cost, other)
              + ")");
    }
    if (!Double.isNaN(report.withDeduction)) {
      lines.add(
          "With --deduce, which skips inspecting a last suspect: "
              + Wording.money(report.withDeduction)
              + " ("
              + Wording.percent(1 - report.withDeduction / cost)
              + " cheaper)");
    }
    return lines;
  }

  private static String saving(double cost, double other) {
    if (Math.abs(other - cost) <= 1e-9 * cost) {
      return "no saving";
    }
    return other > cost
        ? "this plan saves " + Wording.percent(1 - cost / other)
        : "no saving: "
            + Wording.percent(1 - other / cost)
            + " cheaper than this plan, which must inspect an assembly to reach its parts";
  }
}
