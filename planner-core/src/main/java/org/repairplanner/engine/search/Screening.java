package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.numeric.Rounding;

/**
 * Decides most children without search, in O(k) a pass.
 *
 * <p>Let F(t) be the probability that some other copy with a key above t is broken. Inspecting a
 * copy rather than replacing it changes the expected cost by p·(H − (c − d) − ∫F), integrated from
 * its lo to its hi. Inspecting others can only lower F. So inspection always pays if it pays in the
 * <i>low</i> scenario, where every undecided child is inspected, and never if it does not in the
 * <i>high</i> one, where every undecided child is replaced. The high scenario's F includes the copy
 * under test; taking it out turns that test into ∫F ≤ H·q, with no division.
 *
 * <p>The two tests take turns, since only each one's decisions can change the other's outcome. The
 * outcomes are coin tosses, so they are taken from sign bits and not branched on. The first two
 * passes settle every child whose lo is its hi.
 *
 * <p><b>Rounding.</b> An integral is a difference of two sums that run from the smallest key up, so
 * its error is a few roundings of ∫F from 0 to lo, and a wrong decision on n copies loses n·p times
 * that. The lemma behind this and every other bound is that, for any strategy,
 *
 * <pre>  Σ n·p·∫F from 0 to the child's own key  ≤  3 · the strategy's expected cost</pre>
 *
 * By parts, p·∫F is the child's own visit, c·q·F, plus what its faults add to the visits before it.
 * Inspecting an undecided copy costs d·F + H·p ≤ 2c·F, so the low scenario costs at most twice the
 * optimum, and all its wrong decisions together lose only a few roundings of that. The high
 * scenario can cost far more, so its test must clear its own error, or leave the child to search.
 */
final class Screening {
  /**
   * The undecided shrink geometrically. The cap keeps the worst case linear; search does the rest.
   */
  private static final int MAX_ROUNDS = 64;

  /** With so few children undecided, the search of pairs is quicker than another round. */
  private static final int FEW = 3;

  /** The children still undecided. In {@link KeySlots} they are assigned as inspected. */
  int[] undecided = {};

  int undecidedCount;

  /** No undecided child has a slot below this position. Most have high keys, so passes shorten. */
  private int floor;

  /** By position: the integral of one scenario's F from the smallest key to this one. */
  private double[] lowArea = {};

  private double[] highArea = {};

  /** Whether {@link #lowArea} holds for the decisions so far, from {@link #floor} on. */
  private boolean lowAreaHolds;

  // By position: the probability that the slot holds a broken copy in each scenario.
  private double[] lowBroken = {};
  private double[] highBroken = {};

  /** Marks every child undecided. One copy of {@code last}, if there is one, is left out. */
  void reset(Children children, KeySlots slots, int last) {
    if (lowArea.length < slots.size) {
      grow(slots.order.length);
    }
    double[] broken = children.anyBroken();
    for (int child = 0; child < children.size; child++) {
      open(slots, child, children.copies[child], broken[child]);
      undecided[child] = child;
    }
    if (last != Solver.NO_CHILD) {
      int others = children.copies[last] - 1;
      open(slots, last, others, children.anyBroken(last, others));
    }
    undecidedCount = children.size;
    floor = 0;
    if (last != Solver.NO_CHILD && children.copies[last] == 1) {
      undecidedCount--;
      System.arraycopy(undecided, last + 1, undecided, last, undecidedCount - last);
    }
  }

  private void open(KeySlots slots, int child, int copies, double broken) {
    int lo = slots.position[2 * child];
    int hi = slots.position[2 * child + 1];
    lowBroken[lo] = broken;
    lowBroken[hi] = 0;
    highBroken[lo] = 0;
    highBroken[hi] = broken;
    slots.assign(child, copies, copies);
  }

