package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What every algorithm must do. */
@Tag("kernel")
class PlannerContractTest {
  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void oneAssemblyAgreesWithBothOracles(Algorithm algorithm) {
    for (long seed = 0; seed < 1200; seed++) {
      check(Systems.flat(seed, 10), algorithm, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void treesAgreeWithBothOracles(Algorithm algorithm) {
    for (long seed = 0; seed < 120; seed++) {
      check(Systems.tree(seed, 3), algorithm, seed);
    }
  }

  private static void check(RepairSystem system, Algorithm algorithm, long seed) {
    for (boolean deduce : new boolean[] {false, true}) {
      Object context = Systems.describe(system, "seed " + seed + ", deduce " + deduce);
      Plan plan = Planner.create().withAlgorithm(algorithm).withDeduction(deduce).plan(system);
      double expected = Oracles.optimum(system.root(), deduce);
      Oracles.assertClose(plan.expectedCostGivenFault(), expected, context);
      Oracles.assertClose(Oracles.walk(plan, system.root()), expected, context);
      Oracles.assertClose(
          Plan.of(system, c -> plan.procedure(c).steps()).expectedCostGivenFault(),
          expected,
          context);
      assertThat(plan.isOptimal()).as("%s", context).isTrue();
      assertThat(plan.lowerBound()).isEqualTo(plan.expectedCostGivenFault());
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void equalPartsAreReplacedInTheOrderGiven(Algorithm algorithm) {
    for (int width : new int[] {4, 9}) {
      SystemBuilder builder = RepairSystem.builder();
      IntStream.range(0, width)
          .forEach(
              i -> builder.add("p" + i).replaceCost(10).inspectCost(10).failureProbability(0.1));
      RepairSystem system = builder.build();
      assertThat(
              Planner.create()
                  .withAlgorithm(algorithm)
                  .plan(system)
                  .procedure(system.root())
                  .steps())
          .isEqualTo(system.root().children().stream().map(Step::replace).toList());
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void faultsNearTheLimitOfDoublesCostWhatRareOnesDo(Algorithm algorithm) {
    for (int width : new int[] {5, 12}) {
      Planner planner = Planner.create().withAlgorithm(algorithm);
      Oracles.assertClose(
          planner.plan(rare(width, 1e-299)).expectedCostGivenFault(),
          Oracles.optimum(rare(width, 1e-15).root(), false),
          width);
    }
  }

  private static RepairSystem rare(int width, double level) {
    SystemBuilder builder = RepairSystem.builder();
    for (int i = 0; i < width; i++) {
      builder
          .add("p" + i)
          .replaceCost(1e20 * (100 + i))
          .inspectCost(1e20 * (60 - i))
          .failureProbability(level * (1 + i % 3));
    }
    return builder.build();
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void anAssemblyIsReplacedUnlessTroubleshootingIsCheaper(Algorithm algorithm) {
    for (double price : new double[] {7, 8, 9}) {
      SystemBuilder builder = RepairSystem.builder().add("unit").replaceCost(price);
      RepairSystem system =
          builder.add("part").parent("unit").replaceCost(8).failureProbability(0.5).build();
      Procedure procedure =
          Planner.create().withAlgorithm(algorithm).plan(system).procedure(system.root());
      assertThat(procedure.replacesWhole()).isEqualTo(price <= 8);
      assertThat(procedure.costGivenFault()).isEqualTo(Math.min(price, 8));
      assertThat(procedure.steps()).hasSize(price <= 8 ? 0 : 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"PAPER, 25", "GRAY, 29"})
  void exhaustiveAlgorithmsRefuseWideAssemblies(Algorithm algorithm, int copies) {
    RepairSystem system =
        RepairSystem.builder()
            .add("box")
            .add("bolt")
            .parent("box")
            .quantity(copies)
            .replaceCost(1)
            .failureProbability(0.1)
            .build();
    assertThatThrownBy(() -> Planner.create().withAlgorithm(algorithm).plan(system))
        .isInstanceOf(InvalidSystemException.class)
        .hasMessageContainingAll("'box' has " + copies, "use auto");
  }
}
