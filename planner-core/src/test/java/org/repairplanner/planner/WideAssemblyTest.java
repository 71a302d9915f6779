package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WideAssemblyTest {
  @Test
  void agreesWithGrayCodePastTheOraclesReach() {
    for (long seed = 0; seed < 300; seed++) {
      RepairSystem system = Systems.flat(seed, 19);
      Planner planner = Planner.create().withDeduction(seed % 4 == 0);
      Oracles.assertClose(
          planner.plan(system).expectedCostGivenFault(),
          planner.withAlgorithm(Algorithm.GRAY).plan(system).expectedCostGivenFault(),
          Systems.describe(system, seed));
    }
  }

  @Test
  void provesWideAssembliesOfEveryKind() {
    for (long seed = 0; seed < 200; seed++) {
      RepairSystem system = Systems.flat(seed, 300);
      Plan plain = Planner.create().plan(system);
      Plan deduced = Planner.create().withDeduction(true).plan(system);
      assertThat(plain.isOptimal() && deduced.isOptimal()).as("seed %d", seed).isTrue();
      assertThat(deduced.expectedCost()).isLessThanOrEqualTo(plain.expectedCost() * (1 + 1e-12));
    }
  }

  @Test
  void copiesAndIdenticalSiblingsGetTheBestCount() {
    int copies = 400;
    SystemBuilder siblings = RepairSystem.builder();
    for (int i = 0; i < copies; i++) {
      siblings.add("p" + i).replaceCost(100).inspectCost(95).failureProbability(0.002);
    }
    RepairSystem counted =
        RepairSystem.builder()
            .add("p")
            .quantity(copies)
            .replaceCost(100)
            .inspectCost(95)
            .failureProbability(0.002)
            .build();
    double best = Double.POSITIVE_INFINITY;
    for (int replaced = 0; replaced <= copies; replaced++) {
      double cost = 0;
      for (int fromEnd = 1; fromEnd <= copies; fromEnd++) {
        double reached = -Math.expm1(fromEnd * Math.log1p(-0.002));
        cost += fromEnd <= replaced ? 100 * reached : 95 * reached + 100 * 0.002;
      }
      best = Math.min(best, cost);
    }
    for (RepairSystem system : List.of(counted, siblings.build())) {
      Plan plan = Planner.create().withWorkLimit(20_000).plan(system);
      assertThat(plan.isOptimal()).isTrue();
      Oracles.assertClose(plan.expectedCost(), best, system.size());
    }
    assertThat(Planner.create().plan(counted).procedure(counted.root()).steps())
        .extracting(Step::action)
        .containsExactly(Action.INSPECT, Action.REPLACE);
  }

  @Test
  void nestedQuantitiesAreNotExpanded() {
    SystemBuilder builder = RepairSystem.builder().add("plant");
    builder.add("rack").parent("plant").quantity(1000).replaceCost(1e7).inspectCost(500);
    builder.add("board").parent("rack").quantity(1000).replaceCost(2000).inspectCost(20);
    builder
        .add("cell")
        .parent("board")
        .quantity(1000)
        .replaceCost(2)
        .inspectCost(1)
        .failureProbability(1e-10);
    Plan plan = Planner.create().withDeduction(true).plan(builder.build());
    assertThat(plan.isOptimal()).isTrue();
    assertThat(plan.system().size()).isEqualTo(4);
    Oracles.assertClose(
        plan.system().root().failureProbability(), -Math.expm1(1e9 * Math.log1p(-1e-10)), "p");
  }
}
