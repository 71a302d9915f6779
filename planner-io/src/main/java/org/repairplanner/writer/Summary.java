package org.repairplanner.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.repairplanner.format.Situation;
import org.repairplanner.format.Wording;
import org.repairplanner.guide.Cause;
import org.repairplanner.planner.Baseline;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.writer.PlanReport.Alternative;

/** The lines at the top of a plan for people. */
final class Summary {
  private static final List<Map.Entry<Baseline, String>> REPLACING =
      List.of(
          Map.entry(Baseline.FILE_ORDER, "in file order"),
          Map.entry(Baseline.MOST_LIKELY_FIRST, "most likely first"),
          Map.entry(Baseline.CHEAPEST_FIRST, "cheapest first"));

  /**
   * Those rules sort all the parts, which would delay a large plan for a line that is seldom shown.
   */
  private static final int MAX_SORTED_FOR_A_HINT = 100_000;

  private Summary() {}

  static List<String> lines(PlanReport report) {
    PlanReport.Totals totals = report.totals;
    if (totals.failureProbability() == 0) {
      return List.of("This system cannot fail, so there is nothing to repair. Expected cost: 0.");
    }
    double cost = totals.costGivenFault();
    List<String> lines = new ArrayList<>();
    addSituation(report, lines);
    lines.add(
        "Expected cost once broken: "
            + Wording.money(cost)
            + (totals.optimal() ? " (proven optimal)" : ""));
    addCostOfConfirming(report, lines);
    addSaving(report, lines);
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
    boolean nested = hasOpenSubassembly(report.plan.system());
    lines.add(
        (totals.optimal() ? "Optimal among " : "Chosen among ") + plans(report.kind, nested) + ".");
    if (report.plan.system().size() <= MAX_SORTED_FOR_A_HINT) {
      addCheaperReplacing(report, lines);
    }
    PlanReport.Hint deduced = report.hints.get(Alternative.DEDUCING);
    if (deduced != null && isCheaper(deduced.cost(), cost)) {
      lines.add("With --deduce, which skips inspecting a last suspect: " + gain(deduced, cost));
    }
    if (nested && !report.kind.reachesInside()) {
      lines.add(
          "With --reach-inside, which goes straight to the likely parts: "
              + gain(report.hints.get(Alternative.REACHING_INSIDE), cost));
    }
    return lines;
  }

  /** What is likely, what is known, and what to do about it. */
  private static void addSituation(PlanReport report, List<String> lines) {
    RepairSystem system = report.plan.system();
    List<Cause> causes = report.likeliestCauses();
    if (!causes.isEmpty()) {
      lines.add("Likeliest causes:");
    }
    for (Cause cause : causes) {
      String chance = Wording.percent(cause.chance());
      lines.add(
          " ".repeat(Math.max(2, 8 - chance.length()))
              + chance
              + "  "
              + Wording.label(cause.part()));
    }
    lines.add(
        system.evidence().isEmpty() && !system.hasJustFailed()
            ? "Chance of a fault: " + Wording.percent(report.totals.failureProbability())
            : Situation.next(report.plan));
    lines.addAll(report.assumptions());
    if (report.kind.inspects()) {
      lines.add(report.premise());
    }
  }

  private static void addCostOfConfirming(PlanReport report, List<String> lines) {
    PlanReport.Hint unconfirmed = report.hints.get(Alternative.NOT_CONFIRMING);
    if (unconfirmed == null) {
      return;
    }
    double added = report.totals.costGivenFault() - unconfirmed.cost();
    lines.add(
        "Confirming before replacing adds "
            + (unconfirmed.optimal() && report.totals.optimal() ? "" : "about ")
            + (isCheaper(unconfirmed.cost(), report.totals.costGivenFault())
                ? Wording.money(added)
                    + " to the "
                    + Wording.money(unconfirmed.cost())
                    + " without it."
                : "nothing."));
  }

  /** Whether there is a subassembly that only a plan that reaches inside can pass into. */
  private static boolean hasOpenSubassembly(RepairSystem system) {
    return system.assemblyCount() > 1
        && system.stream()
            .skip(1)
            .anyMatch(
                component ->
                    component.isAssembly()
                        && !component.isSealed()
                        && component.openCost() == 0
                        && (component.replaceCost().isPresent()
                            || component.inspectCost().isPresent()));
  }

  private static String plans(PlanReport.Kind kind, boolean nested) {
    if (!kind.inspects()) {
      return "all orders of replacement";
    }
    String plans =
        !nested
            ? "all orders of inspection and replacement"
            : kind.reachesInside()
                ? "plans that may reach inside any assembly that is not sealed"
                : "plans that inspect an assembly before they touch its parts";
    return plans + (kind.deduces() ? ", with deduction" : "");
  }

  private static boolean isCheaper(double other, double cost) {
    return other < cost * (1 - 1e-9);
  }

  private static String gain(PlanReport.@Nullable Hint hint, double cost) {
    if (hint == null) {
      return "not tried, and it may be cheaper";
    }
    if (!isCheaper(hint.cost(), cost)) {
      return hint.optimal() ? "no saving" : "no saving found in a short search";
    }
    return Wording.money(hint.cost())
        + " ("
        + (hint.optimal() ? "" : "at least ")
        + Wording.percent(1 - hint.cost() / cost)
        + " cheaper)";
  }

  /** Against the rules that a technician would follow without a plan. */
  private static void addSaving(PlanReport report, List<String> lines) {
    double cost = report.totals.costGivenFault();
    double likeliest = report.baselineCost(Baseline.INSPECT_LIKELIEST_FIRST);
    double byRatio = report.baselineCost(Baseline.INSPECT_BY_RATIO);
    double better = Math.min(likeliest, byRatio);
    lines.add(
        "Against the better of two simple rules, this plan "
            + (isCheaper(cost, better)
                ? "saves " + Wording.percent(1 - cost / better)
                : isCheaper(better, cost)
                    ? "costs " + Wording.money(cost - better) + " more"
                    : "saves nothing")
            + ".");
    String doing = report.kind.inspects() ? "Inspecting" : "Replacing";
    lines.add(doing + " the likeliest first: " + Wording.money(likeliest));
    lines.add(doing + " by the ratio of cost to chance: " + Wording.money(byRatio));
  }

  /** No technician would replace parts blindly, so that is worth a line only if it wins. */
  private static void addCheaperReplacing(PlanReport report, List<String> lines) {
    double cost = report.totals.costGivenFault();
    double least = cost;
    String how = "";
    for (Map.Entry<Baseline, String> rule : REPLACING) {
      double other = report.baselineCost(rule.getKey());
      if (isCheaper(other, least)) {
        least = other;
        how = rule.getValue();
      }
    }
    if (least < cost) {
      lines.add(
          "Replacing parts "
              + how
              + ": "
              + Wording.money(least)
              + " ("
              + Wording.percent(1 - least / cost)
              + " cheaper than this plan"
              + (report.kind.inspects() && (report.totals.optimal() || !report.kind.reachesInside())
                  ? ", which must inspect "
                      + (report.kind.reachesInside() ? "a sealed" : "an")
                      + " assembly to reach its parts)"
                  : ")"));
    }
  }
}
