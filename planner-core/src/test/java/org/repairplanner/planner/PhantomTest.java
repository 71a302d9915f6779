package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Assemblies with neither cost, under the paper's protocol. */
class PhantomTest {
  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void everyAlgorithmLooksThroughThem(Algorithm algorithm) {
    int deepSteps = 0;
    for (long seed = 0; seed < 500; seed++) {
      RepairSystem system = FullRangeTrees.small(seed, 8, true);
      boolean deduce = seed % 2 == 0;
      Object context = Systems.describe(system, seed);
      Plan plan = Planner.create().withAlgorithm(algorithm).withDeduction(deduce).plan(system);
      CutOracle oracle = new CutOracle(false, deduce);
      for (Component component : system.components()) {
        Oracles.assertClose(
            plan.procedure(component).costGivenFault(), oracle.optimum(component), context);
      }
      Oracles.assertClose(FaultWalk.cost(plan), plan.expectedCostGivenFault(), context);
      Oracles.assertClose(
          Plan.of(system, c -> plan.procedure(c).steps()).expectedCostGivenFault(),
          plan.expectedCostGivenFault(),
          context);
      deepSteps +=
          system
                  .root()
                  .children()
                  .containsAll(
                      plan.procedure(system.root()).steps().stream().map(Step::component).toList())
              ? 0
              : 1;
    }
    assertThat(deepSteps).isGreaterThan(50);
  }

  @Test
  void aDeepNestIsPlannedOnceAtTheTop() {
    int levels = 100_000;
    SystemBuilder nest = RepairSystem.builder().add("a0");
    SystemBuilder flat = RepairSystem.builder();
    for (int level = 1; level <= levels; level++) {
      nest.add("a" + level).parent("a" + (level - 1));
      nest.add("p" + level).parent("a" + level).replaceCost(level).failureProbability(1e-6);
      flat.add("p" + level).replaceCost(level).failureProbability(1e-6);
    }
    RepairSystem system = nest.build();
    Plan plan = Planner.create().plan(system);
    assertThat(plan.expectedCostGivenFault())
        .isCloseTo(
            Planner.create().plan(flat.build()).expectedCostGivenFault(), withinPercentage(1e-9));
    assertThat(plan.procedure(system.find("a" + (levels - 16)).orElseThrow()).steps()).hasSize(17);
    assertThat(plan.procedure(system.find("a" + (levels - 17)).orElseThrow()).steps()).isEmpty();
  }

  private static SystemBuilder boxes(int boxes, int partsEach) {
    SystemBuilder builder =
        RepairSystem.builder().add("root").add("box").parent("root").quantity(boxes);
    return builder
        .add("part")
        .parent("box")
        .quantity(partsEach)
        .replaceCost(1)
        .failureProbability(1e-12);
  }

  @Test
  void quantitiesMultiplyUpToALimit() {
    RepairSystem system = boxes(2, 1_000_000_000).build();
    assertThat(Planner.create().plan(system).procedure(system.root()).steps())
        .extracting(Step::count)
        .containsExactly(2_000_000_000);
    assertThatThrownBy(boxes(3, 666_666_667)::build)
        .isInstanceOf(InvalidSystemException.class)
        .hasMessageContaining("'root' holds over the limit of 2,000,000,000");
    assertThatThrownBy(
            () -> Planner.create().withAlgorithm(Algorithm.PAPER).plan(boxes(5, 5).build()))
        .hasMessageContaining("'root' has 25 children");
  }

  @Test
  void oneThatIsSealedCannotBePlanned() {
    assertThatThrownBy(boxes(1, 1).parent("inner").add("inner").parent("box").sealed(true)::build)
        .hasMessageContaining("'inner' is sealed, and can be neither");
  }

  @Test
  void aGapBelowOneReachesTheRoot() {
    SystemBuilder builder = RepairSystem.builder().add("root").add("phantom").parent("root");
    builder.add("hard").parent("phantom").inspectCost(1);
    Systems.addSubsetSum(builder, "hard", 40, 1);
    Plan plan = Planner.create().withWorkLimit(0).plan(builder.build());
    assertThat(plan.lowerBound()).isLessThan(plan.expectedCostGivenFault());
  }
}
