package org.repairplanner.writer.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.repairplanner.analysis.Analysis;
import org.repairplanner.analysis.Estimate;
import org.repairplanner.analysis.Sampled;
import org.repairplanner.analysis.Sensitivity;
import org.repairplanner.analysis.Uncertainty;
import org.repairplanner.format.SafeText;
import org.repairplanner.format.Situation;
import org.repairplanner.format.Wording;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.simulation.CostSample;
import org.repairplanner.simulation.Simulation;

/** What the text and the page both say of an analysis, and which of its rows they pick. */
record Findings(Plan plan, Analysis analysis, Optional<CostSample> breakdowns) {

  static final String CANNOT_FAIL = "This system cannot fail, so there is nothing to analyse.";

  /** Follows a figure that is not proven. */
  static final String MARK = "*";

  /** A swing or a regret below this part of the cost is rounding. */
  private static final double NOISE = 1e-12;

  // Percentiles need fewer trials than a check of the mean, for which the usual number is.
  private static final int SHARE_OF_TRIALS = 5;
  private static final int MIN_TRIALS = 30;

  /**
   * With simulated breakdowns, since single ones range far wider than their mean does. There are
   * none if the system cannot fail, or has too many faults at once to simulate.
   */
  static Findings of(Plan plan, Analysis analysis) {
    try {
      Simulation simulation = new Simulation(plan, analysis.options().seed());
      int trials = Math.max(MIN_TRIALS, simulation.usualTrials() / SHARE_OF_TRIALS);
      return new Findings(plan, analysis, Optional.of(simulation.run(trials)));
    } catch (IllegalArgumentException beyondSimulation) {
      return new Findings(plan, analysis, Optional.empty());
    }
  }

