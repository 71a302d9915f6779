package org.repairplanner.planner;

/**
 * Plans blocks and single assemblies on one thread, in scratch space that it keeps between plans.
 */
final class BlockPlanner {
  /** The search work that every assembly gets for each child, before the plan's limit is shared. */
  private static final long WORK_PER_CHILD = 4096;

  /** Scratch space that grew for a wider assembly than this is not kept. */
  private static final int KEPT_WIDTH = 2048;

  private static final ThreadLocal<BlockPlanner> OF_THREAD =
      ThreadLocal.withInitial(() -> new BlockPlanner(Kernels.create()));

  final WorkBudget work = new WorkBudget();

  private final Children children = new Children();
  private final StepWriter sequence = new StepWriter();
  private final LaneBatch batch;
  private final Solver auto = new AutoSolver(children);
  private final Solver gray = new GraySolver();
  private final Solver paper = new PaperSolver();

  BlockPlanner(LaneKernel kernel) {
    batch = new LaneBatch(kernel);
  }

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
  static long allowance(Planner planner, Tree tree, int assembly) {
    int width = tree.firstChild[assembly + 1] - tree.firstChild[assembly];
    return Math.min(planner.workLimit, WORK_PER_CHILD * width);
  }

  void planBlock(Planner planner, PlanTables tables, int block, UnprovenAssemblies unproven) {
    Schedule schedule = tables.schedule;
    tables.allocate(block);
    boolean kernelFits = planner.algorithm == Algorithm.AUTO && !tables.tree.productsUnderflow;
    for (int run = schedule.blockFirstRun[block]; run < schedule.blockFirstRun[block + 1]; run++) {
      if (kernelFits && schedule.runWidth[run] != Schedule.GENERAL) {
        batch.plan(tables, block, run, planner.deduce);
        continue;
      }
      for (int assembly = schedule.runStart[run];
          assembly < schedule.runStart[run + 1];
          assembly++) {
        work.grant(allowance(planner, tables.tree, assembly));
        if (planAssembly(planner, tables, block, assembly, tables.cost) > 0) {
          unproven.add(assembly);
        }
      }
    }
  }

  /**
   * Plans one assembly, whose cells are empty, from these costs of its subassemblies. Returns by
   * how much the cost that it stores may exceed the optimum.
   */
  double planAssembly(Planner planner, PlanTables tables, int block, int assembly, double[] costs) {
    children.load(tables.tree, assembly, costs);
    sequence.start(tables, block, assembly, children);
    Solver solver =
        planner.algorithm == Algorithm.AUTO
            ? auto
            : planner.algorithm == Algorithm.GRAY ? gray : paper;
    double gap = solver.solve(children, planner.deduce, work, sequence);
    double troubleshoot = sequence.costGivenFault();
    tables.choose(assembly, troubleshoot, tables.steps[block], tables.firstCell(block, assembly));
    return gap == 0
        ? 0
        : Math.max(0, tables.cost[assembly] - (troubleshoot - sequence.givenFault(gap)));
  }
}
