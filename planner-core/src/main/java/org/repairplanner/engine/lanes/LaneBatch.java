package org.repairplanner.engine.lanes;

import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * Feeds a run of the {@link Schedule} to a {@link LaneKernel}: up to {@value #LANES} assemblies at
 * a time, turned so that each child has a row and each assembly a lane.
 */
public final class LaneBatch {
  /** Long enough to hide the start of the scalar kernel's loops, short enough to stay in cache. */
  static final int LANES = 128;

  // By child, then by lane. Lanes past the count hold old values, and their results are ignored.
  final double[][] failure = new double[LaneKernel.MAX_WIDTH][LANES];
  final double[][] replaceCost = new double[LaneKernel.MAX_WIDTH][LANES];
  final double[][] inspectCost = new double[LaneKernel.MAX_WIDTH][LANES];

  /** H·p. */
  final double[][] fixTerm = new double[LaneKernel.MAX_WIDTH][LANES];

  /** By lane: Equation 10. */
  final double[] expectedCost = new double[LANES];

  int width;
  int count;
  boolean deduce;

  /** The plan's cells, for the kernel to write. */
  int[] cells = StepCode.NO_CELLS;

  int cellsEach;

  private int firstCell;

  private final LaneKernel kernel;

  public LaneBatch(LaneKernel kernel) {
    this.kernel = kernel;
  }

  int firstCell(int lane) {
    return firstCell + lane * cellsEach;
  }

  public void plan(PlanTables tables, int block, int run, boolean deduceLast) {
    Schedule schedule = tables.schedule;
    int end = schedule.runStart[run + 1];
    width = schedule.runWidth[run];
    deduce = deduceLast;
    cells = tables.steps[block];
    for (int first = schedule.runStart[run]; first < end; first += LANES) {
      count = Math.min(LANES, end - first);
      firstCell = tables.firstCell(block, first);
      cellsEach = tables.firstCell(block, first + 1) - firstCell;
      load(tables, tables.tree.firstChild[first], schedule.holdsOnlyParts(run));
      kernel.solve(this);
      if (deduce) {
        markRepairs();
      }
      finish(tables, first);
    }
    cells = StepCode.NO_CELLS;
  }

  private void load(PlanTables tables, int firstNode, boolean onlyParts) {
    Tree tree = tables.tree;
    boolean replaceOnly = onlyParts && tree.leafCost == tree.replaceCost;

    for (int child = 0; child < width; child++) {
      gather(tree, firstNode + child, failure[child], replaceCost[child], inspectCost[child]);
      double[] p = failure[child];
      double[] fix = fixTerm[child];
      if (replaceOnly) {
        multiply(fix, replaceCost[child], p, count);
      } else {
        for (int lane = 0, node = firstNode + child; lane < count; lane++, node += width) {
          fix[lane] = tree.fixCost(node, tables.cost) * p[lane];
        }
      }
      if (tree.hasPartThatCannotFail) {
        makeFreeIfSound(child);
      }
    }
  }

  private static void multiply(double[] result, double[] a, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = a[i] * b[i];
    }
  }

  private void gather(Tree tree, int firstNode, double[] p, double[] replace, double[] inspect) {
    double[] allFailure = tree.failure;
    double[] allReplace = tree.replaceCost;
    double[] allInspect = tree.inspectCost;
    int stride = width;
    int lanes = count;
    for (int lane = 0, node = firstNode; lane < lanes; lane++, node += stride) {
      p[lane] = allFailure[node];
      replace[lane] = allReplace[node];
      inspect[lane] = allInspect[node];
    }
  }

  /** A child that cannot fail gets a step that costs nothing, and that {@code Plan} leaves out. */
  private void makeFreeIfSound(int child) {
    for (int lane = 0; lane < count; lane++) {
      if (failure[child][lane] == 0) {
        replaceCost[child][lane] = 0;
        inspectCost[child][lane] = 0;
      }
    }
  }

  private void markRepairs() {
    for (int lane = 0; lane < count; lane++) {
      int cell = firstCell(lane) + width - 1;
      int child = StepCode.offset(cells[cell]);
      boolean repairable = fixTerm[child][lane] < replaceCost[child][lane] * failure[child][lane];
      cells[cell] = StepCode.of(child, repairable ? StepCode.REPAIR : StepCode.REPLACE);
    }
  }

  private void finish(PlanTables tables, int first) {
    Tree tree = tables.tree;
    for (int lane = 0; lane < count; lane++) {
      double broken = tree.failure[tree.nodeOf[first + lane]];
      tables.choose(
          first + lane, broken == 0 ? 0 : expectedCost[lane] / broken, cells, firstCell(lane));
    }
  }
}
