package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths of the search over cuts that small random trees do not take. */
class CutSearchTest {
  private static final Planner REACHING = Planner.create().withReachInside(true);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void threadsThatShareALevelMakeTheSamePlan(boolean deduce) {
    SplittableRandom random = new SplittableRandom(1);
    SystemBuilder builder = RepairSystem.builder().add("0");
    for (int node = 1; node < 5461; node++) {
      double parts = node < 1365 ? 3 : 1;
      builder.add("" + node).parent("" + (node - 1) / 4);
      builder.replaceCost(parts * random.nextDouble(50, 150)).inspectCost(random.nextDouble(5, 60));
      if (parts == 1) {
        builder.failureProbability(random.nextDouble(1e-4));
      }
    }
    RepairSystem system = builder.build();
    Plan alone = REACHING.withDeduction(deduce).plan(system);
    assertThat(alone.expectedCostGivenFault())
        .isLessThan(Planner.create().withDeduction(deduce).plan(system).expectedCostGivenFault());
    assertThat(Systems.fingerprint(REACHING.withDeduction(deduce).withThreads(3).plan(system)))
        .isEqualTo(Systems.fingerprint(alone));
  }

  /** The search treats twins as one, so a difference that it overlooked would lose the optimum. */
  @Test
  void subassembliesThatDifferInOneValueAreNoTwins() {
    for (long seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] values = random.doubles(11, 0.3, 1).toArray();
      SystemBuilder builder = RepairSystem.builder().add("top");
      for (int twin = 0; twin < 3; twin++) {
        double[] own = values.clone();
        own[random.nextInt(own.length)] *= twin == seed % 3 ? random.nextDouble(0.5, 1.5) : 1;
        builder.add("a" + twin).parent("top").replaceCost(200 * own[0]).inspectCost(40 * own[1]);
        for (int at = 2; at < 10; at += 4) {
          builder.add("a" + twin + at).parent("a" + twin).failureProbability(0.3 * own[at]);
          builder.replaceCost(100 * own[at + 1]).inspectCost(40 * own[at + 2]);
          builder.repairCost(50 * own[at + 3]).quantity(at == 2 && own[10] < 0.4 ? 2 : 1);
        }
      }
      RepairSystem system = builder.build();
      boolean deduce = seed % 4 > 0;
      double optimum = new CutOracle(true, deduce).optimum(system.root());
      Planner planner = REACHING.withDeduction(deduce);
      Oracles.assertClose(planner.plan(system).expectedCostGivenFault(), optimum, seed);
      assertThat(planner.withWorkLimit(random.nextInt(3000, 20_000)).plan(system).lowerBound())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(optimum * (1 + 1e-12));
    }
  }

  @Test
  void aDeepNestOfPhantomsIsReachedThrough() {
    SystemBuilder builder = RepairSystem.builder().add("0");
    for (int level = 1; level <= 30; level++) {
      builder.add("" + level).parent("" + (level - 1));
    }
    builder.add("box").parent("30").inspectCost(90);
    builder.add("fuse").parent("box").replaceCost(10).failureProbability(0.5);
    RepairSystem system = builder.build();
    assertThat(Planner.create().plan(system).expectedCostGivenFault()).isEqualTo(100);
    Plan plan = REACHING.plan(system);
    assertThat(plan.expectedCostGivenFault()).isEqualTo(10);
    assertThat(plan.isOptimal()).isTrue();
  }
}
