package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("kernel")
class RetestTest {
  @Test
  void aTestIsPaidAfterEveryFixAndNotAfterAnInspectionThatFindsNothing() {
    SystemBuilder builder = RepairSystem.builder().add("lamp").retestCost(100);
    builder.add("fuse").parent("lamp").replaceCost(1).inspectCost(2).failureProbability(0.5);
    builder.add("bulb").parent("lamp").replaceCost(10).failureProbability(0.5);
    RepairSystem system = builder.build();
    // The fuse is broken in two of three cases, and so is the bulb.
    Plan plan = Planner.create().plan(system);
    assertThat(plan.procedure(system.root()).steps().get(0).action()).isEqualTo(Action.INSPECT);
    Oracles.assertClose(plan.expectedCostGivenFault(), 2 + (101 + 110) * 2 / 3.0, "plan");
    Oracles.assertClose(Baseline.FILE_ORDER.costGivenFault(system), 101 + 110 * 2 / 3.0, "blind");
  }

  @Test
  void everyKindOfPlanIsExactAndCostsWhatFollowingItDoes() {
    for (long seed = 0; seed < 1200; seed++) {
      RepairSystem system = Systems.withRetests(FullRangeTrees.small(seed, 7, true), seed);
      boolean deduce = seed % 2 == 0;
      boolean reach = seed % 8 < 4;
      Algorithm algorithm =
          reach ? Algorithm.AUTO : List.of(Algorithm.values()).get((int) (seed % 3));
      Plan plan =
          Planner.create()
              .withAlgorithm(algorithm)
              .withDeduction(deduce)
              .withReachInside(reach)
              .plan(system);
      Object context = Systems.describe(system, seed);
      double cost = plan.expectedCostGivenFault();
      assertThat(plan.isOptimal()).as("%s", context).isTrue();
      assertClose(cost, new CutOracle(reach, deduce).optimum(system.root()), context);
      assertClose(
          Plan.of(system, c -> plan.procedure(c).steps()).expectedCostGivenFault(), cost, context);
      if (system.root().failureProbability() > 1e-30) {
        assertClose(FaultWalk.cost(plan), cost, context);
      }
    }
  }

  /**
   * Runs of alike assemblies take the kernels and screening in lanes, which load their own values.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 6, 9})
  void theLanesCountItToo(int width) {
    for (long seed = 0; seed < 6; seed++) {
      RepairSystem system = Systems.withRetests(Systems.alike(seed, 140, width), seed);
      Plan plan = Planner.create().withDeduction(seed % 2 == 0).plan(system);
      CutOracle oracle = new CutOracle(false, seed % 2 == 0);
      for (Component assembly : system.root().children()) {
        assertClose(plan.procedure(assembly).costGivenFault(), oracle.optimum(assembly), seed);
      }
    }
  }

  @Test
  void aPartHasNone() {
    SystemBuilder builder = RepairSystem.builder();
    builder.add("a").replaceCost(1).failureProbability(0.5).retestCost(1);
    assertThatThrownBy(builder::build).hasMessageContaining("'a' is a part, and only an assembly");
    assertThatThrownBy(() -> RepairSystem.builder().add("a").retestCost(-1))
        .hasMessageContaining("cost to retest that is negative");
  }

  static void assertClose(double actual, double expected, Object context) {
    assertThat(actual).as("%s", context).isCloseTo(expected, within(1e-11 * expected + 1e-230));
  }
}