  /**
   * Screens until nothing changes, or few are left. The result holds for any last suspect whose
   * probability of being broken is between the two given.
   */
  void run(Children children, KeySlots slots, double lastLow, double lastHigh, WorkBudget work) {
    lowAreaHolds = false;
    for (int round = 0; round < MAX_ROUNDS && undecidedCount > (round == 0 ? 0 : FEW); round++) {
      int before = undecidedCount;
      integrate(lowBroken, slots, lastLow, floor, lowArea);
      decideInspected(children, slots);
      work.spend(slots.size);
      lowAreaHolds = true;
      if (undecidedCount == 0 || (undecidedCount == before && round > 0)) {
        return;
      }
      before = undecidedCount;
      integrate(highBroken, slots, lastHigh, floor, highArea);
      decideReplaced(children, slots);
      work.spend(slots.size);
      lowAreaHolds = undecidedCount == before;
      if (lowAreaHolds) {
        return;
      }
    }
  }

  /** By position: the integral of the low scenario's F from the smallest key to this one. */
  double[] lowArea(KeySlots slots, double lastBroken) {
    integrate(lowBroken, slots, lastBroken, 0, lowArea);
    return lowArea;
  }

  /** The same for the latest run, but only from the lowest slot of an undecided child on. */
  double[] lowAreaOfUndecided(KeySlots slots, double lastBroken) {
    if (!lowAreaHolds) {
      integrate(lowBroken, slots, lastBroken, floor, lowArea);
    }
    return lowArea;
  }

  /**
   * F is a sum, for its digits, beside a product for 1 − F, so each step waits on one operation.
   * The integral runs from the smallest key up, so that a huge key cannot swamp a small one.
   */
  private void integrate(
      double[] broken, KeySlots slots, double lastBroken, int from, double[] result) {
    double[] key = slots.key;
    int size = slots.size;
    double later = lastBroken;
    double ok = 1 - lastBroken;
    for (int at = size - 1; at > from; at--) {
      later += ok * broken[at];
      ok *= 1 - broken[at];
      result[at] = later * (key[at] - key[at - 1]);
    }

    double sum = 0;
    result[from] = 0;
    for (int at = from + 1; at < size; at++) {
      sum += result[at];
      result[at] = sum;
    }
  }

  private void decideInspected(Children children, KeySlots slots) {
    double[] area = lowArea;
    int kept = 0;
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < undecidedCount; i++) {
      int child = undecided[i];
      int lo = slots.position[2 * child];
      int hi = slots.position[2 * child + 1];
      double outlay =
          (children.fixCost[child] - children.replaceCost[child]) + children.inspectCost[child];
      int always = isNegative(outlay - (area[hi] - area[lo]));
      move(highBroken, hi, lo, always);
      undecided[kept] = child;
      kept += 1 - always;
      lowest = Math.min(lowest, lo | (-always >>> 1));
    }
    undecidedCount = kept;
    floor = lowest;
  }

  private void decideReplaced(Children children, KeySlots slots) {
    double[] area = highArea;
    double error = Rounding.ofSum(slots.size);
    int kept = 0;
    for (int i = 0; i < undecidedCount; i++) {
      int child = undecided[i];
      int lo = slots.position[2 * child];
      int hi = slots.position[2 * child + 1];
      // With no choice, lo is hi and the difference is exactly 0.
      int choice = isNegative(children.inspectCost[child] - children.replaceCost[child]);
      double most = (area[hi] - area[lo]) + error * area[lo] * choice;
      int maybe = isNegative(children.fixCost[child] * (1 - children.failure[child]) - most);
      move(lowBroken, lo, hi, 1 - maybe);
      int copies = slots.copies[2 * child];
      slots.assign(child, copies & -maybe, copies);
      undecided[kept] = child;
      kept += maybe;
    }
    undecidedCount = kept;
  }

  /** Moves a child's probability to its other slot if the flag is 1. */
  private static void move(double[] broken, int from, int to, int flag) {
    double p = broken[from];
    broken[from] = 0;
    broken[from + ((to - from) & -flag)] = p;
  }

  private static int isNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  private void grow(int capacity) {
    undecided = new int[capacity / 2];
    lowArea = new double[capacity];
    highArea = new double[capacity];
    lowBroken = new double[capacity];
    highBroken = new double[capacity];
  }
}
