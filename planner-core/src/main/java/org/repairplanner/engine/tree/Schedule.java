package org.repairplanner.engine.tree;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The order in which assemblies are planned. It depends on the shape of the tree alone.
 *
 * <ul>
 *   <li>A <i>run</i> is a range of assemblies of which none holds another, and that either all have
 *       the same width or are all {@link #GENERAL}. Vector lanes share a run.
 *   <li>A <i>block</i> is a range of runs that covers a few thousand nodes of connected subtrees.
 *       One thread plans it while it is in cache.
 *   <li>A <i>tier</i> is a range of blocks that depend only on earlier tiers. Threads share a tier.
 * </ul>
 *
 * <p>Each array of starts has one more entry than it has ranges.
 */
public final class Schedule {
  /** A kernel's terms double with each child; from 7 on, screening beats the scalar kernel. */
  public static final int MAX_NARROW_WIDTH = 6;

  /** Up to here, a lane has a bit of a long for each child. */
  public static final int MAX_RUN_WIDTH = Long.SIZE;

  /**
   * In {@link #runWidth}: wider than that, with copies or phantoms among the children, or marked by
   * evidence.
   */
  public static final int GENERAL = 0;

  public final int[] runStart;
  public final int[] runWidth;
  public final int[] blockFirstRun;
  public final int[] tierFirstBlock;

  /** The runs whose assemblies have no subassemblies. */
  private final BitSet runsOfParts;

  public Schedule(
      int[] runStart,
      int[] runWidth,
      int[] blockFirstRun,
      int[] tierFirstBlock,
      BitSet runsOfParts) {
    this.runsOfParts = runsOfParts;
    this.runStart = runStart;
    this.runWidth = runWidth;
    this.blockFirstRun = blockFirstRun;
    this.tierFirstBlock = tierFirstBlock;
  }

  /** Whether a kernel can plan the run. */
  public boolean isNarrow(int run) {
    return runWidth[run] != GENERAL && runWidth[run] <= MAX_NARROW_WIDTH;
  }

  public boolean holdsOnlyParts(int run) {
    return runsOfParts.get(run);
  }

  public int blocks() {
    return blockFirstRun.length - 1;
  }

  /** The first assembly of a block; for {@link #blocks()}, the number of assemblies. */
  public int blockStart(int block) {
    return runStart[blockFirstRun[block]];
  }

  public int blockOf(int assembly) {
    int found = Arrays.binarySearch(runStart, assembly);
    found = Arrays.binarySearch(blockFirstRun, found >= 0 ? found : -found - 2);
    return found >= 0 ? found : -found - 2;
  }
}
