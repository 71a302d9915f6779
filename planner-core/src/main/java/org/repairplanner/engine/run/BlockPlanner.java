package org.repairplanner.engine.run;

import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.StepList;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.assembly.Threads;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.lanes.LaneBatch;
import org.repairplanner.engine.lanes.LaneKernel;
import org.repairplanner.engine.lanes.LaneScreen;
import org.repairplanner.engine.numeric.VectorSupport;
import org.repairplanner.engine.search.AutoSolver;
import org.repairplanner.engine.search.GraySolver;
import org.repairplanner.engine.search.PaperSolver;
import org.repairplanner.engine.tree.Members;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * Plans blocks and single assemblies on one thread, in scratch space that it keeps between plans.
 */
final class BlockPlanner {
  /** The search work that every assembly gets for each child, before the plan's limit is shared. */
  static final long WORK_PER_CHILD = 4096;

  /** Fewer assemblies than this are solved sooner than a vector of them is screened. */
  private static final int LEAST_SCREENED = 4;

  /** Scratch space that grew for a wider assembly than this is not kept. */
  private static final int KEPT_WIDTH = 2048;

  private static final ThreadLocal<BlockPlanner> OF_THREAD =
      ThreadLocal.withInitial(BlockPlanner::new);

  final WorkBudget work = new WorkBudget();

  private final Members members = new Members();
  private final Children children = new Children();
  private final StepWriter sequence = new StepWriter();
  private final LaneBatch batch = new LaneBatch(LaneKernel.fastest());
  private final @Nullable LaneScreen screen = VectorSupport.BITS > 0 ? new LaneScreen() : null;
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
    Threads.checkNotStopped();
    Schedule schedule = tables.schedule;
    boolean fast = settings.solver() == SolverKind.AUTO;
    for (int run = schedule.blockFirstRun[block]; run < schedule.blockFirstRun[block + 1]; run++) {
      if (fast && schedule.isNarrow(run) && suitsKernels(settings, tables.tree)) {
        batch.plan(tables, run, settings.deduce());
        continue;
      }
      int next = schedule.runStart[run];
      if (fast
          && screen != null
          && !schedule.isNarrow(run)
          && LaneScreen.suits(tables, run, settings.deduce())) {
        next = screenRun(screen, settings, tables, block, run, unproven);
      }
      for (; next < schedule.runStart[run + 1]; next++) {
        solve(settings, tables, block, next, unproven);
      }
    }
  }

  /**
   * Screens a run in lanes for as long as that clears a third of them. Returns the first assembly
   * that is left.
   */
  private int screenRun(
      LaneScreen lanes,
      RunSettings settings,
      PlanTables tables,
      int block,
      int run,
      UnprovenAssemblies unproven) {
    int next = tables.schedule.runStart[run];
    int end = tables.schedule.runStart[run + 1];
    int credit = 0;
    while (credit >= 0 && end - next >= LEAST_SCREENED) {
      int count = Math.min(LaneScreen.LANES, end - next);
      long clear = lanes.plan(tables, block, run, next, count);
      credit += 3 * Long.bitCount(clear) - count;
      for (int lane = 0; lane < count; lane++, next++) {
        if ((clear >>> lane & 1) == 0) {
          solve(settings, tables, block, next, unproven);
        }
      }
    }
    return next;
  }

  private void solve(
      RunSettings settings,
      PlanTables tables,
      int block,
      int assembly,
      UnprovenAssemblies unproven) {
    work.grant(allowance(settings, tables.tree, assembly));
    if (planAssembly(settings, tables, block, assembly, tables.cost) > 0) {
      unproven.add(assembly);
    }
  }

  /**
   * Plans one assembly, whose entries are empty, from these costs of its subassemblies. Returns by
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

  /**
   * Plans an assembly again after a change, by the method that a fresh plan would use, with the
   * work that was granted. Returns a lower bound on its cost.
   */
  double replan(RunSettings settings, PlanTables tables, int assembly, double[] costs) {
    tables.dropList(assembly);
    if (costs == tables.cost
        && suitsKernels(settings, tables.tree)
        && isNarrow(tables.tree, assembly)) {
      batch.planAlone(tables, assembly, settings.deduce());
      return tables.cost[assembly];
    }
    int block = tables.schedule.blockOf(assembly);
    tables.clearEntries(block, assembly);
    double gap = planAssembly(settings, tables, block, assembly, costs);
    return Math.max(0, tables.cost[assembly] - gap);
  }

  /** The kernels do not guard against underflow, and take it that any child may be deduced. */
  private static boolean suitsKernels(RunSettings settings, Tree tree) {
    return !tree.productsUnderflow && !(settings.deduce() && tree.confirms());
  }

  /** What the schedule would say. It was made before the changes, which may have made phantoms. */
  private static boolean isNarrow(Tree tree, int assembly) {
    boolean narrow =
        tree.width(assembly) <= Schedule.MAX_NARROW_WIDTH
            && !tree.holdsPhantom(assembly)
            && !tree.isKnownBroken(tree.nodeOf[assembly]);
    for (int child = tree.firstChild[assembly];
        narrow && child < tree.firstChild[assembly + 1];
        child++) {
      narrow = tree.quantity(child) == 1;
    }
    return narrow;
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
