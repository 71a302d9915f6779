package org.repairplanner.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.planner.DecimalOracle;
import org.repairplanner.planner.Internals;
import org.repairplanner.planner.Oracles;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;

class BlockPlannerTest {
  /** Counted in work, not in time. Solving every twin as the last suspect needs far more. */
  @ParameterizedTest
  @ValueSource(ints = {1000, 20_000, 25_000, 30_000})
  void deductionSolvesOneOfManyTwins(int twins) {
    SystemBuilder siblings = RepairSystem.builder();
    for (int i = 0; i < twins; i++) {
      siblings
          .add("p" + i)
          .replaceCost(100)
          .inspectCost(95)
          .repairCost(20)
          .failureProbability(1.0 / twins);
    }
    RepairSystem system = siblings.build();
    PlanTables tables = Internals.tables(system);

    BlockPlanner worker = new BlockPlanner();
    worker.work.grant(2000L * twins);
    worker.planAssembly(
        new RunSettings(SolverKind.AUTO, true, false, 1, Long.MAX_VALUE),
        tables,
        0,
        0,
        tables.cost);
    assertThat(worker.work.isExhausted()).isFalse();
    Oracles.assertClose(tables.cost[0], new DecimalOracle(system).optimum(true), twins);
  }
}
