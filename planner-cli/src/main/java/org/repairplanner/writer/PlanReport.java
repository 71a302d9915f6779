package org.repairplanner.writer;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.repairplanner.dependent.FlatSystem;
import org.repairplanner.dependent.RepairOrder;
import org.repairplanner.planner.Baseline;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Procedure;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.Step;

/** A plan with the figures that are written about it. Immutable. */
public final class PlanReport {
  /** The figures of the whole system. */
  record Totals(
      double failureProbability,
      double expectedCost,
      double costGivenFault,
      boolean optimal,
      double lowerBound,
      boolean reachedWorkLimit) {}

  final Plan plan;
  final Totals totals;

  /** The cost given a fault with deduction, if that was tried and is lower; otherwise NaN. */
  final double withDeduction;

  private final ToDoubleFunction<Baseline> baselineCost;

  private PlanReport(
      Plan plan, Totals totals, double withDeduction, ToDoubleFunction<Baseline> baselineCost) {
    this.plan = plan;
    this.totals = totals;
    this.withDeduction = withDeduction;
    this.baselineCost = baselineCost;
  }

  /** Reports a plan for independent faults. */
  public static PlanReport of(Plan plan) {
    Totals totals =
        new Totals(
            plan.system().root().failureProbability(),
            plan.expectedCost(),
            plan.expectedCostGivenFault(),
            plan.isOptimal(),
            plan.lowerBound(),
            !plan.isOptimal());
    return new PlanReport(
        plan, totals, Double.NaN, baseline -> baseline.costGivenFault(plan.system()));
  }

  /**
   * Reports an order for a flat system.
   *
   * @param components names the system's components: they are the children of its root, in order
   */
  public static PlanReport of(RepairOrder order, FlatSystem system, RepairSystem components) {
    List<Component> parts = components.root().children();
    Plan steps =
        Plan.of(
            components,
            root -> order.components().stream().map(parts::get).map(Step::replace).toList());
    Totals totals =
        new Totals(
            order.failureProbability(),
            order.expectedCost(),
            order.expectedCostGivenFault(),
            order.isOptimal(),
            order.lowerBound(),
            order.reachedWorkLimit());
    return new PlanReport(
        steps,
        totals,
        Double.NaN,
        baseline ->
            order.failureProbability() == 0
                ? 0
                : system.expectedCost(simpleOrder(baseline, parts)) / order.failureProbability());
  }

  /** Mentions what this plan with deduction would cost, if that is noticeably less. */
  public PlanReport comparedWith(Plan deduced) {
    boolean cheaper = deduced.expectedCostGivenFault() < totals.costGivenFault * (1 - 1e-9);
    return new PlanReport(
        plan, totals, cheaper ? deduced.expectedCostGivenFault() : Double.NaN, baselineCost);
  }

  Component root() {
    return plan.system().root();
  }

  double baselineCost(Baseline baseline) {
    return baselineCost.applyAsDouble(baseline);
  }

  /** The root's figures are the totals, since its faults may not be independent. */
  double failureProbability(Component component) {
    return component.equals(root()) ? totals.failureProbability : component.failureProbability();
  }

  double costGivenFault(Component component, Procedure procedure) {
    return component.equals(root()) ? totals.costGivenFault : procedure.costGivenFault();
  }

  /** Parts that cannot fail go last, where they cost nothing. */
  private static List<Integer> simpleOrder(Baseline baseline, List<Component> parts) {
    ToDoubleFunction<Integer> key =
        switch (baseline) {
          case FILE_ORDER -> i -> i;
          case MOST_LIKELY_FIRST -> i -> -parts.get(i).failureProbability();
          case CHEAPEST_FIRST -> i -> parts.get(i).replaceCost().orElseThrow();
        };
    return IntStream.range(0, parts.size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer i) -> parts.get(i).failureProbability() == 0)
                .thenComparingDouble(key))
        .toList();
  }
}
