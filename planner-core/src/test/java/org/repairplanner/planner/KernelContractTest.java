package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Run with the vector module and without; {@code .ci/run} adds narrower vectors. */
@Tag("kernel")
class KernelContractTest {
  @Test
  void theExpectedKernelRuns() {
    assertThat(Planner.kernel())
        .matches(System.getProperty("expected.kernel", "scalar|vector-(256|512)"));
  }

  @Test
  void everyKernelGivesTheScalarKernelsBits() {
    for (long seed = 0; seed < 150; seed++) {
      RepairSystem system = Systems.tree(seed, 4);
      for (boolean deduce : new boolean[] {false, true}) {
        assertThat(Systems.fingerprint(plan(system, Kernels.create(), deduce)))
            .as("seed %d", seed)
            .isEqualTo(Systems.fingerprint(plan(system, new ScalarKernel(), deduce)));
      }
    }
  }

  private static Plan plan(RepairSystem system, LaneKernel kernel, boolean deduce) {
    PlanTables tables = new PlanTables(system);
    BlockPlanner worker = new BlockPlanner(kernel);
    for (int block = 0; block < system.schedule.blocks(); block++) {
      worker.planBlock(
          Planner.create().withDeduction(deduce), tables, block, new UnprovenAssemblies());
    }
    return new Plan(system, tables, true, 0);
  }

  @Test
  void everyRankerCountsTheKeysBelow() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 650; round++) {
      int size = 2 * (round % (KeyRanker.MAX_SIZE / 2 + 1));
      long[] keys = new long[KeyRanker.MAX_SIZE];
      long range = round % 2 == 0 ? 4 : 1L << 56;
      Arrays.setAll(keys, i -> (random.nextLong(range) << 6) | i);
      for (KeyRanker ranker : List.of(Kernels.RANKER, new SortingNetworkRanker())) {
        long[] ranks = new long[KeyRanker.MAX_SIZE];
        ranker.rank(keys.clone(), size, ranks);
        assertThat(Arrays.copyOf(ranks, size))
            .isEqualTo(
                Arrays.stream(keys, 0, size)
                    .map(key -> Arrays.stream(keys, 0, size).filter(other -> other < key).count())
                    .toArray());
      }
    }
  }
}
