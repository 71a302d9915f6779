package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.numeric.Branchless;
import org.repairplanner.engine.numeric.CopySums;

/**
 * Searches the few copies that {@link Screening} leaves, with a bound from their pairs.
 *
 * <p>Start with all of them inspected, and ask which to replace instead. Say that replacing copy A
 * alone changes the cost by −5, and copy B alone by −3. Those are their <i>gains</i>. Replacing
 * both changes it not by −8 but by, say, −6: each moves later in the order, and so makes the
 * other's dear step likelier to be reached. That 2 is their <i>clash</i>. It is the product of
 * their probabilities and of ∫(1 − F) over the keys that both move past, and is never negative.
 *
 * <p>So gains and clashes give the exact change for one or two copies. With more, the clash of a
 * pair counts only while the copies that were replaced before them work. It shrinks at most by the
 * product of those copies' q, which gives a lower bound. That is close for near ties and for rare
 * faults.
 *
 * <p>A node adds one copy to the set, and keeps as candidates only those that may still gain. That
 * takes one term for each candidate, where a node of {@link BranchAndBound} takes several passes
 * with exponentials. A set is priced only if its bound beats the best so far. The search gives up
 * after about the work that branch and bound needs to start.
 *
 * <p><b>Rounding.</b> The lemma in {@code Screening} covers the gains. A clash is known to a few
 * roundings of p·p·hi for the lower hi, which is at most the larger of the two c·p. An undecided
 * copy has c ≤ d + H, so every plan pays that.
 */
final class PairSearch {
  private static final int MAX_UNITS = 64;
  private static final int WORK_PER_UNIT = 768;
  private static final int WORK_PER_NODE = 8;

  // Among more than CROWD units that all clash, it is hopeless if more than FEW are worth
  // replacing.
  private static final int CROWD = 18;
  private static final int FEW = 5;

  /** The search never gives up on this many. {@code LaneScreen} relies on that. */
  private static final int ALWAYS_SOLVED = 8;

  private final Children children;
  private final KeySlots slots;
  private final Screening screening;

  // A unit is one copy. They are sorted by gain, so twins are neighbours.
  private int units;
  private final int[] childOf = new int[MAX_UNITS];

  private final double[] failure = new double[MAX_UNITS];

  // By unit: ∫(1 − F) up to its lo, and up to its hi.
  private final double[] soundToLow = new double[MAX_UNITS];
  private final double[] soundToHigh = new double[MAX_UNITS];

  /** By unit: the first unit that it is interchangeable with. */
  private final int[] kind = new int[MAX_UNITS];

  /** By pair, the earlier unit first. */
  private final double[] clash = new double[MAX_UNITS * MAX_UNITS];

  /** By number of other units: at least what a unit's clashes with them add up to. */
  private final double[] leastClashes = new double[MAX_UNITS];

  // The candidates of the nodes on the path, one list after another, and at least what each adds.
  private final int[] candidate = new int[MAX_UNITS * (MAX_UNITS + 1) / 2 + 1];
  private final double[] gain = new double[candidate.length];

  private double lastBroken;

  /** The cost with every unit inspected; NaN until it is needed. */
  private double allInspected;

  private double bestChange;

  /** The best set so far, with a bit for each unit that it replaces. */
  private long best;

  private long workLeft;

  PairSearch(Children children, KeySlots slots, Screening screening) {
    this.children = children;
    this.slots = slots;
    this.screening = screening;
  }

  /** Assigns the undecided copies at the least cost, or returns false and leaves them inspected. */
  boolean solve(double lastSuspectBroken, WorkBudget work) {
    lastBroken = lastSuspectBroken;
    if (screening.undecidedCount > MAX_UNITS) {
      return false;
    }
    work.spend(2L * slots.size);
    double[] area = screening.lowAreaOfUndecided(slots, lastBroken);
    if (!listUnits(area)) {
      return false;
    }
    findClashes(area);
    if (units > CROWD && gain[FEW] + leastClashes[FEW] < 0 && leastClashes[FEW] > 0) {
      return false;
    }
    allInspected = Double.NaN;
    bestChange = 0;
    best = 0;
    long granted =
        units <= ALWAYS_SOLVED ? Long.MAX_VALUE : (long) WORK_PER_UNIT * units + 16L * slots.size;
    workLeft = granted;
    expand(0, 0, 1, 0, units);
    work.spend(granted - workLeft);
    if (workLeft < 0) {
      return false;
    }
    replace(best, 1);
    return true;
  }

  /** Leaves out the copies that gain nothing. Returns false if too many are left. */
  private boolean listUnits(double[] area) {
    units = 0;
    for (int i = 0; i < screening.undecidedCount; i++) {
      int child = screening.undecided[i];
      double margin = children.replaceCost[child] - children.inspectCost[child];
      double covered = area[slots.position[2 * child + 1]] - area[slots.position[2 * child]];
      double own = children.failure[child] * (margin - children.fixCost[child] + covered);
      int copies = own < 0 ? usefulCopies(child, margin) : 0;
      if (copies > MAX_UNITS - units) {
        return false;
      }
      for (int copy = 0; copy < copies; copy++) {
        insert(child, own);
      }
    }
    return true;
  }

