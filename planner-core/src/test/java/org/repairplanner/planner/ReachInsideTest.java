package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans over cuts against the oracles. {@code -Dtrees=N} draws more systems. */
class ReachInsideTest {
  private static final int TREES = Integer.getInteger("trees", 1000);
  private static final Planner REACH = Planner.create().withReachInside(true);

  private static Plan assertOptimal(RepairSystem system, boolean deduce, long seed) {
    Object context = Systems.describe(system, "seed " + seed + ", deduce " + deduce);
    Plan plan = REACH.withDeduction(deduce).plan(system);
    assertThat(plan.isOptimal()).as("%s", context).isTrue();
    CutOracle oracle = new CutOracle(true, deduce);
    for (Component component : system.components()) {
      Oracles.assertClose(
          plan.procedure(component).costGivenFault(), oracle.optimum(component), context);
    }
    Oracles.assertClose(
        Plan.of(system, c -> plan.procedure(c).steps()).expectedCostGivenFault(),
        plan.expectedCostGivenFault(),
        context);
    return plan;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithTryingEveryCutAndWithEverySetOfFaults(boolean deduce) {
    int cheaper = 0;
    for (long seed = 0; seed < TREES; seed++) {
      RepairSystem system = FullRangeTrees.small(seed, 8, true);
      Plan plan = assertOptimal(system, deduce, seed);
      Oracles.assertClose(
          FaultWalk.cost(plan), plan.expectedCostGivenFault(), Systems.describe(system, seed));
      cheaper +=
          plan.expectedCostGivenFault()
                  < 0.99
                      * Planner.create().withDeduction(deduce).plan(system).expectedCostGivenFault()
              ? 1
              : 0;
    }
    assertThat(cheaper).isGreaterThan(TREES / 4);
  }

  /** Large enough for a search to fold, and with up to a million copies of a part. */
  @ParameterizedTest
  @CsvSource({"18, 1", "12, 1000000"})
  void agreesWithTryingEveryCutOfLargerTrees(int parts, int maxQuantity) {
    for (long seed = 0; seed < TREES / 5; seed++) {
      assertOptimal(FullRangeTrees.large(seed, parts, maxQuantity), seed % 2 == 0, seed);
    }
  }

  /** The search starts 1e16 times too dear, where the tangent is all rounding. */
  @Test
  void aBoundFromFarAwayDoesNotOutliveItsError() {
    assertOptimal(FullRangeTrees.large(4087, 24, 1), false, 4087);
  }

  @Test
  void withoutSealsNoBaselineWins() {
    int beatThePaper = 0;
    for (long seed = 0; seed < TREES; seed++) {
      RepairSystem system = FullRangeTrees.small(seed, 24, false);
      double cost = REACH.plan(system).expectedCostGivenFault();
      for (Baseline baseline : Baseline.values()) {
        double other = baseline.costGivenFault(system);
        assertThat(cost)
            .as("%s", Systems.describe(system, seed))
            .isLessThanOrEqualTo(other + Oracles.tolerance(other));
        beatThePaper +=
            other < 0.99 * Planner.create().plan(system).expectedCostGivenFault() ? 1 : 0;
      }
    }
    assertThat(beatThePaper).isPositive();
  }

  @Test
  void everyWorkLimitGivesAValidBoundAndAtMostThePapersCost() {
    int unproven = 0;
    for (long seed = 0; seed < TREES / 5; seed++) {
      RepairSystem system = FullRangeTrees.large(seed, 40, seed % 3 == 0 ? 100 : 1);
      Planner planner = REACH.withDeduction(seed % 2 == 0);
      Plan best = planner.plan(system);
      double optimum = best.expectedCostGivenFault();
      for (long limit : new long[] {0, 3000, 15_000, 40_000}) {
        Object context = Systems.describe(system, "seed " + seed + ", limit " + limit);
        Plan plan = planner.withWorkLimit(limit).plan(system);
        double paper =
            planner
                .withReachInside(false)
                .withWorkLimit(limit)
                .plan(system)
                .expectedCostGivenFault();
        assertThat(plan.lowerBound())
            .as("%s", context)
            .isLessThanOrEqualTo(optimum + Oracles.tolerance(optimum));
        assertThat(plan.expectedCostGivenFault())
            .as("%s", context)
            .isLessThanOrEqualTo(paper + Oracles.tolerance(paper));
        Oracles.assertClose(
            Plan.of(system, c -> plan.procedure(c).steps()).expectedCostGivenFault(),
            plan.expectedCostGivenFault(),
            context);
        unproven += plan.isOptimal() ? 0 : 1;
      }
    }
    assertThat(unproven).isGreaterThan(TREES / 10);
  }

  @Test
  void thePlanIsTheSameOnAnyNumberOfThreads() {
    RepairSystem system = FullRangeTrees.large(3, 6000, 1);
    assertThat(system.size()).isGreaterThan(4000);
    for (long limit : new long[] {100_000, 20_000_000}) {
      Planner planner = REACH.withDeduction(true).withWorkLimit(limit);
      assertThat(Systems.fingerprint(planner.withThreads(4).plan(system)))
          .isEqualTo(Systems.fingerprint(planner.plan(system)));
    }
  }

  /** Its regions add up to 1e10 nodes, which no test could wait for. */
  @Test
  void aChainIsSearchedFromTheRootAlone() {
    SplittableRandom random = new SplittableRandom(1);
    SystemBuilder builder = RepairSystem.builder().add("a0");
    for (int level = 1; level <= 100_000; level++) {
      builder.add("a" + level).parent("a" + (level - 1)).inspectCost(random.nextDouble(50, 100));
      builder
          .add("p" + level)
          .parent("a" + level)
          .replaceCost(random.nextDouble(10, 100))
          .failureProbability(random.nextDouble(1e-6));
    }
    RepairSystem system = builder.build();
    Plan plan = REACH.withWorkLimit(200_000_000).plan(system);
    assertThat(plan.expectedCostGivenFault())
        .isLessThan(Baseline.MOST_LIKELY_FIRST.costGivenFault(system));
    assertThat(plan.lowerBound()).isBetween(10.0, plan.expectedCostGivenFault());
  }

  @Test
  void identicalSubassembliesAreNotSearchedInEveryOrder() {
    SystemBuilder builder = RepairSystem.builder();
    for (int unit = 0; unit < 60; unit++) {
      builder.add("u" + unit).inspectCost(40);
      builder.add("a" + unit).parent("u" + unit).replaceCost(10).failureProbability(0.02);
      builder.add("b" + unit).parent("u" + unit).replaceCost(90).failureProbability(0.0045);
    }
    RepairSystem system = builder.build();
    Plan plan = REACH.withWorkLimit(10_000_000).plan(system);
    assertThat(plan.isOptimal()).isTrue();
    assertThat(plan.procedure(system.root()).steps())
        .extracting(step -> step.component().isAssembly())
        .contains(true, false);
  }

  @Test
  void refusesWhatItCannotPlan() {
    SystemBuilder builder =
        RepairSystem.builder().add("root").add("box").parent("root").quantity(3).inspectCost(1);
    RepairSystem system =
        builder
            .add("part")
            .parent("box")
            .quantity(666_666_667)
            .replaceCost(1)
            .failureProbability(1e-12)
            .build();
    assertThatThrownBy(() -> REACH.plan(system))
        .isInstanceOf(InvalidSystemException.class)
        .hasMessageContaining("'root' has over the limit of 2,000,000,000");
    assertThatThrownBy(() -> REACH.withAlgorithm(Algorithm.GRAY).plan(system))
        .hasMessageContaining("gray cannot reach inside");
  }
}
