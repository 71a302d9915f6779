package org.repairplanner.engine.assembly;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * The arrays of a plan: a cost for each assembly, and a range of cells that holds its {@link
 * StepCode}s in order.
 *
 * <p>An assembly has one cell per child. In a system with copies it has two per child and one more,
 * since copies may be split between inspecting, replacing and a last repair. Each block has its own
 * arrays, allocated by the thread that plans it, so that zeroing them is parallel too.
 */
public final class PlanTables {
  public final Tree tree;
  public final Schedule schedule;
  public final double[] cost;
  public final int[][] steps;

  /** The number of copies in each cell; null when the system has no copies. */
  public final int @Nullable [][] counts;

  public PlanTables(Tree tree, Schedule schedule) {
    this.tree = tree;
    this.schedule = schedule;
    cost = new double[tree.assemblies()];
    steps = new int[schedule.blocks()][];
    counts = tree.hasCopies() ? new int[schedule.blocks()][] : null;
  }

  public void allocate(int block) {
    int cells = firstCell(block, schedule.blockStart(block + 1));
    steps[block] = new int[cells];
    if (counts != null) {
      counts[block] = new int[cells];
      Arrays.fill(counts[block], 1);
    }
  }

  /** Where an assembly's cells start in its block's arrays. They end where the next one's start. */
  public int firstCell(int block, int assembly) {
    int origin = schedule.blockStart(block);
    int children = tree.firstChild[assembly] - tree.firstChild[origin];
    return counts == null ? children : 2 * children + assembly - origin;
  }

  /** The cost of the whole system, given a fault. */
  public double rootCost() {
    return cost[cost.length - 1];
  }

  /** Section 6.1: an assembly is replaced whole unless troubleshooting it is cheaper. */
  public void choose(int assembly, double troubleshootCost, int[] cells, int firstCell) {
    double replaceCost = tree.replaceCost[tree.nodeOf[assembly]];
    long troubleshoot = Double.doubleToRawLongBits(troubleshootCost);
    long replace = Double.doubleToRawLongBits(replaceCost);
    // Costs are not negative, so their bits order them. No branch: this one is a coin toss.
    long saving = troubleshoot - replace;
    long cheaper = saving >> 63;
    cost[assembly] = Double.longBitsToDouble(replace + (saving & cheaper));
    cells[firstCell] |= StepCode.WHOLE & ~(int) cheaper;
  }
}
