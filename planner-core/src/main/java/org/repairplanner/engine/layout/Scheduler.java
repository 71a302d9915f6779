package org.repairplanner.engine.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.repairplanner.engine.tree.Schedule;

/**
 * Cuts a {@link Hierarchy} into the tiers, blocks and runs of a {@link Schedule}.
 *
 * <p>From the bottom up, an assembly joins the highest tier among its children unless its connected
 * piece of that tier would pass {@link #BLOCK_NODES}; then it starts the next tier. Pieces are
 * packed into blocks, and one radix sort orders assemblies by block, height in their piece, and
 * width. Assemblies are named here by their position in {@link Hierarchy#bottomUp}.
 */
final class Scheduler {
  /** At 32 bytes a node a block fits in L2, and a million nodes give threads over 50 to share. */
  private static final int BLOCK_NODES = 1 << 13;

  // A sort key, from the top: block, height, run width, position.
  private static final int POSITION_BITS = 25;
  private static final int WIDTH_BITS = 7;
  private static final int BLOCK_SHIFT = POSITION_BITS + WIDTH_BITS + 14;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;

  private final Hierarchy hierarchy;
  private final int count;
  private final int[] tier;
  private final int[] height;
  private final int[] pieceNodes;
  private final IntArrayList tierFirstBlock = new IntArrayList();
  private final long[] keys;

  Scheduler(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    count = hierarchy.bottomUp.length;
    tier = new int[count];
    height = new int[count];
    pieceNodes = new int[count];
    cutIntoPieces();
    keys = sortedKeys(packIntoBlocks());
  }

  /** The row of the assembly that is planned at this turn. */
  int rowAt(int turn) {
    return hierarchy.bottomUp[(int) (keys[turn] & POSITION_MASK)];
  }

  Schedule schedule() {
    IntArrayList runStart = new IntArrayList();
    IntArrayList runWidth = new IntArrayList();
    IntArrayList blockFirstRun = new IntArrayList();
    BitSet runsOfParts = new BitSet();
    for (int turn = 0; turn < count; turn++) {
      long changed = turn == 0 ? -1 : keys[turn] ^ keys[turn - 1];
      if (changed >>> BLOCK_SHIFT != 0) {
        blockFirstRun.add(runStart.size());
      }
      if (changed >>> POSITION_BITS != 0) {
        int assembly = (int) (keys[turn] & POSITION_MASK);
        runsOfParts.set(runStart.size(), tier[assembly] == 0 && height[assembly] == 0);
        runStart.add(turn);
        runWidth.add((int) (keys[turn] >>> POSITION_BITS) & ((1 << WIDTH_BITS) - 1));
      }
    }
    blockFirstRun.add(runStart.size());
    runStart.add(count);
    return new Schedule(
        runStart.toIntArray(),
        runWidth.toIntArray(),
        blockFirstRun.toIntArray(),
        tierFirstBlock.toIntArray(),
        runsOfParts);
  }

  private void cutIntoPieces() {
    for (int i = 0; i < count; i++) {
      int width = hierarchy.width[hierarchy.bottomUp[i]];
      if (pieceNodes[i] > 0 && pieceNodes[i] + width > BLOCK_NODES) {
        startTier(i, tier[i] + 1);
      }
      pieceNodes[i] += width;
      if (i < count - 1) {
        int parent = hierarchy.parentPosition(i);
        if (tier[i] > tier[parent]) {
          startTier(parent, tier[i]);
        }
        if (tier[i] == tier[parent]) {
          pieceNodes[parent] += pieceNodes[i];
          height[parent] = Math.max(height[parent], height[i] + 1);
        }
      }
    }
  }

  private void startTier(int assembly, int newTier) {
    tier[assembly] = newTier;
    pieceNodes[assembly] = 0;
    height[assembly] = 0;
  }

  private boolean topsItsPiece(int assembly) {
    return assembly == count - 1 || tier[hierarchy.parentPosition(assembly)] != tier[assembly];
  }

  private int[] packIntoBlocks() {
    int[] tops = IntStream.range(0, count).filter(this::topsItsPiece).toArray();
    IntArrays.radixSortIndirect(tops, tier, true);
    int[] block = new int[count];
    int blocks = 0;
    int filled = 0;
    for (int top : tops) {
      boolean newTier = tier[top] == tierFirstBlock.size();
      if (newTier) {
        tierFirstBlock.add(blocks);
      }
      if (newTier || filled >= BLOCK_NODES) {
        blocks++;
        filled = 0;
      }
      block[top] = blocks - 1;
      filled += pieceNodes[top];
    }
    tierFirstBlock.add(blocks);
    for (int i = count - 1; i >= 0; i--) {
      if (!topsItsPiece(i)) {
        block[i] = block[hierarchy.parentPosition(i)];
      }
    }
    return block;
  }

  private long[] sortedKeys(int[] block) {
    ComponentColumns rows = hierarchy.rows;
    BitSet general = new BitSet();
    for (int row = 0; row < rows.quantity.size(); row++) {
      if (rows.quantity(row) > 1) {
        general.set(hierarchy.position[rows.parent.getInt(row)]);
      }
    }
    for (int i = 0; i < count - 1; i++) {
      if (rows.lacksCosts(hierarchy.bottomUp[i])) {
        general.set(hierarchy.parentPosition(i));
      }
    }
    long[] sorted = new long[count];
    for (int i = 0; i < count; i++) {
      int width = hierarchy.width[hierarchy.bottomUp[i]];
      int runWidth = width > Schedule.MAX_RUN_WIDTH || general.get(i) ? Schedule.GENERAL : width;
      long run = ((long) height[i] << WIDTH_BITS) | runWidth;
      sorted[i] = ((long) block[i] << BLOCK_SHIFT) | (run << POSITION_BITS) | i;
    }
    LongArrays.radixSort(sorted);
    return sorted;
  }
}
