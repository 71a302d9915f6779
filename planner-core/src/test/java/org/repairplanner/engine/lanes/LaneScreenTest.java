package org.repairplanner.engine.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.numeric.VectorSupport;
import org.repairplanner.engine.search.AutoSolver;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.FullRange;
import org.repairplanner.planner.Internals;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;
import org.repairplanner.planner.Systems;

/** The screen must give the solver's plan to the bit, even against a solver that has no work. */
class LaneScreenTest {
  @BeforeEach
  void needsVectors() {
    Assumptions.assumeTrue(VectorSupport.BITS > 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 11, 16, 33, 63, 64})
  void givesTheSolversPlan(int width) {
    int clear = 0;
    for (long seed = 0; seed < 20; seed++) {
      clear += checkEveryRun(Systems.alike(seed, 101, width), seed);
    }
    assertThat(clear).isGreaterThan(40);
  }

  @Test
  void soItDoesOverAllTheValuesThatNeedNoScaling() {
    int clear = 0;
    for (long seed = 0; seed < Long.getLong("assemblies", 40_000) / 1000; seed++) {
      SystemBuilder forest = RepairSystem.builder();
      for (int i = 0; i < 1000; i++) {
        addIfUnscaled(forest, "a" + i, FullRange.flat(seed * 1000 + i, 12));
      }
      clear += checkEveryRun(forest.build(), seed);
    }
    assertThat(clear).isGreaterThan(400);
  }

  private static void addIfUnscaled(SystemBuilder forest, String id, RepairSystem flat) {
    if (Internals.tables(flat).tree.needsScaling) {
      return;
    }
    forest.add(id).inspectCost(1);
    for (Component part : flat.root().children()) {
      forest.add(id + part.id()).parent(id).failureProbability(part.failureProbability());
      part.replaceCost().ifPresent(forest::replaceCost);
      part.inspectCost().ifPresent(forest::inspectCost);
      part.repairCost().ifPresent(forest::repairCost);
    }
  }

  /** Returns how many assemblies the screen planned. */
  private static int checkEveryRun(RepairSystem system, long seed) {
    PlanTables screened = Internals.tables(system);
    PlanTables solved = Internals.tables(system);
    Schedule schedule = screened.schedule;
    LaneScreen screen = new LaneScreen();
    Children children = new Children();
    Solver solver = new AutoSolver(children);
    StepWriter steps = new StepWriter();
    int planned = 0;
    for (int run = 0; run < schedule.runWidth.length; run++) {
      if (!schedule.holdsOnlyParts(run) || !LaneScreen.suits(screened, run, false)) {
        continue;
      }
      int end = schedule.runStart[run + 1];
      for (int first = schedule.runStart[run]; first < end; first += LaneScreen.LANES) {
        int block = schedule.blockOf(first);
        long clear =
            screen.plan(screened, block, run, first, Math.min(LaneScreen.LANES, end - first));
        for (; clear != 0; clear &= clear - 1, planned++) {
          int assembly = first + Long.numberOfTrailingZeros(clear);
          children.load(solved.tree, assembly, solved.cost);
          steps.start(solved, block, assembly, children);
          assertThat(solver.solve(children, false, new WorkBudget(), steps)).isZero();
          solved.choose(assembly, steps.costGivenFault());
          assertThat(Internals.describe(screened, assembly))
              .as("seed %d", seed)
              .isEqualTo(Internals.describe(solved, assembly));
        }
      }
    }
    return planned;
  }
}
