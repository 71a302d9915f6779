package org.repairplanner.engine.search;

import java.util.Arrays;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.numeric.Exponentials;
import org.repairplanner.engine.numeric.Rounding;

/**
 * A choice of how many copies of each group to replace, whole or not, and its {@link
 * ResidualProblem}.
 *
 * <p>Lengths span hundreds of orders of magnitude, so the direction of each running sum matters.
 * Areas run from the smallest key up, where the lemma in {@link Screening} bounds their error.
 * Loads run from the highest key down. A group's weight is then taken off again below its lo, and
 * the rounding that it leaves behind falls only on segments whose F already holds that group, so it
 * is a rounding of that F. Run upwards, it would fall on segments as long as c/p of a far rarer
 * child, and could outweigh the whole cost.
 */
final class RelaxedPoint {
  private final ResidualProblem residual;

  /** By group: z. */
  double[] replaced = {};

  /** By segment: Y. */
  double[] load = {};

  /** By segment: 1 − e^(−Y), the probability that a replaced copy that covers it is broken. */
  double[] broken = {};

  /** By segment: (e^(−Y) − 1 + Y)/Y. */
  private double[] excess = {};

  /** Running sums of L·broken. */
  private double[] area = {};

  /** Running sums of L·(1 − broken). */
  private double[] curvature = {};

  private double value;

  RelaxedPoint(ResidualProblem residual) {
    this.residual = residual;
  }

  void ensureCapacity() {
    if (replaced.length < residual.groups) {
      int capacity = residual.copies.length;
      replaced = new double[capacity];
      load = new double[2 * capacity];
      broken = new double[2 * capacity];
      excess = new double[2 * capacity];
      area = new double[2 * capacity + 1];
      curvature = new double[2 * capacity + 1];
    }
  }

  /** Moves to whole counts and evaluates them. */
  void set(long[] counts, WorkBudget work) {
    for (int group = 0; group < residual.groups; group++) {
      replaced[group] = (double) counts[group];
    }
    evaluate(work);
  }

  /** Recomputes everything from {@link #replaced}. */
  void evaluate(WorkBudget work) {
    // Until it is overwritten, a segment's load is by how much it exceeds the next higher one's.
    Arrays.fill(load, 0, residual.segments, 0);
    for (int group = 0; group < residual.groups; group++) {
      int first = residual.firstSegment[group];
      int end = residual.endSegment[group];
      if (first < end) {
        double amount = replaced[group] * residual.weight[group];
        load[end - 1] += amount;
        if (first > 0) {
          load[first - 1] -= amount;
        }
      }
    }
    double running = 0;
    for (int segment = residual.segments - 1; segment >= 0; segment--) {
      running += load[segment];
      setLoad(segment, running);
    }
    work.spend(4L * residual.segments);
    sum(work);
  }

  /**
   * Adds to the load of some segments. Call {@link #sum} afterwards. Shifts can cancel, so the
   * result may steer a descent, but only {@link #evaluate} gives a bound.
   */
  void shift(int from, int to, double amount) {
    for (int segment = from; segment < to; segment++) {
      setLoad(segment, load[segment] + amount);
    }
  }

  void sum(WorkBudget work) {
    double total = 0;
    double areaSum = 0;
    double curvatureSum = 0;
    for (int segment = 0; segment < residual.segments; segment++) {
      double length = residual.length[segment];
      total += length * load[segment] * excess[segment];
      areaSum += length * broken[segment];
      curvatureSum += length * (1 - broken[segment]);
      area[segment + 1] = areaSum;
      curvature[segment + 1] = curvatureSum;
    }
    for (int group = 0; group < residual.groups; group++) {
      total += replaced[group] * residual.slope[group];
    }
    value = total;
    work.spend(residual.groups + residual.segments + 16);
  }

  double value() {
    return value;
  }

  /** Σ L·broken over the group's segments. */
  double area(int group) {
    return area[residual.endSegment[group]] - area[residual.firstSegment[group]];
  }

  /** Σ L·(1 − broken) over a range of segments, which may be empty. */
  double curvature(int from, int to) {
    return to > from ? curvature[to] - curvature[from] : 0;
  }

  /** The derivative of the value by the group's z. */
  double gradient(int group) {
    return residual.slope[group] + residual.weight[group] * area(group);
  }

  /** What replacing one more copy of the group adds to the value. */
  double costOfOneMore(int group) {
    return residual.firstStep[group] + residual.failure[group] * area(group);
  }

  /** At least what the last replaced copy of the group added to the value. */
  double costOfLast(int group) {
    double ok = curvature(residual.firstSegment[group], residual.endSegment[group]);
    double p = residual.failure[group];
    double error = Rounding.ofSum(residual.segments) * p * area[residual.firstSegment[group]];
    return costOfOneMore(group) - p / (1 - p) * (p * ok) + error;
  }

  private void setLoad(int segment, double amount) {
    double y = amount > 0 ? amount : 0;
    load[segment] = y;
    double rate = Exponentials.excessRate(-y);
    excess[segment] = -rate;
    broken[segment] = Exponentials.complement(y, rate);
  }
}
