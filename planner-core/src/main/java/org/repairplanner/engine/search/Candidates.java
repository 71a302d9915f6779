package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.numeric.Branchless;
import org.repairplanner.engine.tree.Tree;

/**
 * The children that may be worth replacing although inspecting them is cheaper. They are three or
 * four in most assemblies of any width, unless siblings nearly tie.
 *
 * <p>This is the first test of {@link Screening}, made before any child has a second slot. Only the
 * integral of F up to each hi is needed, and bisection finds that sooner than sorting the hi would.
 * A last suspect can only raise F, so the result holds for deduction too.
 */
final class Candidates {
  /** In rising order. */
  int[] children = {};

  int count;

  // By child: the integral of F up to its lo and up to its hi, with the undecided inspected.
  // Further screening keeps them up to date for the children that it leaves undecided.
  double[] areaToLow = {};
  double[] areaToHigh = {};

  // By position: F just above the key, and its integral from the smallest key to this one.
  private double[] above = {};
  private double[] area = {};

  /** The slots must have just been loaded. */
  void find(Children all, KeySlots slots) {
    if (children.length <= slots.size) {
      grow(Math.max(slots.size + 1, 2 * children.length));
    }
    integrate(all.anyBroken(), slots);
    integrateToHighKeys(slots);
    int kept = 0;
    for (int child = 0; child < all.size; child++) {
      double replace = all.replaceCost[child];
      double inspect = all.inspectCost[child];
      double toLow = area[slots.firstPosition(child)];
      areaToLow[child] = toLow;
      children[kept] = child;
      if (inspect < replace && replace != Tree.IMPOSSIBLE) {
        kept += 1 - Branchless.countIfNegative(all.outlay(child) - (areaToHigh[child] - toLow));
      }
    }
    count = kept;
  }

  private void integrate(double[] broken, KeySlots slots) {
    double later = 0;
    double ok = 1;
    for (int at = slots.size - 1; at >= 0; at--) {
      above[at] = later;
      double p = broken[KeySlots.child(slots.order[at])];
      later += ok * p;
      ok *= 1 - p;
    }
    double[] key = slots.key;
    double sum = 0;
    for (int at = 1; at < slots.size; at++) {
      sum += above[at - 1] * (key[at] - key[at - 1]);
      area[at] = sum;
    }
  }

  /** A loop of its own, since with the test's arrays too it would run out of registers. */
  private void integrateToHighKeys(KeySlots slots) {
    int size = slots.size;
    double[] key = slots.key;
    double[] highKey = slots.highKey;
    double[] toKey = area;
    double[] slope = above;
    double[] result = areaToHigh;
    for (int child = 0; child < size; child++) {
      double hi = highKey[child];
      int at = lastBelow(key, size, hi);
      result[child] = toKey[at] + slope[at] * (hi - key[at]);
    }
  }

  /**
   * By bisection with no branch on the keys, and with its last three steps spelled out. Gives 0 if
   * no key is below the value.
   */
  private static int lastBelow(double[] keys, int size, double value) {
    long bits = Double.doubleToRawLongBits(value);
    int span = Integer.highestOneBit(size);
    int at = (size - span) & maskIfBelow(keys[size - span], bits);
    for (int step = span >> 1; step > 4; step >>= 1) {
      at += step & maskIfBelow(keys[at + step], bits);
    }
    at += span > 4 ? 4 & maskIfBelow(keys[at + 4], bits) : 0;
    at += span > 2 ? 2 & maskIfBelow(keys[at + 2], bits) : 0;
    return at + (span > 1 ? 1 & maskIfBelow(keys[at + 1], bits) : 0);
  }

  private static int maskIfBelow(double key, long bits) {
    return (int) ((Double.doubleToRawLongBits(key) - bits) >> 63);
  }

  private void grow(int capacity) {
    children = new int[capacity];
    areaToLow = new double[capacity];
    areaToHigh = new double[capacity];
    above = new double[capacity];
    area = new double[capacity];
  }
}
