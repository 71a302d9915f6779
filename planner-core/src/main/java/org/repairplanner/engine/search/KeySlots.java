package org.repairplanner.engine.search;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.numeric.CopySums;
import org.repairplanner.engine.subsets.KeyRanker;
import org.repairplanner.engine.tree.Tree;

/**
 * The two places that each child can take in a sequence, sorted once by the key of Equation 9.
 *
 * <p>Slot 2i inspects child i, at the key lo = d·q/p, and slot 2i + 1 replaces it, at hi = c·q/p. A
 * strategy is a number of copies in each slot. A child with no real choice, because one action is
 * impossible or d ≥ c, has lo = hi. Equal keys keep the children's order.
 */
final class KeySlots {
  private static final KeyRanker RANKER = KeyRanker.fastest();

  int size;

  /** By position in the sorted order: the slot. */
  int[] order = {};

  /** By position: the key. */
  double[] key = {};

  /** By position: how far the key is above the one before. */
  double[] gapBelow = {};

  // By slot.
  int[] position = {};
  int[] copies = {};

  private long[] keys = {};
  private long[] scratch = {};
  private int[] inUse = {};
  private final long[] rankKeys = new long[KeyRanker.MAX_SIZE];
  private final long[] ranks = new long[KeyRanker.MAX_SIZE];

  static int child(int slot) {
    return slot >> 1;
  }

  void load(Children children) {
    size = 2 * children.size;
    if (order.length < size) {
      grow(Math.max(size, 2 * order.length));
    }
    for (int child = 0; child < children.size; child++) {
      double p = children.failure[child];
      double odds = (1 - p) / p;
      double replace = children.replaceCost[child];
      double inspect = children.inspectCost[child];
      double low = inspect < replace ? inspect : replace;
      double high = replace == Tree.IMPOSSIBLE ? inspect : replace;
      keys[2 * child] = Double.doubleToRawLongBits(low * odds);
      keys[2 * child + 1] = Double.doubleToRawLongBits(high * odds);
    }
    if (size > KeyRanker.MAX_SIZE || !rank()) {
      sort();
    }
  }

  /**
   * Returns false if the order is wrong, as it can be where keys differ only in their last bits.
   */
  private boolean rank() {
    for (int slot = 0; slot < size; slot++) {
      rankKeys[slot] = KeyRanker.key(Double.longBitsToDouble(keys[slot]), slot);
    }
    RANKER.rank(rankKeys, size, ranks);
    for (int slot = 0; slot < size; slot++) {
      int at = (int) ranks[slot];
      position[slot] = at;
      order[at] = slot;
      scratch[at] = keys[slot];
    }
    return measureGaps(scratch);
  }

  private void sort() {
    for (int slot = 0; slot < size; slot++) {
      scratch[slot] = slot;
    }
    LongArrays.quickSort(keys, scratch, 0, size);
    for (int at = 0; at < size; at++) {
      order[at] = (int) scratch[at];
      position[order[at]] = at;
    }
    measureGaps(keys);
  }

  /** Returns whether the keys ascend. */
  private boolean measureGaps(long[] sorted) {
    long previous = 0;
    long descents = 0;
    for (int at = 0; at < size; at++) {
      key[at] = Double.longBitsToDouble(sorted[at]);
      gapBelow[at] = key[at] - Double.longBitsToDouble(previous);
      descents |= sorted[at] - previous;
      previous = sorted[at];
    }
    return descents >= 0;
  }

  /** Inspects some of a child's copies, and replaces the rest. */
  void assign(int child, int inspected, int total) {
    copies[2 * child] = inspected;
    copies[2 * child + 1] = total - inspected;
  }

  /** Equation 10 for the assigned copies, before a last suspect broken with this probability. */
  double cost(Children children, double lastBroken) {
    double later = lastBroken;
    double cost = 0;
    for (int i = listInUse() - 1; i >= 0; i--) {
      int slot = inUse[i];
      cost += children.stepCost(child(slot), action(slot), copies[slot], later);
      later += CopySums.anyBroken(children.failure[child(slot)], copies[slot]) * (1 - later);
    }
    return cost;
  }

  /** Writes the assigned copies as steps. */
  void write(Children children, StepWriter out) {
    if (!children.hasCopies) {
      out.prependSingles(children, inUse, listInUse());
      return;
    }
    for (int i = listInUse() - 1; i >= 0; i--) {
      out.prepend(children, child(inUse[i]), action(inUse[i]), copies[inUse[i]]);
    }
  }

  private static int action(int slot) {
    return StepCode.INSPECT - (slot & 1);
  }

  /** Lists the slots that hold copies, without a branch: half of them do, in no pattern. */
  private int listInUse() {
    int count = 0;
    for (int at = 0; at < size; at++) {
      inUse[count] = order[at];
      count += -copies[order[at]] >>> 31;
    }
    return count;
  }

  private void grow(int capacity) {
    order = new int[capacity];
    key = new double[capacity];
    gapBelow = new double[capacity];
    position = new int[capacity];
    copies = new int[capacity];
    keys = new long[capacity];
    scratch = new long[capacity];
    inUse = new int[capacity];
  }
}
