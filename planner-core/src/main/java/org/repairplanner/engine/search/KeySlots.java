package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.order.KeySorter;
import org.repairplanner.engine.tree.Tree;

/**
 * The two places that each child can take in a sequence, sorted once by the key of Equation 9.
 *
 * <p>Slot 2i inspects child i, at the key lo = d·q/p, and slot 2i + 1 replaces it, at hi = c·q/p. A
 * strategy is a number of copies in each slot. A child with no real choice, because one action is
 * impossible or d ≥ c, has lo = hi. Equal keys keep the children's order.
 */
final class KeySlots {
  int size;

  /** By position in the sorted order: the slot. */
  int[] order = {};

  /** By position: the key. */
  double[] key = {};

  // By slot.
  int[] position = {};
  int[] copies = {};

  private final KeySorter sorter = new KeySorter();
  private int[] inUse = {};

  static int child(int slot) {
    return slot >> 1;
  }

  void load(Children children) {
    size = 2 * children.size;
    if (order.length < size) {
      grow(Math.max(size, 2 * order.length));
    }
    children.sumCopies();
    double[] keys = sorter.keys;
    for (int child = 0; child < children.size; child++) {
      double p = children.failure[child];
      double odds = (1 - p) / p;
      double replace = children.replaceCost[child];
      double inspect = children.inspectCost[child];
      double low = inspect < replace ? inspect : replace;
      double high = replace == Tree.IMPOSSIBLE ? inspect : replace;
      keys[2 * child] = low * odds;
      keys[2 * child + 1] = high * odds;
    }
    sorter.sort(size);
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
      int child = child(slot);
      int count = copies[slot];
      cost += children.visitCost(child, slot & 1, count, children.reached(child, count, later));
      later += children.anyBroken(child, count) * (1 - later);
    }
    return cost;
  }

  /** Writes the assigned copies as steps. */
  void write(Children children, StepWriter out) {
    if (children.hasCopies) {
      out.prependCopies(children, inUse, listInUse(), copies);
    } else {
      out.prependSingles(children, inUse, listInUse());
    }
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
    sorter.reserve(capacity);
    order = sorter.items;
    key = sorter.sorted;
    position = sorter.places;
    copies = new int[capacity];
    inUse = new int[capacity];
  }
}
