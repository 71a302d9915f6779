package org.repairplanner.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class BaselineTest {
  @Test
  void eachOrderCostsWhatEquation7SaysOfTheExpandedParts() {
    for (long seed = 0; seed < 60; seed++) {
      RepairSystem system = Systems.tree(seed, 3);
      for (Baseline baseline : Baseline.values()) {
        List<Component> parts = new ArrayList<>();
        expand(system.root(), parts);
        parts.sort(
            Comparator.comparingDouble(
                    (Component part) ->
                        switch (baseline) {
                          case FILE_ORDER -> 0;
                          case MOST_LIKELY_FIRST -> -part.failureProbability();
                          case CHEAPEST_FIRST -> visitCost(part);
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
