package org.repairplanner.engine.assembly;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * The arrays of a plan. Each assembly has a cost, and a <i>head</i> that says whether it is
 * replaced whole. Its steps are in the first of three places that has them:
 *
 * <ol>
 *   <li>a {@link StepList}, for steps that go below the children;
 *   <li>its head, as {@link PackedSteps}, if a kernel planned it;
 *   <li>a range of entries, with its {@link StepCode}s in order.
 * </ol>
 *
 * <p>An assembly has one entry per child. In a system with copies it has two per child and one
 * more, since copies may be split between inspecting, replacing and a last repair. A block's
 * entries are allocated when first needed, by the thread that plans it, so that zeroing them is
 * parallel too.
 */
public final class PlanTables {
  // The top bits of a head.
  private static final int WHOLE = 1 << 31;
  private static final int PACKED = 1 << 30;

  private static final StepList[] NO_LISTS = {};

  public final Tree tree;
  public final Schedule schedule;
  public final double[] cost;
  private final int[] heads;

  /** By block. */
  private final int[][] entries;

  /** The number of copies in each entry; null when the system has no copies. */
  final int @Nullable [][] counts;

  private final @Nullable StepList[] lists;

  /** Makes empty tables, for steps that may go into any subassembly or only into phantoms. */
  public PlanTables(Tree tree, Schedule schedule, boolean reachInside) {
    lists = reachInside || tree.hasPhantoms() ? new StepList[tree.assemblies()] : NO_LISTS;
    this.tree = tree;
    this.schedule = schedule;
    cost = new double[tree.assemblies()];
    heads = new int[tree.assemblies()];
    entries = new int[schedule.blocks()][];
    Arrays.fill(entries, StepCode.NO_ENTRIES);
    counts = tree.hasCopies() ? new int[schedule.blocks()][] : null;
  }

  /** A block's entries, which are allocated with its {@link #counts} if it has none yet. */
  public int[] entriesOf(int block) {
    if (entries[block].length == 0) {
      entries[block] = new int[firstEntry(block, schedule.blockStart(block + 1))];
      if (counts != null) {
        counts[block] = new int[entries[block].length];
      }
    }
    return entries[block];
  }

  /**
   * Where an assembly's entries start in its block's arrays. They end where the next one's start.
   */
  int firstEntry(int block, int assembly) {
    int origin = schedule.blockStart(block);
    int children = tree.firstChild[assembly] - tree.firstChild[origin];
    return counts == null ? children : 2 * children + assembly - origin;
  }

  /**
   * Makes room in its block's entries for so many steps on single copies, and returns the first.
   */
  public int reserveSingles(int block, int assembly, int steps) {
    int end = firstEntry(block, assembly + 1);
    if (counts != null) {
      Arrays.fill(counts[block], end - steps, end, 1);
    }
    return end - steps;
  }

  /** Makes an assembly's entries ready to be written again. */
  public void clearEntries(int block, int assembly) {
    Arrays.fill(
        entriesOf(block),
        firstEntry(block, assembly),
        firstEntry(block, assembly + 1),
        StepCode.NONE);
  }

  /** Lets an assembly's next steps go in its head or its entries. The tables must have lists. */
  public void dropList(int assembly) {
    lists[assembly] = null;
  }

  /**
   * The same plan for a frozen copy of the tree, which later changes to these tables leave alone.
   */
  public PlanTables copyFor(Tree frozen) {
    PlanTables copy = new PlanTables(frozen, schedule, true);
    System.arraycopy(cost, 0, copy.cost, 0, cost.length);
    System.arraycopy(heads, 0, copy.heads, 0, heads.length);
    System.arraycopy(lists, 0, copy.lists, 0, lists.length);
    for (int block = 0; block < entries.length; block++) {
      copy.entries[block] = entries[block].clone();
      if (counts != null && copy.counts != null && entries[block].length > 0) {
        copy.counts[block] = counts[block].clone();
      }
    }
    for (int assembly = 0; assembly < cost.length; assembly++) {
      if (frozen.failure[frozen.nodeOf[assembly]] == 0) {
        copy.choose(assembly, 0, StepList.EMPTY);
      }
    }
    return copy;
  }

  /** Gives an assembly the steps in its entries, unless replacing it whole is no dearer. */
  public void choose(int assembly, double troubleshootCost) {
    heads[assembly] = setCost(assembly, troubleshootCost);
  }

  /** Gives an assembly these steps, unless replacing it whole is no dearer. */
  public void choose(int assembly, double troubleshootCost, StepList list) {
    lists[assembly] = list;
    choose(assembly, troubleshootCost);
  }

  /** Gives an assembly these {@link PackedSteps}, unless replacing it whole is no dearer. */
  public void choosePacked(int assembly, double troubleshootCost, int steps) {
    heads[assembly] = setCost(assembly, troubleshootCost) | PACKED | steps;
  }

  /** Gives an assembly that has none yet these steps, whatever replacing it would cost. */
  public void keep(int assembly, double troubleshootCost, StepList list) {
    lists[assembly] = list;
    cost[assembly] = troubleshootCost;
  }

  public boolean replacesWhole(int assembly) {
    return (heads[assembly] & WHOLE) != 0;
  }

  /** The steps for components that can fail, which are there even if it is replaced whole. */
  public StepList stepsOf(int assembly) {
    StepList list = assembly < lists.length ? lists[assembly] : null;
    if (list != null) {
      return list;
    }
    return (heads[assembly] & PACKED) != 0 ? unpack(assembly) : readEntries(assembly);
  }

  /** The cost of the whole system, given a fault. */
  public double rootCost() {
    return cost[cost.length - 1];
  }

  private StepList unpack(int assembly) {
    int width = tree.width(assembly);
    int[] codes = new int[width];
    int size = 0;
    for (int place = 0; place < width; place++) {
      int child = tree.firstChild[assembly] + PackedSteps.offset(heads[assembly], place);
      if (tree.failure[child] > 0) {
        codes[size++] = StepCode.of(child, PackedSteps.action(heads[assembly], place, width));
      }
    }
    int[] copies = new int[size];
    Arrays.fill(copies, 1);
    return new StepList(Arrays.copyOf(codes, size), copies);
  }

  /** Steps are written from the last entry backwards, so the unused entries come first. */
  private StepList readEntries(int assembly) {
    int block = schedule.blockOf(assembly);
    int first = firstEntry(block, assembly);
    int end = firstEntry(block, assembly + 1);
    while (first < end && entries[block][first] == StepCode.NONE) {
      first++;
    }
    int[] codes = Arrays.copyOfRange(entries[block], first, end);
    int[] copies = new int[codes.length];
    for (int step = 0; step < codes.length; step++) {
      codes[step] += StepCode.of(tree.firstChild[assembly], StepCode.NONE);
      copies[step] = counts == null ? 1 : counts[block][first + step];
    }
    return new StepList(codes, copies);
  }

  /**
   * Section 6.1: an assembly is replaced whole unless troubleshooting it is cheaper. Returns {@link
   * #WHOLE} if it is, or 0.
   */
  private int setCost(int assembly, double troubleshootCost) {
    long troubleshoot = Double.doubleToRawLongBits(troubleshootCost);
    long replace = Double.doubleToRawLongBits(tree.replaceCost[tree.nodeOf[assembly]]);
    // Costs are not negative, so their bits order them. No branch: this one is a coin toss.
    long saving = troubleshoot - replace;
    long cheaper = saving >> 63;
    cost[assembly] = Double.longBitsToDouble(replace + (saving & cheaper));
    return WHOLE & ~(int) cheaper;
  }
}
