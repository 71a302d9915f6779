package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.numeric.KeySorter;
import org.repairplanner.engine.tree.Tree;

/**
 * The two slots of up to 32 single copies, sorted once, so that a strategy is one long: a bit for
 * each slot in use. Bit 0 is the highest key, so the bits run from the last step to the first.
 *
 * <p>If something after a slot is broken with probability F, the slot costs {@code base + slope·F}
 * and passes on {@code p + q·F}.
 */
final class MaskedSlots {
  static final int MAX_SINGLES = Long.SIZE / 2;

  // Where a slot's values are in its record. One array needs fewer bounds checks than four.
  private static final int BASE = 0;
  private static final int SLOPE = 1;
  private static final int BROKEN = 2;
  private static final int OK = 3;
  private static final int RECORD = 4;

  /** A record for each bit. */
  private final double[] values = new double[Long.SIZE * RECORD];

  // By single: its bit when it is inspected, and when it is replaced.
  private final long[] inspectBit = new long[MAX_SINGLES];
  final long[] replaceBit = new long[MAX_SINGLES];

  private final int[] stepCode = new int[Long.SIZE];
  private final KeySorter order = new KeySorter();
  private final long[] flips = new long[Long.SIZE];
  private double bestCost;

  /**
   * Sorts by Equation 9. Among equal keys inspections come first, and then singles keep their
   * order, so the copies of a child make at most two steps.
   */
  void load(Children children, int[] childOf, int singles) {
    order.reserve(2 * singles);
    for (int single = 0; single < singles; single++) {
      int child = childOf[single];
      double p = children.failure[child];
      // Never zero, so that an impossible action has an infinite key even at p = 1.
      double odds = (1 - p) / p + Double.MIN_NORMAL;
      double low = children.inspectCost[child] * odds;
      double high = children.replaceCost[child] * odds;

      order.keys[single] = low;
      order.keys[singles + single] = high;
    }
    order.sort(2 * singles);
    for (int single = 0; single < singles; single++) {
      int child = childOf[single];
      double p = children.failure[child];
      int inspect = 2 * singles - 1 - order.places[single];
      int replace = 2 * singles - 1 - order.places[singles + single];
      set(inspect, p, children.inspectCost[child], children.fixCost[child]);
      set(replace, p, children.replaceCost[child], 0);
      stepCode[inspect] = StepCode.of(children.offset[child], StepCode.INSPECT);
      stepCode[replace] = StepCode.of(children.offset[child], StepCode.REPLACE);
      inspectBit[single] = 1L << inspect;
      replaceBit[single] = 1L << replace;
    }
  }

  /**
   * Returns the cheapest strategy that differs from {@code start} only in the given singles.
   *
   * <p>Subsets are visited in Gray-code order, so one XOR gives the next, and the first of equal
   * costs wins. Each is summed afresh: undoing a flip by dividing by q would drift, and fail at p =
   * 1. A strategy with an impossible step costs infinity or NaN, and never wins.
   */
  long search(long start, int singles, double lastBroken) {
    int count = 0;
    for (int rest = singles; rest != 0; rest &= rest - 1) {
      int single = Integer.numberOfTrailingZeros(rest);
      flips[count++] = inspectBit[single] | replaceBit[single];
    }
    long strategy = start;
    long best = start;
    double least = Tree.IMPOSSIBLE;
    for (int left = 1 << count; left > 0; left--) {
      double cost = cost(values, strategy, lastBroken);
      if (cost < least) {
        least = cost;
        best = strategy;
      }
      strategy ^= flips[Integer.numberOfTrailingZeros(left - 1)];
    }
    bestCost = least;
    return best;
  }

  /** Equation 10 for the strategy that the latest search returned. */
  double bestCost() {
    return bestCost;
  }

  void write(long strategy, StepWriter out) {
    double[] slots = values;
    double later = out.broken();
    double cost = 0;
    for (long rest = strategy; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      cost += slots[bit * RECORD + BASE] + slots[bit * RECORD + SLOPE] * later;
      later = slots[bit * RECORD + BROKEN] + slots[bit * RECORD + OK] * later;
      out.put(stepCode[bit], 1);
    }
    out.account(cost, later);
  }

  private void set(int bit, double p, double visit, double fix) {
    int at = bit * RECORD;
    values[at + OK] = 1 - p;
    values[at + BASE] = (visit + fix) * p;
    values[at + SLOPE] = visit * (1 - p);
    values[at + BROKEN] = p;
  }

  private static double cost(double[] slots, long strategy, double lastBroken) {
    double later = lastBroken;
    double cost = 0;
    for (long rest = strategy; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest) * RECORD;
      double ok = slots[at + OK];
      cost += slots[at + BASE] + slots[at + SLOPE] * later;
      later = slots[at + BROKEN] + ok * later;
    }
    return cost;
  }
}
