package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BaselineTest {
  @Test
  void eachOrderCostsWhatEquation7SaysOfTheExpandedParts() {
    for (long seed = 0; seed < 60; seed++) {
      RepairSystem system = Systems.tree(seed, 3);
      for (Baseline baseline :
          List.of(Baseline.FILE_ORDER, Baseline.MOST_LIKELY_FIRST, Baseline.CHEAPEST_FIRST)) {
        List<Component> parts = new ArrayList<>();
        expand(system.root(), parts);
        parts.sort(
            Comparator.comparingDouble(
                    (Component part) ->
                        switch (baseline) {
                          case MOST_LIKELY_FIRST -> -part.failureProbability();
                          case CHEAPEST_FIRST -> visitCost(part);
                          default -> 0;
                        })
                .thenComparingInt(Component::index));
        double cost = 0;
        double logOk = 0;
        for (int i = parts.size() - 1; i >= 0; i--) {
          Component part = parts.get(i);
          logOk += Math.log1p(-part.failureProbability());
          cost += visitCost(part) * -Math.expm1(logOk);
          cost +=
              part.replaceCost().isEmpty()
                  ? part.repairCost().orElseThrow() * part.failureProbability()
                  : 0;
        }
        Oracles.assertClose(
            baseline.costGivenFault(system), parts.isEmpty() ? 0 : cost / -Math.expm1(logOk), seed);
      }
    }
  }

  @Test
  void theRulesThatInspectCostWhatAnIndependentSolverSays() throws IOException {
    RepairSystem system = ReferenceCasesTest.read("tree-5x3.csv");
    assertThat(Baseline.INSPECT_LIKELIEST_FIRST.costGivenFault(system))
        .isCloseTo(996.30, within(0.005));
    assertThat(Baseline.INSPECT_BY_RATIO.costGivenFault(system)).isCloseTo(840.80, within(0.005));
  }

  @ParameterizedTest
  @EnumSource(names = {"INSPECT_LIKELIEST_FIRST", "INSPECT_BY_RATIO"})
  void soTheyDoInDecimalsOverTheWholeRange(Baseline baseline) {
    for (long seed = 0; seed < 1500; seed++) {
      RepairSystem system =
          seed % 50 == 0
              ? Systems.flat(seed, 400)
              : seed % 2 == 0 ? Systems.tree(seed, 2) : FullRangeTrees.small(seed, 30, true);
      double expected = costByRule(system.root(), baseline).doubleValue();
      double cost = baseline.costGivenFault(system);
      assertThat(cost)
          .as("%s", Systems.describe(system, seed))
          .isCloseTo(expected, within(1e-11 * expected + 1e-240))
          .isGreaterThanOrEqualTo(
              Planner.create().withWorkLimit(100_000).plan(system).lowerBound() * (1 - 1e-11)
                  - 1e-240);
    }
  }

  /** Follows the rule with every copy built. */
  private static BigDecimal costByRule(Component component, Baseline baseline) {
    MathContext digits = MathContext.DECIMAL128;
    BigDecimal replace = new BigDecimal(component.replaceCost().orElse(1e300));
    if (!component.isAssembly()) {
      return replace.min(new BigDecimal(component.repairCost().orElse(1e300)));
    }
    List<Component> children = new ArrayList<>();
    lookThrough(component, children);
    children.sort(
        Comparator.comparing(
                (Component child) ->
                    baseline == Baseline.INSPECT_LIKELIEST_FIRST
                        ? new BigDecimal(-child.failureProbability())
                        : new BigDecimal(cheaperVisit(child))
                            .divide(new BigDecimal(child.failureProbability()), digits))
            .thenComparingInt(Component::index));
    BigDecimal cost = BigDecimal.ZERO;
    BigDecimal broken = BigDecimal.ZERO;
    for (int i = children.size() - 1; i >= 0; i--) {
      Component child = children.get(i);
      BigDecimal p = new BigDecimal(child.failureProbability());
      broken = broken.add(p.multiply(BigDecimal.ONE.subtract(broken)), digits);
      cost = cost.add(new BigDecimal(cheaperVisit(child)).multiply(broken), digits);
      if (cheaperVisit(child) < child.replaceCost().orElse(1e300)) {
        cost = cost.add(p.multiply(costByRule(child, baseline)), digits);
      }
    }
    return children.isEmpty() ? BigDecimal.ZERO : replace.min(cost.divide(broken, digits));
  }

  private static double cheaperVisit(Component child) {
    return Math.min(child.replaceCost().orElse(1e300), child.inspectCost().orElse(1e300));
  }

  private static void lookThrough(Component assembly, List<Component> found) {
    for (Component child : assembly.children()) {
      for (int copy = 0; copy < child.quantity() && child.failureProbability() > 0; copy++) {
        if (child.replaceCost().isEmpty() && child.inspectCost().isEmpty()) {
          lookThrough(child, found);
        } else {
          found.add(child);
        }
      }
    }
  }

  private static double visitCost(Component part) {
    return part.replaceCost().orElseGet(() -> part.inspectCost().orElseThrow());
  }

  private static void expand(Component component, List<Component> parts) {
    for (int copy = 0; copy < component.quantity(); copy++) {
      if (!component.isAssembly() && component.failureProbability() > 0) {
        parts.add(component);
      }
      component.children().forEach(child -> expand(child, parts));
    }
  }
}
