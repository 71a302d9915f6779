package org.repairplanner.engine.cuts;

import static org.repairplanner.engine.cuts.CutProblem.inspected;
import static org.repairplanner.engine.cuts.CutProblem.replaced;

import java.util.Arrays;
import java.util.List;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.numeric.Rounding;
import org.repairplanner.engine.tree.Tree;

/**
 * Lower bounds on the plans that end with each candidate for last suspect, all at once.
 *
 * <p>With deduction any member of a cut may go last, and a search for each would take quadratic
 * time. Most can be ruled out without one. Let the last suspect be broken with probability p. If it
 * is, every other step is reached, and if not the others cost what they would without it. So on the
 * tangent plane of {@link CutRelaxation} a copy costs (1 − p)·gradient + p·(its cost if reached),
 * which is linear in p.
 *
 * <p>For one p, a pass up the tree and one down give every node's cheapest cut that holds it. That
 * cost is a minimum of linear functions of p, so it is concave, and lies above the straight line
 * between any two of its values. Passes at a few values of p thus bound every candidate, whatever
 * its own p.
 *
 * <p>The plane is loose where the mixture is undecided about a node that often fails. That alone
 * can hide the differences among thousands of rare candidates. {@link #tighten} decides such a node
 * each way, as branch and bound would, and takes each candidate's lesser bound.
 */
final class LastMemberBounds {
  /** The most steps of descent before a plane is used. */
  private static final int MOVES = 12;

  /**
   * The passes are at the likeliest candidate's p, at this many successive quarters of it, and at
   * 0.
   */
  private static final int QUARTERS = 6;

  private final Region region;
  private final CutProblem problem;
  private final CutRelaxation relaxation;
  private final CutDescent descent;
  private final BestCut best;
  private final WorkBudget work;

  /** How many more boxes {@link #tighten} may split. */
  private int splitsLeft;

  LastMemberBounds(Region region, CutRelaxation relaxation, BestCut best, WorkBudget work) {
    this.region = region;
    problem = region.problem;
    this.relaxation = relaxation;
    this.best = best;
    this.work = work;
    descent = new CutDescent(relaxation);
  }

  /** By node, for these candidates, of which there is at least one. */
  double[] inWholeBox(int[] candidates) {
    descend();
    return bounds(candidates);
  }

  /** Raises the bounds of these candidates, with up to so many splits. */
  void tighten(int[] candidates, double[] bounds, int splits) {
    double[] least = new double[problem.size];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    splitsLeft = splits;
    split(candidates, least, 2 * Integer.numberOfTrailingZeros(splits));
    for (int node : candidates) {
      bounds[node] = Math.max(bounds[node], least[node]);
    }
  }

  /**
   * Lowers each candidate's entry to its bound in every part of the box that leaves it a chance.
   */
  private void split(int[] candidates, double[] least, int depthLeft) {
    double[] bounds = inWholeBox(candidates);
    int[] left = Arrays.stream(candidates).filter(node -> bounds[node] < best.cutoff()).toArray();
    List<Runnable> halves = List.of();
    if (left.length > 2 && depthLeft > 0 && splitsLeft-- > 0 && !work.isExhausted()) {
      descent.aim(work);
      halves = new Branching(relaxation, descent, false).halves(true);
    }
    if (halves.isEmpty()) {
      Arrays.stream(left).forEach(node -> least[node] = Math.min(least[node], bounds[node]));
    }
    for (Runnable narrowing : halves) {
      int mark = problem.box.mark();
      narrowing.run();
      split(left, least, depthLeft - 1);
      problem.box.undo(mark);
    }
  }

  /** Moves the mixture near its minimum, where the tangent plane is highest. */
  private void descend() {
    relaxation.evaluate(work);
    for (int move = 0;
        move < MOVES && relaxation.gap() > 1e-7 * relaxation.value && !work.isExhausted();
        move++) {
      descent.aim(work);
      if (!descent.move(work)) {
        return;
      }
      relaxation.evaluate(work);
    }
  }

  /** By node. Each term that is subtracted is first made larger by its error. */
  private double[] bounds(int[] candidates) {
    double[] bounds = new double[problem.size];
    double error = Rounding.ofSum(problem.groups);
    double intercept = relaxation.linear - relaxation.value + error * relaxation.linear;
    double upper =
        Arrays.stream(candidates).mapToDouble(node -> problem.failure[node]).max().orElseThrow();
    double[] atUpper = leastWithout(upper, error);
    for (int quarter = 0; quarter <= QUARTERS; quarter++) {
      double lower = quarter == QUARTERS ? 0 : upper / 4;
      double[] atLower = leastWithout(lower, error);
      for (int node : candidates) {
        double p = problem.failure[node];
        if (atLower[node] == Tree.IMPOSSIBLE) {
          bounds[node] = Tree.IMPOSSIBLE;
        } else if (p > lower && p <= upper) {
          double chord =
              (p - lower) / (upper - lower) * atUpper[node]
                  + (upper - p) / (upper - lower) * atLower[node];
          bounds[node] =
              Math.max(0, chord * (1 - error) - (1 - p) * intercept)
                  + p * region.values.fixCost[node];
        }
      }
      upper = lower;
      atUpper = atLower;
    }
    return bounds;
  }

  /**
   * By node: the least linear cost, at this p, of a cut that holds it, without one of its copies.
   */
  private double[] leastWithout(double p, double error) {
    CutBox box = problem.box;
    // By node: the cost of one copy, of its subtree, and of its children's subtrees together.
    double[] each = new double[problem.size];
    double[] least = new double[problem.size];
    double[] children = new double[problem.size + 1];
    for (int node = problem.size - 1; node >= 0; node--) {
      each[node] =
          Math.min(
              box.low[node] < problem.copies[node] ? linear(inspected(node), p) : Tree.IMPOSSIBLE,
              box.high[node] > 0 ? linear(replaced(node), p) : Tree.IMPOSSIBLE);
      least[node] = Math.min(held(node, p), box.mayPass[node] ? children[node] : Tree.IMPOSSIBLE);
      children[problem.parent[node]] += least[node];
    }
    // By node: the cost of the rest of a cut that passes into everything above it.
    double[] outside = new double[problem.size + 1];
    for (int node = 0; node < problem.size; node++) {
      int parent = problem.parent[node];
      outside[node] =
          parent < problem.size && !box.mayPass[parent]
              ? Tree.IMPOSSIBLE
              : outside[parent] + Math.max(0, children[parent] * (1 - error) - least[node]);
      each[node] =
          box.mayHold(node)
              ? outside[node] + each[node] * (problem.copies[node] - 1)
              : Tree.IMPOSSIBLE;
    }
    work.spend(8L * problem.size);
    return each;
  }

  /** The least cost of all of a node's copies, if the cut holds it. */
  private double held(int node, double p) {
    CutBox box = problem.box;
    double inspect = linear(inspected(node), p);
    double replace = linear(replaced(node), p);
    int count = replace < inspect ? box.high[node] : box.low[node];
    return box.mayHold(node)
        ? inspect * (problem.copies[node] - count) + replace * count
        : Tree.IMPOSSIBLE;
  }

  private double linear(int group, double p) {
    return (1 - p) * relaxation.point.gradient(group) + p * region.costIfReached(group);
  }
}
