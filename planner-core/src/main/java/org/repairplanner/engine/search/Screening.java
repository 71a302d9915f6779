package org.repairplanner.engine.search;

import static org.repairplanner.engine.numeric.Branchless.countIfNegative;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.Solver;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.numeric.Rounding;

/**
 * Decides most of the {@link Candidates} without search, in O(k) a pass.
 *
 * <p>Let F(t) be the probability that some other copy with a key above t is broken. Inspecting a
 * copy rather than replacing it changes the expected cost by p·(H − (c − d) − ∫F), integrated from
 * its lo to its hi. Inspecting others can only lower F. So inspection always pays if it pays in the
 * <i>low</i> scenario, where every undecided child is inspected, and never if it does not in the
 * <i>high</i> one, where every undecided child is replaced. The high scenario's F includes the copy
 * under test; taking it out turns that test into ∫F ≤ H·q, with no division.
 *
 * <p>The two tests take turns, since only each one's decisions can change the other's outcome. The
 * outcomes are coin tosses, so they are taken from sign bits and not branched on.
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

  /** The children still undecided, in rising order. {@link KeySlots} has them as inspected. */
  int[] undecided = {};

  int undecidedCount;

  private final Candidates candidates;

  /** No undecided child has a slot below this position. Most have high keys, so passes shorten. */
  private int floor;

  /** By position: the integral of one scenario's F from the smallest key to this one. */
  private double[] area = {};

  // By position: the probability that the slot holds a broken copy in each scenario.
  private double[] lowBroken = {};
  private double[] highBroken = {};

  Screening(Candidates candidates) {
    this.candidates = candidates;
  }

  /**
   * Marks every candidate undecided, once it has both slots. One copy of {@code last}, if there is
   * one, is left out.
   */
  void reset(Children children, KeySlots slots, int last) {
    if (area.length < slots.size) {
      grow(slots.order.length);
    }
    double[] broken = children.anyBroken();
    for (int child = 0; child < children.size; child++) {
      place(slots, child, children.copies[child], broken[child]);
    }
    if (last != Solver.NO_CHILD) {
      int others = children.copies[last] - 1;
      place(slots, last, others, children.anyBroken(last, others));
    }
    undecidedCount = 0;
    floor = slots.size;
    for (int i = 0; i < candidates.count; i++) {
      int child = candidates.children[i];
      undecided[undecidedCount] = child;
      undecidedCount += Integer.signum(slots.copies[2 * child]);
      floor = Math.min(floor, slots.position[2 * child]);
    }
  }

  private void place(KeySlots slots, int child, int copies, double broken) {
    int lo = slots.position[2 * child];
    int hi = slots.position[2 * child + 1];
    lowBroken[hi] = 0;
    lowBroken[lo] = broken;
    highBroken[lo] = 0;
    highBroken[hi] = broken;
    slots.assignFirst(child, copies);
  }

  /**
   * Screens until nothing changes, or few are left. The result holds for any last suspect whose
   * probability of being broken is between the two given. If the lower is 0, the first pass would
   * repeat that of {@link Candidates}, and is left out.
   */
  void run(Children children, KeySlots slots, double lastLow, double lastHigh, WorkBudget work) {
    if (lastLow > 0 && undecidedCount > 0) {
      decideInspected(children, slots, lastLow, work);
    }
    for (int round = 0; round < MAX_ROUNDS && undecidedCount > (round == 0 ? 0 : FEW); round++) {
      if (!decideReplaced(children, slots, lastHigh, work)
          || undecidedCount == 0
          || !decideInspected(children, slots, lastLow, work)) {
        return;
      }
    }
  }

  /** By position: the integral of the low scenario's F from the smallest key to this one. */
  double[] lowArea(KeySlots slots, double lastBroken) {
    integrate(lowBroken, slots, lastBroken, 0);
    return area;
  }

  /**
   * F is a sum, for its digits, beside a product for 1 − F, so each step waits on one operation.
   * The integral runs from the smallest key up, so that a huge key cannot swamp a small one.
   */
  private void integrate(double[] broken, KeySlots slots, double lastBroken, int from) {
    double[] result = area;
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

  /** Returns whether it decided any. */
  private boolean decideInspected(
      Children children, KeySlots slots, double lastBroken, WorkBudget work) {
    integrate(lowBroken, slots, lastBroken, floor);
    work.spend(slots.size);
    int kept = 0;
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < undecidedCount; i++) {
      int child = undecided[i];
      int lo = slots.position[2 * child];
      int hi = slots.position[2 * child + 1];
      int always = countIfNegative(children.outlay(child) - (area[hi] - area[lo]));
      candidates.areaToLow[child] = area[lo];
      candidates.areaToHigh[child] = area[hi];
      move(highBroken, hi, lo, always);
      undecided[kept] = child;
      kept += 1 - always;
      lowest = Math.min(lowest, lo | (-always >>> 1));
    }
    floor = lowest;
    return keep(kept);
  }

  /** Returns whether it decided any. */
  private boolean decideReplaced(
      Children children, KeySlots slots, double lastBroken, WorkBudget work) {
    integrate(highBroken, slots, lastBroken, floor);
    work.spend(slots.size);
    double error = Rounding.ofSum(slots.size);
    int kept = 0;
    for (int i = 0; i < undecidedCount; i++) {
      int child = undecided[i];
      int lo = slots.position[2 * child];
      int hi = slots.position[2 * child + 1];
      double most = (area[hi] - area[lo]) + error * area[lo];
      int maybe = countIfNegative(children.fixCost[child] * (1 - children.failure[child]) - most);
      move(lowBroken, lo, hi, 1 - maybe);
      int copies = slots.copies[2 * child];
      slots.assign(child, copies & -maybe, copies);
      undecided[kept] = child;
      kept += maybe;
    }
    return keep(kept);
  }

  private boolean keep(int count) {
    boolean fewer = count < undecidedCount;
    undecidedCount = count;
    return fewer;
  }

  /** Moves a child's probability to its other slot if the flag is 1. */
  private static void move(double[] broken, int from, int to, int flag) {
    double p = broken[from];
    broken[from] = 0;
    broken[from + ((to - from) & -flag)] = p;
  }

  private void grow(int capacity) {
    undecided = new int[capacity];
    area = new double[capacity];
    lowBroken = new double[capacity];
    highBroken = new double[capacity];
  }
}
