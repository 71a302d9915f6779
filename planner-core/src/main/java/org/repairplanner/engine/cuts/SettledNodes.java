package org.repairplanner.engine.cuts;

/**
 * The nodes that have no choice left in a box: a cut that reaches one holds it, with one action for
 * all its copies. Most parts are so from the start. Their amounts are their parents' shares, so
 * each pass takes them in a short loop with no branch.
 */
final class SettledNodes {
  int count;

  // In depth-first order: each one's parent, and its group's end, with the weight and the slope of
  // all its copies.
  final int[] parent;
  final int[] endSegment;
  final double[] weight;
  final double[] slope;

  private final CutProblem problem;

  SettledNodes(CutProblem problem) {
    this.problem = problem;
    parent = new int[problem.size];
    endSegment = new int[problem.size];
    weight = new double[problem.size];
    slope = new double[problem.size];
  }

  /** Adds the node if it is settled, and returns whether it is. */
  boolean offer(int node) {
    CutBox box = problem.box;
    int copies = problem.copies[node];
    if (box.mayPass[node] || (box.high[node] != 0 && box.low[node] != copies)) {
      return false;
    }
    int group = CutProblem.inspected(node) + Integer.signum(box.high[node]);
    parent[count] = problem.parent[node];
    endSegment[count] = problem.endSegment[group];
    weight[count] = copies * problem.weight[group];
    slope[count++] = copies * problem.slope[group];
    return true;
  }
}
