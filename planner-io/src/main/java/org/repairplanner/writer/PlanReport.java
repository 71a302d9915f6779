package org.repairplanner.writer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.dependent.FlatSystem;
import org.repairplanner.dependent.RepairOrder;
import org.repairplanner.planner.Baseline;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Procedure;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.Step;
import org.repairplanner.wording.Situation;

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

  /**
   * The plans among which this one was chosen.
   *
   * @param inspects false if components are only replaced
   */
  record Kind(boolean inspects, boolean deduces, boolean reachesInside) {}

  /** What a plan of a wider kind costs given a fault, and whether that is its optimum. */
  record Hint(double cost, boolean optimal) {
    Hint(Plan plan) {
      this(plan.expectedCostGivenFault(), plan.isOptimal());
    }
  }

  /** What depends on the model of faults. */
  private record Model(
      ToDoubleFunction<Baseline> baselineCost, ToDoubleFunction<Component> probability) {}

  final Plan plan;
  final Totals totals;
  final Kind kind;

  // Null unless it was tried.
  final @Nullable Hint withDeduction;
  final @Nullable Hint withReachInside;

  private final Model model;

  /** Each takes a pass over an assembly's children, and every one of its steps asks for it. */
  private final Map<Component, Double> withinKnown = new ConcurrentHashMap<>();

  private PlanReport(
      Plan plan,
      Totals totals,
      Kind kind,
      Model model,
      @Nullable Hint withDeduction,
      @Nullable Hint withReachInside) {
    this.plan = plan;
    this.totals = totals;
    this.kind = kind;
    this.model = model;
    this.withDeduction = withDeduction;
    this.withReachInside = withReachInside;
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
        plan,
        totals,
        new Kind(true, plan.allowsDeduction(), plan.allowsReachInside()),
        new Model(
            baseline -> baseline.costGivenFault(plan.system()), Component::failureProbability),
        null,
        null);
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
        new Kind(false, false, false),
        new Model(
            baseline ->
                order.failureProbability() == 0
                    ? 0
                    : system.expectedCost(simpleOrder(baseline, parts))
                        / order.failureProbability(),
            part ->
                system.failureProbability(
                    Collections.binarySearch(
                        parts, part, Comparator.comparingInt(Component::index)))),
        null,
        null);
  }

  /** Mentions what this plan with deduction would cost, if that is noticeably less. */
  public PlanReport comparedWith(Plan deduced) {
    return new PlanReport(plan, totals, kind, model, new Hint(deduced), withReachInside);
  }

  /** Says what this plan that reaches inside subassemblies would save. */
  public PlanReport comparedWithReachInside(Plan reaching) {
    return new PlanReport(plan, totals, kind, model, withDeduction, new Hint(reaching));
  }

  /** The evidence that the plan starts from, as lines for people; empty if there is none. */
  public List<String> assumptions() {
    return List.copyOf(Situation.assumptions(plan.system()));
  }

  Component root() {
    return plan.system().root();
  }

  double baselineCost(Baseline baseline) {
    return model.baselineCost.applyAsDouble(baseline);
  }

  /** The root's figures are the totals, since its faults may not be independent. */
  double failureProbability(Component component) {
    return component.equals(root()) ? totals.failureProbability : component.failureProbability();
  }

  /**
   * The probability that one copy of a component is broken, given that this assembly above it is.
   */
  double chance(Component assembly, Component component) {
    if (!assembly.isKnownBroken()) {
      return Math.min(1, model.probability.applyAsDouble(component) / failureProbability(assembly));
    }
    double within = withinKnown.computeIfAbsent(assembly, Component::failureProbabilityWithin);
    return Math.min(1, component.failureProbability() / within);
  }

  double costGivenFault(Component component, Procedure procedure) {
    return component.equals(root()) ? totals.costGivenFault : procedure.costGivenFault();
  }

  /** Parts that cannot fail go last, where they cost nothing. */
  private static List<Integer> simpleOrder(Baseline baseline, List<Component> parts) {
    ToDoubleFunction<Integer> key =
        switch (baseline) {
          case FILE_ORDER -> i -> i;
          case MOST_LIKELY_FIRST, INSPECT_LIKELIEST_FIRST ->
              i -> -parts.get(i).failureProbability();
          case CHEAPEST_FIRST -> i -> parts.get(i).replaceCost().orElseThrow();
          // As logarithms, since the ratio itself can overflow.
          case INSPECT_BY_RATIO ->
              i ->
                  StrictMath.log(parts.get(i).replaceCost().orElseThrow())
                      - StrictMath.log(parts.get(i).failureProbability());
        };
    return IntStream.range(0, parts.size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer i) -> parts.get(i).failureProbability() == 0)
                .thenComparingDouble(key))
        .toList();
  }
}
