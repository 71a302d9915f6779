package org.repairplanner.engine.lanes;

import org.repairplanner.engine.assembly.PackedSteps;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * Feeds a run of the {@link Schedule} to a {@link LaneKernel}, up to {@value #LANES} assemblies at
 * a time, and puts its results in the plan.
 */
public final class LaneBatch {
  /** Long enough to hide the start of the scalar kernel's loops, short enough to stay in cache. */
  static final int LANES = 128;

  final RunChildren children = new RunChildren(LANES * LaneKernel.MAX_WIDTH);

  // By lane, for the kernel to fill in: Equation 10, and the steps as in PackedSteps.
  final double[] expectedCost = new double[LANES];
  final long[] steps = new long[LANES];

  int width;
  int count;
  boolean deduce;

  private final LaneKernel kernel;

  public LaneBatch(LaneKernel kernel) {
    this.kernel = kernel;
  }

  public void plan(PlanTables tables, int run, boolean deduceLast) {
    Schedule schedule = tables.schedule;
    width = schedule.runWidth[run];
    deduce = deduceLast;
    int end = schedule.runStart[run + 1];
    for (int first = schedule.runStart[run]; first < end; first += LANES) {
      count = Math.min(LANES, end - first);
      children.load(tables, first, count, schedule.holdsOnlyParts(run));
      kernel.solve(this);
      finish(tables, first);
    }
    children.release();
  }

  /** Plans one narrow assembly, with the same bits as in its run. */
  public void planAlone(PlanTables tables, int assembly, boolean deduceLast) {
    width = tables.tree.width(assembly);
    deduce = deduceLast;
    count = 1;
    children.load(tables, assembly, count, false);
    kernel.solve(this);
    finish(tables, assembly);
    children.release();
  }

  private void markRepairs() {
    for (int lane = 0; lane < count; lane++) {
      int last = lane * width + PackedSteps.offset((int) steps[lane], width - 1);
      double p = children.failure[children.start + last];
      boolean repairable =
          children.fixCost[children.fixStart + last] * p
              < children.replaceCost[children.start + last] * p;
      // The last step's own bit is cleared, so that it replaces what it cannot repair.
      steps[lane] &= ~(1L << (PackedSteps.BITS * (width - 1)));
      steps[lane] |= repairable ? PackedSteps.REPAIRS_LAST : 0;
    }
  }

  private void finish(PlanTables tables, int first) {
    if (deduce) {
      markRepairs();
    }
    Tree tree = tables.tree;
    for (int lane = 0; lane < count; lane++) {
      double broken = tree.failure[tree.nodeOf[first + lane]];
      tables.choosePacked(
          first + lane, broken == 0 ? 0 : expectedCost[lane] / broken, (int) steps[lane]);
    }
  }
}
