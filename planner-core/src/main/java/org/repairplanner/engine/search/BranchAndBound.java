package org.repairplanner.engine.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.WorkBudget;

/**
 * Minimises a {@link ResidualProblem} over whole counts, depth first, within a budget of {@link
 * WorkBudget}.
 *
 * <p>A node screens its box, bounds it by the {@link Relaxation}, rounds the relaxed point to get a
 * plan, drops the counts whose reduced cost alone passes the best plan, and splits one group's
 * range in two. The problem contains subset sum, so the number of nodes can be exponential.
 */
public final class BranchAndBound {
  /**
   * A node is closed when it cannot beat the best plan by this fraction of the assembly's cost. The
   * rest of the promised 1e-12 goes to twins, negligible groups, last suspects and rounding.
   */
  public static final double TOLERANCE = 4e-13;

  private final ResidualProblem residual;
  private final CountBox box = new CountBox();
  private final RelaxedPoint scratch;
  private final Relaxation relaxation;

  /** Open nodes as (trail mark, group, low, high), and the bound of each one's parent. */
  private final LongArrayList open = new LongArrayList();

  private final DoubleArrayList openBounds = new DoubleArrayList();

  private long[] best = {};
  private long[] rounded = {};
  private double bestValue;
  private double baseCost;
  private double ceiling;

  BranchAndBound(Children children) {
    residual = new ResidualProblem(children);
    scratch = new RelaxedPoint(residual);
    relaxation = new Relaxation(residual, box, scratch);
  }

  /**
   * Assigns the undecided copies in {@code slots} as well as the work allows.
   *
   * @param allInspected the expected cost with every undecided copy inspected
   * @param toBeat a cost from which on plans are of no interest
   * @return a lower bound on the plans that were not ruled out; infinity if all were
   */
  double solve(
      KeySlots slots,
      Screening screening,
      double lastBroken,
      double allInspected,
      double toBeat,
      WorkBudget work) {
    residual.load(slots, screening, lastBroken);
    int undecided = screening.undecidedCount;
    long sorting = 2L * undecided * (Integer.SIZE - Integer.numberOfLeadingZeros(undecided));
    work.spend(3L * slots.size + sorting);
    baseCost = allInspected;
    ceiling = toBeat - allInspected;
    reset(work);
    expand(Double.NEGATIVE_INFINITY, work);
    while (!openBounds.isEmpty() && !work.isExhausted()) {
      long high = open.popLong();
      long low = open.popLong();
      int group = (int) open.popLong();
      box.undo((int) open.popLong());
      double inherited = openBounds.popDouble();
      if (inherited < cutoff()) {
        box.narrow(group, low, high);
        expand(inherited, work);
      }
    }
    residual.assign(best, slots);
    double bound = Double.POSITIVE_INFINITY;
    for (int i = 0; i < openBounds.size(); i++) {
      if (openBounds.getDouble(i) < cutoff()) {
        bound = Math.min(bound, openBounds.getDouble(i));
      }
    }
    return allInspected + bound;
  }

  private void reset(WorkBudget work) {
    if (best.length < residual.groups) {
      best = new long[residual.copies.length];
      rounded = new long[residual.copies.length];
    }
    Arrays.fill(best, 0, residual.groups, 0);
    bestValue = 0;
    open.clear();
    openBounds.clear();
    box.reset(residual);
    inspectNegligibleGroups();
    scratch.ensureCapacity();
    relaxation.start(work);
  }

  /**
   * Replacing a copy saves at most what replacing the first does. Groups for which that is next to
   * nothing stay inspected, since their keys would mislead the descent.
   */
  private void inspectNegligibleGroups() {
    double negligible = TOLERANCE / 8 * baseCost / residual.groups;
    for (int group = 0; group < residual.groups; group++) {
      if (-residual.firstStep[group] * (double) residual.copies[group] <= negligible) {
        box.narrow(group, 0, 0);
      }
    }
  }

  private double cutoff() {
    double target = Math.min(bestValue, ceiling);
    return target - TOLERANCE * (baseCost + target);
  }

  private void expand(double inherited, WorkBudget work) {
    screen(work);
    double bound = relaxation.bound(cutoff(), work);
    if (bound >= cutoff()) {
      return;
    }
    tryRounding(work);
    if (bound >= cutoff()) {
      return;
    }
    dropByReducedCost(cutoff() - bound);
    int group = branchingGroup();
    if (group < 0) {
      tryCounts(box.low, work);
    } else {
      branch(group, Math.max(bound, inherited));
    }
  }

  /** One round of {@link Screening}, on the ends of each range. */
  private void screen(WorkBudget work) {
    scratch.set(box.low, work);
    for (int group = 0; group < residual.groups; group++) {
      if (box.isFree(group) && scratch.costOfOneMore(group) > 0) {
        box.narrow(group, box.low[group], box.low[group]);
      }
    }
    scratch.set(box.high, work);
    for (int group = 0; group < residual.groups; group++) {
      if (box.isFree(group) && scratch.costOfLast(group) <= 0) {
        box.narrow(group, box.high[group], box.high[group]);
      }
    }
  }

  private void tryRounding(WorkBudget work) {
    for (int group = 0; group < residual.groups; group++) {
      rounded[group] = Math.round(relaxation.point.replaced[group]);
    }
    tryCounts(rounded, work);
  }

  private void tryCounts(long[] counts, WorkBudget work) {
    scratch.set(counts, work);
    if (scratch.value() < bestValue) {
      bestValue = scratch.value();
      System.arraycopy(counts, 0, best, 0, residual.groups);
    }
  }

  private void dropByReducedCost(double slack) {
    for (int group = 0; group < residual.groups; group++) {
      long low = box.low[group];
      long high = box.high[group];
      double gradient = relaxation.point.gradient(group);
      if (Math.abs(gradient) * (double) (high - low) > slack) {
        long reach = (long) (slack / Math.abs(gradient));
        box.narrow(group, gradient > 0 ? low : high - reach, gradient > 0 ? low + reach : high);
      }
    }
  }

  /** The free group whose rounding costs most, or -1 if none is free. */
  private int branchingGroup() {
    RelaxedPoint point = relaxation.point;
    int chosen = -1;
    double highest = -1;
    for (int group = 0; group < residual.groups; group++) {
      if (box.isFree(group)) {
        double z = point.replaced[group];
        double distance = Math.abs(z - Math.rint(z)) * residual.weight[group];
        double curvature =
            point.curvature(residual.firstSegment[group], residual.endSegment[group]);
        double gradient = point.gradient(group);
        double unconverged =
            gradient * (z - (double) (gradient > 0 ? box.low[group] : box.high[group]));
        double score = distance * distance * curvature + Math.abs(unconverged);
        if (score > highest) {
          highest = score;
          chosen = group;
        }
      }
    }
    return chosen;
  }

  /** Opens both halves of a range, the one nearer the relaxed point on top. */
  private void branch(int group, double bound) {
    double z = relaxation.point.replaced[group];
    long low = box.low[group];
    long high = box.high[group];
    long split = Math.max(low, Math.min(high - 1, (long) z));
    if (z - (double) split < 0.5) {
      push(group, split + 1, high, bound);
      push(group, low, split, bound);
    } else {
      push(group, low, split, bound);
      push(group, split + 1, high, bound);
    }
  }

  private void push(int group, long low, long high, double bound) {
    open.push(box.mark());
    open.push(group);
    open.push(low);
    open.push(high);
    openBounds.push(bound);
  }
}
