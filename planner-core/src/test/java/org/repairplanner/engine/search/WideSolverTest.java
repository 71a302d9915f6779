package org.repairplanner.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.planner.Internals;
import org.repairplanner.planner.Oracles;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.Systems;

class WideSolverTest {
  /** The wide solver has no Gray code, so whatever screening leaves goes to branch and bound. */
  @Test
  void branchAndBoundAgreesWithExhaustiveSearchOrBoundsIt() {
    Children children = new Children();
    Solver solver = new WideSolver(children);
    int searched = 0;
    for (long seed = 0; seed < 4000; seed++) {
      RepairSystem system = Systems.flat(seed, 12);
      searched += leavesUndecided(system) ? 1 : 0;
      for (boolean deduce : new boolean[] {false, true}) {
        Object context = Systems.describe(system, "seed " + seed + ", deduce " + deduce);
        double optimum = Oracles.optimum(system.root(), deduce);
        for (long budget : new long[] {Long.MAX_VALUE, seed % 700}) {
          PlanTables tables = Internals.tables(system);

          children.load(tables.tree, 0, tables.cost);
          StepWriter sequence = new StepWriter();
          sequence.start(tables, 0, 0, children);
          WorkBudget work = new WorkBudget();
          work.grant(budget);
          double gap = sequence.givenFault(solver.solve(children, deduce, work, sequence));
          if (budget == Long.MAX_VALUE) {
            assertThat(gap).as("%s", context).isZero();
          }
          assertThat(optimum)
              .as("%s", context)
              .isBetween(
                  (sequence.costGivenFault() - gap) * (1 - 1e-12),
                  sequence.costGivenFault() * (1 + 1e-12));
        }
      }
    }
    assertThat(searched).isGreaterThan(1000);
  }

  private static boolean leavesUndecided(RepairSystem system) {
    Children children = new Children();
    children.load(Internals.tables(system).tree, 0, new double[1]);
    KeySlots slots = new KeySlots();
    slots.load(children);
    Screening screening = new Screening();
    screening.reset(children, slots, Solver.NO_CHILD);
    screening.run(children, slots, 0, 0, new WorkBudget());
    return screening.undecidedCount > 0;
  }

  @Test
  void theMaskedPathAgreesWithTheWideOneUpToItsFullWidth() {
    for (long seed = 0; seed < 2000; seed++) {
      RepairSystem system = Systems.flat(seed, 34);
      PlanTables tables = Internals.tables(system);

      Children children = new Children();
      children.load(tables.tree, 0, tables.cost);
      StepWriter sequence = new StepWriter();
      sequence.start(tables, 0, 0, children);
      WorkBudget work = new WorkBudget();
      work.grant(Long.MAX_VALUE);
      assertThat(new WideSolver(children).solve(children, false, work, sequence)).isZero();
      Oracles.assertClose(
          Planner.create().plan(system).expectedCostGivenFault(),
          sequence.costGivenFault(),
          Systems.describe(system, seed));
    }
  }
}