  /**
   * At most how many of a child's copies can gain. The n-th is reached if one of the others is
   * broken, and that alone adds (hi − lo)·p·F to its cost.
   */
  private int usefulCopies(int child, double margin) {
    int copies = slots.copies[2 * child];
    double p = children.failure[child];
    for (int earlier = 1; earlier < copies && earlier <= MAX_UNITS; earlier++) {
      double added = margin * (1 - p) * CopySums.anyBroken(p, earlier);
      if (p * (margin - children.fixCost[child]) + added >= 0) {
        return earlier;
      }
    }
    return copies;
  }

  /** Among equal gains the child that was added last comes first, and so is the one replaced. */
  private void insert(int child, double own) {
    int at = units++;
    for (; at > 0 && gain[at - 1] >= own; at--) {
      gain[at] = gain[at - 1];
      childOf[at] = childOf[at - 1];
    }
    gain[at] = own;
    childOf[at] = child;
  }

  /** Fills in the clash of each pair, and from the least of them {@link #leastClashes}. */
  private void findClashes(double[] area) {
    long least = Long.MAX_VALUE;
    double likeliest = 0;
    for (int unit = 0; unit < units; unit++) {
      int child = childOf[unit];
      candidate[unit] = unit;
      boolean twin =
          unit > 0 && gain[unit - 1] == gain[unit] && children.areTwins(childOf[unit - 1], child);
      kind[unit] = twin ? kind[unit - 1] : unit;
      int lo = slots.position[2 * child];
      int hi = slots.position[2 * child + 1];
      double p = children.failure[child];
      double from = slots.key[lo] - area[lo];
      double to = slots.key[hi] - area[hi];
      for (int earlier = 0; earlier < unit; earlier++) {
        double overlap = Math.min(to, soundToHigh[earlier]) - Math.max(from, soundToLow[earlier]);
        long bits = Branchless.bitsIfPositive(overlap * p * failure[earlier]);
        clash[earlier * MAX_UNITS + unit] = Double.longBitsToDouble(bits);
        least = Branchless.min(least, bits);
      }
      soundToLow[unit] = from;
      soundToHigh[unit] = to;
      failure[unit] = p;
      likeliest = Math.max(likeliest, p);
    }
    double next = Double.longBitsToDouble(least);
    for (int others = 1; others < units; others++) {
      leastClashes[others] = leastClashes[others - 1] + next;
      next *= 1 - likeliest;
    }
  }

  /**
   * Searches the sets that add some of the candidates to this one, whose change is at least so
   * much, and whose copies all work with this probability.
   */
  private void expand(long set, double change, double ok, int from, int to) {
    for (int i = from; i < to && workLeft >= 0; i++) {
      int unit = candidate[i];
      if (i > from && kind[candidate[i - 1]] == kind[unit]) {
        // Its twin has just been tried in the same place.
        continue;
      }
      int end = to;
      for (int j = i + 1; j < to; j++) {
        double added = gain[j] + ok * clash[unit * MAX_UNITS + candidate[j]];
        candidate[end] = candidate[j];
        gain[end] = added;
        // It is written in any case, and kept only if it still gains.
        end += Branchless.countIfNegative(added);
      }
      workLeft -= WORK_PER_NODE + (to - i) + (end - to);
      long larger = set | (1L << unit);
      double bound = change + gain[i];
      double stillOk = ok * (1 - failure[unit]);
      if (end > to && bound + mostGain(stillOk, to, end) < bestChange) {
        expand(larger, bound, stillOk, to, end);
      }
      // After the larger sets, which tend to be better and so spare this one its pricing.
      if (bound < bestChange) {
        offer(larger, Long.bitCount(larger) <= 2 ? bound : price(larger));
      }
    }
  }

  /**
   * At most what any choice of these candidates can gain. The n-th that is chosen stands n-th or
   * later in the list, so it gains no more than the best from there on, and it clashes with n − 1
   * others.
   */
  private double mostGain(double ok, int from, int to) {
    // Gains are negative, so the greater bits are the lower value.
    long lowest = Long.MIN_VALUE;
    double total = 0;
    for (int i = to - 1; i >= from; i--) {
      lowest = Branchless.max(lowest, Double.doubleToRawLongBits(gain[i]));
      total += Branchless.ifNegative(Double.longBitsToDouble(lowest) + ok * leastClashes[i - from]);
    }
    return total;
  }

  private void offer(long set, double change) {
    if (change < bestChange) {
      bestChange = change;
      best = set;
    }
  }

  /** The exact change of cost if this set is replaced. */
  private double price(long set) {
    if (Double.isNaN(allInspected)) {
      allInspected = slots.cost(children, lastBroken);
    }
    replace(set, 1);
    double cost = slots.cost(children, lastBroken);
    replace(set, -1);
    workLeft -= 2L * slots.size;
    return cost - allInspected;
  }

  /** Moves one copy for each unit of the set from inspected to replaced, or with -1 back. */
  private void replace(long set, int copies) {
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int child = childOf[Long.numberOfTrailingZeros(rest)];
      slots.copies[2 * child] -= copies;
      slots.copies[2 * child + 1] += copies;
    }
  }
}
