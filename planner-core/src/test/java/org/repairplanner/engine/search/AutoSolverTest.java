package org.repairplanner.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.planner.FullRange;
import org.repairplanner.planner.Internals;
import org.repairplanner.planner.Oracles;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;
import org.repairplanner.planner.Systems;

class AutoSolverTest {
  /** Without the search of pairs, whatever screening leaves goes to branch and bound. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachSearchAgreesWithExhaustiveSearchOrBoundsIt(boolean withPairs) {
    Children children = new Children();
    Solver solver = new AutoSolver(children, withPairs);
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
    Candidates candidates = new Candidates();
    candidates.find(children, slots);
    slots.addReplacing(candidates.children, candidates.count);
    Screening screening = new Screening(candidates);
    screening.reset(children, slots, Solver.NO_CHILD);
    screening.run(children, slots, 0, 0, new WorkBudget());
    return screening.undecidedCount > 0;
  }

  /** Past the reach of exhaustive search, and over the whole range, the two check each other. */
  @Test
  void bothSearchesFindTheSameCost() {
    for (long seed = 0; seed < 6000; seed++) {
      RepairSystem system = seed % 3 == 0 ? Systems.flat(seed, 70) : FullRange.flat(seed, 24);
      boolean deduce = seed % 4 == 0;
      Oracles.assertClose(
          cost(system, deduce, true), cost(system, deduce, false), Systems.describe(system, seed));
    }
  }

  private static double cost(RepairSystem system, boolean deduce, boolean withPairs) {
    PlanTables tables = Internals.tables(system);
    Children children = new Children();
    children.load(tables.tree, 0, tables.cost);
    StepWriter sequence = new StepWriter();
    sequence.start(tables, 0, 0, children);
    WorkBudget work = new WorkBudget();
    work.grant(Long.MAX_VALUE);
    assertThat(new AutoSolver(children, withPairs).solve(children, deduce, work, sequence))
        .isZero();
    return sequence.costGivenFault();
  }

  @Test
  void keysThatDifferOnlyInTheirLastBitsAreStillSorted() {
    SystemBuilder builder = RepairSystem.builder();
    for (int i = 0; i < 5; i++) {
      builder.add("p" + i).failureProbability(0.5).replaceCost(1 + (5 - i) * Math.ulp(1.0));
    }
    Children children = new Children();
    children.load(Internals.tables(builder.build()).tree, 0, new double[1]);
    KeySlots slots = new KeySlots();
    slots.load(children);
    assertThat(Arrays.copyOf(slots.order, slots.size)).containsExactly(9, 7, 5, 3, 1);
  }
}
