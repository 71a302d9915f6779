package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WideAssemblyTest {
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
          PlanTables tables = new PlanTables(system);
          tables.allocate(0);
          children.load(system.tree, 0, tables.cost);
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
    children.load(system.tree, 0, new double[1]);
    KeySlots slots = new KeySlots();
    slots.load(children);
    Screening screening = new Screening();
    screening.reset(children, slots, Solver.NO_CHILD);
    screening.run(children, slots, 0, 0, new WorkBudget());
    return screening.undecidedCount > 0;
  }

  @Test
  void agreesWithGrayCodePastTheOraclesReach() {
    for (long seed = 0; seed < 300; seed++) {
      RepairSystem system = Systems.flat(seed, 19);
      Planner planner = Planner.create().withDeduction(seed % 4 == 0);
      Oracles.assertClose(
          planner.plan(system).expectedCostGivenFault(),
          planner.withAlgorithm(Algorithm.GRAY).plan(system).expectedCostGivenFault(),
          Systems.describe(system, seed));
    }
  }

  @Test
  void theMaskedPathAgreesWithTheWideOneUpToItsFullWidth() {
    for (long seed = 0; seed < 2000; seed++) {
      RepairSystem system = Systems.flat(seed, 34);
      PlanTables tables = new PlanTables(system);
      tables.allocate(0);
      Children children = new Children();
      children.load(system.tree, 0, tables.cost);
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

  @Test
  void provesWideAssembliesOfEveryKind() {
    for (long seed = 0; seed < 200; seed++) {
      RepairSystem system = Systems.flat(seed, 300);
      Plan plain = Planner.create().plan(system);
      Plan deduced = Planner.create().withDeduction(true).plan(system);
      assertThat(plain.isOptimal() && deduced.isOptimal()).as("seed %d", seed).isTrue();
      assertThat(deduced.expectedCost()).isLessThanOrEqualTo(plain.expectedCost() * (1 + 1e-12));
    }
  }

  @Test
  void copiesAndIdenticalSiblingsGetTheBestCount() {
    int copies = 400;
    SystemBuilder siblings = RepairSystem.builder();
    for (int i = 0; i < copies; i++) {
      siblings.add("p" + i).replaceCost(100).inspectCost(95).failureProbability(0.002);
    }
    RepairSystem counted =
        RepairSystem.builder()
            .add("p")
            .quantity(copies)
            .replaceCost(100)
            .inspectCost(95)
            .failureProbability(0.002)
            .build();
    double best = Double.POSITIVE_INFINITY;
    for (int replaced = 0; replaced <= copies; replaced++) {
      double cost = 0;
      for (int fromEnd = 1; fromEnd <= copies; fromEnd++) {
        double reached = -Math.expm1(fromEnd * Math.log1p(-0.002));
        cost += fromEnd <= replaced ? 100 * reached : 95 * reached + 100 * 0.002;
      }
      best = Math.min(best, cost);
    }
    for (RepairSystem system : List.of(counted, siblings.build())) {
      Plan plan = Planner.create().withWorkLimit(20_000).plan(system);
      assertThat(plan.isOptimal()).isTrue();
      Oracles.assertClose(plan.expectedCost(), best, system.size());
    }
    assertThat(Planner.create().plan(counted).procedure(counted.root()).steps())
        .extracting(Step::action)
        .containsExactly(Action.INSPECT, Action.REPLACE);
  }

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
    PlanTables tables = new PlanTables(system);
    tables.allocate(0);
    BlockPlanner worker = new BlockPlanner(Kernels.create());
    worker.work.grant(2000L * twins);
    worker.planAssembly(Planner.create().withDeduction(true), tables, 0, 0, tables.cost);
    assertThat(worker.work.isExhausted()).isFalse();
    Oracles.assertClose(tables.cost[0], new DecimalOracle(system).optimum(true), twins);
  }

  @Test
  void nestedQuantitiesAreNotExpanded() {
    SystemBuilder builder = RepairSystem.builder().add("plant");
    builder.add("rack").parent("plant").quantity(1000).replaceCost(1e7).inspectCost(500);
    builder.add("board").parent("rack").quantity(1000).replaceCost(2000).inspectCost(20);
    builder
        .add("cell")
        .parent("board")
        .quantity(1000)
        .replaceCost(2)
        .inspectCost(1)
        .failureProbability(1e-10);
    Plan plan = Planner.create().withDeduction(true).plan(builder.build());
    assertThat(plan.isOptimal()).isTrue();
    assertThat(plan.system().size()).isEqualTo(4);
    Oracles.assertClose(
        plan.system().root().failureProbability(), -Math.expm1(1e9 * Math.log1p(-1e-10)), "p");
  }
}
