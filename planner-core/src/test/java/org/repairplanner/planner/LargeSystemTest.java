package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class LargeSystemTest {
  @Test
  void manyBlocksGiveTheSamePlanOnAnyNumberOfThreads() {
    for (long seed : new long[] {3, 4}) {
      RepairSystem system = Systems.tree(seed, seed % 3 == 0 ? 20 : 9);
      assertThat(system.schedule.blocks()).isGreaterThan(4);
      Plan alone = Planner.create().plan(system);
      Plan gray = Planner.create().withAlgorithm(Algorithm.GRAY).withThreads(2).plan(system);
      for (Component component : system.components()) {
        Oracles.assertClose(
            alone.procedure(component).costGivenFault(),
            gray.procedure(component).costGivenFault(),
            seed);
      }
      for (int threads : new int[] {2, 3, 16}) {
        assertThat(Systems.fingerprint(Planner.create().withThreads(threads).plan(system)))
            .isEqualTo(Systems.fingerprint(alone));
      }
    }
  }

  @Test
  void aChainAMillionDeepPlans() {
    int depth = 1_000_000;
    SystemBuilder builder = RepairSystem.builder();
    builder.add("n" + depth).parent("n" + (depth - 1)).replaceCost(7).failureProbability(0.3);
    for (int level = depth - 1; level > 0; level--) {
      builder.add("n" + level).parent("n" + (level - 1)).inspectCost(1);
    }
    RepairSystem system = builder.add("n0").build();
    // Each level adds its own rounding.
    assertThat(Planner.create().withThreads(2).plan(system).expectedCostGivenFault())
        .isCloseTo(depth - 1 + 7, withinPercentage(100 * depth * 1e-16));
    Oracles.assertClose(
        Planner.create().withDeduction(true).plan(system).expectedCostGivenFault(), 7, "deduced");
    assertThat(StreamSupport.stream(system.components().spliterator(), false).count())
        .isEqualTo(depth + 1);
  }
}
