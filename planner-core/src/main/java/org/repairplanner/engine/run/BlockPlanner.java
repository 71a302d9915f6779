package org.repairplanner.engine.run;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.StepList;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.lanes.LaneBatch;
import org.repairplanner.engine.lanes.LaneKernel;
import org.repairplanner.engine.search.AutoSolver;
import org.repairplanner.engine.subsets.GraySolver;
import org.repairplanner.engine.subsets.PaperSolver;
import org.repairplanner.engine.tree.Members;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * Plans blocks and single assemblies on one thread, in scratch space that it keeps between plans.
 */
final class BlockPlanner {
  /** The search work that every assembly gets for each child, before the plan's limit is shared. */
  static final long WORK_PER_CHILD = 4096;

  /** Scratch space that grew for a wider assembly than this is not kept. */
  private static final int KEPT_WIDTH = 2048;

  private static final ThreadLocal<BlockPlanner> OF_THREAD =
      ThreadLocal.withInitial(BlockPlanner::new);

  final WorkBudget work = new WorkBudget();

  private final Members members = new Members();
  private final Children children = new Children();
  private final StepWriter sequence = new StepWriter();
  private final LaneBatch batch = new LaneBatch(LaneKernel.fastest());
  private final Solver auto = new AutoSolver(children);
  private final Solver gray = new GraySolver();
  private final Solver paper = new PaperSolver();

  static BlockPlanner acquire() {
    return OF_THREAD.get();
  }

  void release() {
    sequence.release();
    if (children.offset.length > KEPT_WIDTH) {
      OF_THREAD.remove();
    }
  }

  /** The work that an assembly may spend whatever other assemblies need. */
  static long allowance(RunSettings settings, Tree tree, int assembly) {
    return Math.min(settings.workLimit(), WORK_PER_CHILD * tree.width(assembly));
  }

  void planBlock(RunSettings settings, PlanTables tables, int block, UnprovenAssemblies unproven) {
    Schedule schedule = tables.schedule;

    boolean kernelFits = settings.solver() == SolverKind.AUTO && !tables.tree.productsUnderflow;
    for (int run = schedule.blockFirstRun[block]; run < schedule.blockFirstRun[block + 1]; run++) {
      if (kernelFits && schedule.isNarrow(run)) {
        batch.plan(tables, run, settings.deduce());
        continue;
      }
      for (int assembly = schedule.runStart[run];
          assembly < schedule.runStart[run + 1];
          assembly++) {
        work.grant(allowance(settings, tables.tree, assembly));
        if (planAssembly(settings, tables, block, assembly, tables.cost) > 0) {
          unproven.add(assembly);
        }
      }
    }
  }

  /**
   * Plans one assembly, whose cells are empty, from these costs of its subassemblies. Returns by
   * how much the cost that it stores may exceed the optimum.
   */
  double planAssembly(
      RunSettings settings, PlanTables tables, int block, int assembly, double[] costs) {
    if (tables.tree.holdsPhantom(assembly)) {
      return planThroughPhantoms(settings, tables, assembly, costs);
    }
    children.load(tables.tree, assembly, costs);
    sequence.start(tables, block, assembly, children);
    double gap = solver(settings).solve(children, settings.deduce(), work, sequence);
    tables.choose(assembly, sequence.costGivenFault());
    return excess(tables.cost[assembly], gap);
  }

  private double planThroughPhantoms(
      RunSettings settings, PlanTables tables, int assembly, double[] costs) {
    if (tables.tree.isUnplanned(assembly)) {
      tables.choose(assembly, 0, StepList.EMPTY);
      return 0;
    }
    members.listChildren(tables.tree, assembly);
    children.load(tables.tree, assembly, members, costs);
    sequence.startCut(children);
    double gap = solver(settings).solve(children, settings.deduce(), work, sequence);
    tables.choose(assembly, sequence.costGivenFault(), sequence.cutSteps());
    return excess(tables.cost[assembly], gap);
  }

  private Solver solver(RunSettings settings) {
    return settings.solver() == SolverKind.AUTO
        ? auto
        : settings.solver() == SolverKind.GRAY ? gray : paper;
  }

  /** By how much the chosen cost may exceed the optimum, if the latest steps have this gap. */
  private double excess(double chosen, double gap) {
    return gap == 0
        ? 0
        : Math.max(0, chosen - (sequence.costGivenFault() - sequence.givenFault(gap)));
  }
}
