package org.repairplanner.engine.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.run.RunSettings;
import org.repairplanner.engine.run.SolverKind;
import org.repairplanner.engine.run.TierPlanner;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.planner.Internals;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.Systems;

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
        PlanTables fastest = Internals.tables(system);
        TierPlanner.plan(
            new RunSettings(SolverKind.AUTO, deduce, false, 1, Long.MAX_VALUE), fastest);
        PlanTables scalar = withNarrowRunsPlannedAgain(fastest, deduce);
        assertThat(fastest.cost).as("seed %d", seed).isEqualTo(scalar.cost);
        assertThat(fastest.steps).as("seed %d", seed).isDeepEqualTo(scalar.steps);
      }
    }
  }

  private static PlanTables withNarrowRunsPlannedAgain(PlanTables planned, boolean deduce) {
    Schedule schedule = planned.schedule;
    PlanTables tables = new PlanTables(planned.tree, schedule, false);
    LaneBatch batch = new LaneBatch(new ScalarKernel());
    for (int block = 0; block < schedule.blocks(); block++) {
      tables.allocate(block);
      for (int run = schedule.blockFirstRun[block];
          run < schedule.blockFirstRun[block + 1];
          run++) {
        if (schedule.runWidth[run] != Schedule.GENERAL) {
          batch.plan(tables, block, run, deduce);
          continue;
        }
        int first = schedule.runStart[run];
        int end = schedule.runStart[run + 1];
        int cell = tables.firstCell(block, first);
        System.arraycopy(planned.cost, first, tables.cost, first, end - first);
        System.arraycopy(
            planned.steps[block],
            cell,
            tables.steps[block],
            cell,
            tables.firstCell(block, end) - cell);
      }
    }
    return tables;
  }
}