  /** What JSON and CSV both say of the plan and the options, by name. */
  Map<String, Object> settings() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("lower_bound", plan.lowerBound());
    figures.put("reach_inside", plan.allowsReachInside());
    figures.put("deduce", plan.allowsDeduction());
    figures.put("factor", analysis.options().factor());
    figures.put("cost_factor", analysis.options().costFactor());
    return figures;
  }

  /** What they say of how the draws were made. */
  Map<String, Object> sampling() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("draws", analysis.uncertainty().map(Uncertainty::draws).orElse(0));
    figures.put("draws_asked", analysis.options().draws());
    figures.put("draws_unproven", analysis.uncertainty().map(Uncertainty::unproven).orElse(0));
    figures.put("seed", analysis.options().seed());
    return figures;
  }

  /** What they say of single breakdowns. */
  static Map<String, Object> named(CostSample costs) {
    Map<String, Object> figures = new LinkedHashMap<>(Map.of("trials", costs.size()));
    figures.put("cost_p05", costs.percentile(5));
    figures.put("cost_p50", costs.percentile(50));
    figures.put("cost_p95", costs.percentile(95));
    return figures;
  }

  /** The figures of the draws, by their names in JSON and CSV. */
  static List<Map.Entry<String, Sampled>> named(Uncertainty draws) {
    return List.of(
        Map.entry("cost_p05", draws.costP05()),
        Map.entry("cost_p50", draws.costP50()),
        Map.entry("cost_p95", draws.costP95()),
        Map.entry("mean_regret", draws.meanRegret()),
        Map.entry("first_step_kept", draws.firstStepKept()));
  }

  /**
   * Up to so many, the highest first, of those that score above the floor. Ties keep their order.
   */
  static <T> List<T> top(List<T> all, ToDoubleFunction<T> score, double floor, int count) {
    List<T> best = new ArrayList<>();
    double least = floor;
    for (T item : all) {
      if (score.applyAsDouble(item) > least) {
        best.add(item);
        best.sort(Comparator.comparingDouble(score).reversed());
        if (best.size() > count) {
          least = score.applyAsDouble(best.remove(count));
        }
      }
    }
    return best;
  }

  static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A mean count. */
  static String times(double count) {
    return count == 0 ? "-" : Wording.money(count);
  }

  static String cost(Sensitivity result) {
    return Wording.money(result.cost()) + (result.proven() ? "" : MARK);
  }

  static String regret(Sensitivity result) {
    return (result.regret() == 0 ? "-" : Wording.money(result.regret()))
        + (result.proven() ? "" : MARK);
  }

  double cost() {
    return plan.expectedCostGivenFault();
  }

  boolean canFail() {
    return plan.system().root().failureProbability() > 0;
  }

  Component component(String id) {
    return plan.system().find(id).orElseThrow();
  }

  String title() {
    return "Analysis of the repair plan for " + Wording.label(plan.system().root());
  }

  String share(double part) {
    return Wording.percent(cost() == 0 ? 0 : part / cost());
  }

  List<Estimate> largest(ToDoubleFunction<Estimate> score, int count) {
    return top(analysis.estimates(), score, NOISE * cost(), count);
  }

  static String what(Estimate estimate) {
    return switch (estimate.attribute()) {
      case FAILURE_PROBABILITY -> "Failure rate of";
      case REPLACE_COST -> "Cost to replace";
      case INSPECT_COST -> "Cost to inspect";
      case REPAIR_COST -> "Cost to repair";
      case RETEST_COST -> "Cost to retest";
      case OPEN_COST -> "Cost to open";
      case WAIT_COST -> "Cost to wait for";
    };
  }

  List<String> summary() {
    List<String> lines = new ArrayList<>(Situation.assumptions(plan.system()));
    lines.add(Situation.premise(plan.system()));
    lines.add(
        "Expected cost once broken: "
            + Wording.money(cost())
            + (plan.isOptimal() ? " (proven optimal)" : MARK));
    breakdowns.ifPresent(
        costs ->
            lines.add(
                "That is a mean. Of single breakdowns, 9 in 10 cost from "
                    + Wording.money(costs.percentile(5))
                    + " to "
                    + Wording.money(costs.percentile(95))
                    + ", and half up to "
                    + Wording.money(costs.percentile(50))
                    + " ("
                    + whole(costs.size())
                    + " simulated)."));
    lines.add(Situation.next(plan));
    return lines;
  }

  String howEstimatesMove() {
    return "Each rate is divided and multiplied by "
        + plain(analysis.options().factor())
        + " and each cost by "
        + plain(analysis.options().costFactor())
        + ", one at a time.";
  }

  String howRatesAreDrawn(Uncertainty draws) {
    return whole(draws.draws())
        + (draws.draws() == 1 ? " draw" : " draws")
        + " of all rates at once, 9 in 10 within a factor of "
        + plain(analysis.options().factor())
        + " (seed "
        + analysis.options().seed()
        + ").";
  }

  /** For each figure of the draws: what it is, its value, and its sampling error. */
  List<List<String>> figures(Uncertainty draws) {
    return List.of(
        figure("Mean cost of a breakdown, 5th percentile", draws.costP05(), Wording::money),
        figure("Mean cost of a breakdown, median", draws.costP50(), Wording::money),
        figure("Mean cost of a breakdown, 95th percentile", draws.costP95(), Wording::money),
        figure(
            "Mean waste from keeping today's plan ("
                + share(draws.meanRegret().value())
                + " of its cost)",
            draws.meanRegret(),
            Wording::money),
        figure("Draws with the same next step", draws.firstStepKept(), Wording::percent));
  }

  List<String> caveats() {
    int leftOut = 0;
    int unproven = 0;
    for (Estimate estimate : analysis.estimates()) {
      if (estimate.low().isEmpty()) {
        leftOut++;
      } else if (!estimate.low().get().proven() || !estimate.high().orElseThrow().proven()) {
        unproven++;
      }
    }
    int draws = analysis.uncertainty().map(Uncertainty::draws).orElse(0);
    int unprovenDraws = analysis.uncertainty().map(Uncertainty::unproven).orElse(0);
    List<String> lines = new ArrayList<>();
    if (leftOut > 0) {
      lines.add(
          "The work limit left out "
              + of(leftOut, analysis.estimates().size(), "estimates")
              + ", the least likely to matter.");
    }
    if (draws < analysis.options().draws()) {
      lines.add("The work limit allowed " + of(draws, analysis.options().draws(), "draws."));
    }
    List<String> open = new ArrayList<>();
    if (!plan.isOptimal()) {
      open.add("today's plan");
    }
    if (unproven > 0) {
      open.add(of(unproven, analysis.estimates().size() - leftOut, "estimates"));
    }
    if (unprovenDraws > 0) {
      open.add(of(unprovenDraws, draws, "draws"));
    }
    if (!open.isEmpty()) {
      lines.add("Not proven optimal (" + MARK + "): " + String.join(", ", open) + ".");
    }
    if (!lines.isEmpty()) {
      lines.add("A higher --work-limit does more.");
    }
    return lines;
  }

  private static String of(int some, int all, String things) {
    return whole(some) + " of " + whole(all) + " " + things;
  }

  private static List<String> figure(String name, Sampled figure, Function<Double, String> text) {
    return List.of(
        name,
        text.apply(figure.value()),
        Double.isInfinite(figure.high())
            ? "too few draws"
            : text.apply(figure.low()) + " to " + text.apply(figure.high()));
  }

  private static String plain(double number) {
    return new BigDecimal(SafeText.exact(number)).stripTrailingZeros().toPlainString();
  }
}
