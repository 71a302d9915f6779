package org.repairplanner.engine.assembly;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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
 *
 * <p>Steps that go below the children do not fit the cells, and are kept as a {@link StepList}.
 */
public final class PlanTables {
  public final Tree tree;
  public final Schedule schedule;
  public final double[] cost;
  public final int[][] steps;

  /** The number of copies in each cell; null when the system has no copies. */
  final int @Nullable [][] counts;

  /** By assembly: the steps that stand in for its cells, if any do. */
  private final @Nullable StepList[] lists;

  private static final StepList[] NO_LISTS = {};

  /** Makes empty tables, for steps that may go into any subassembly or only into phantoms. */
  public PlanTables(Tree tree, Schedule schedule, boolean reachInside) {
    lists = reachInside || tree.hasPhantoms() ? new StepList[tree.assemblies()] : NO_LISTS;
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

  /** Gives an assembly these steps, unless replacing it whole is no dearer than they are. */
  public void choose(int assembly, double troubleshootCost, StepList list) {
    lists[assembly] = list;
    int block = schedule.blockOf(assembly);
    int first = firstCell(block, assembly);
    steps[block][first] &= ~StepCode.WHOLE;
    choose(assembly, troubleshootCost, steps[block], first);
  }

  /** Gives an assembly that has none yet these steps, whatever replacing it would cost. */
  public void keep(int assembly, double troubleshootCost, StepList list) {
    lists[assembly] = list;
    cost[assembly] = troubleshootCost;
  }

  public boolean replacesWhole(int assembly) {
    int block = schedule.blockOf(assembly);
    return (steps[block][firstCell(block, assembly)] & StepCode.WHOLE) != 0;
  }

  /** The steps for components that can fail, which are there even if it is replaced whole. */
  public StepList stepsOf(int assembly) {
    StepList list = assembly < lists.length ? lists[assembly] : null;
    if (list != null) {
      return list;
    }
    int block = schedule.blockOf(assembly);
    int end = firstCell(block, assembly + 1);
    IntArrayList codes = new IntArrayList();
    IntArrayList copies = new IntArrayList();
    for (int cell = firstCell(block, assembly); cell < end; cell++) {
      int code = steps[block][cell] & ~StepCode.WHOLE;
      int child = tree.firstChild[assembly] + StepCode.offset(code);
      if (code != StepCode.NONE && tree.failure[child] > 0) {
        codes.add(StepCode.of(child, StepCode.action(code)));
        copies.add(counts == null ? 1 : counts[block][cell]);
      }
    }
    return new StepList(codes.toIntArray(), copies.toIntArray());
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
