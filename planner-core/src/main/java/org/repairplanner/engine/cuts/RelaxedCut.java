package org.repairplanner.engine.cuts;

import static org.repairplanner.engine.cuts.CutProblem.inspected;
import static org.repairplanner.engine.cuts.CutProblem.replaced;

/**
 * A mixture of cuts: at each node, if it is reached, the share that passes into it and the number
 * of copies replaced otherwise. Any such shares are a valid point, so they survive a change of box.
 */
final class RelaxedCut {
  final double[] passed;
  final double[] replacedCopies;

  /** By node: the share of the mixture that reaches its children. The last entry is the top's. */
  final double[] inside;

  RelaxedCut(int size) {
    passed = new double[size];
    replacedCopies = new double[size];
    inside = new double[size + 1];
    inside[size] = 1;
  }

  /** Writes a node's two amounts. Call it for parents first. */
  void spread(CutProblem problem, int node, double[] amount) {
    double reach = inside[problem.parent[node]];
    double held = reach * (1 - passed[node]);
    inside[node] = reach * passed[node];
    amount[inspected(node)] = held * (problem.copies[node] - replacedCopies[node]);
    amount[replaced(node)] = held * replacedCopies[node];
  }

  /** Moves a node's shares into the box. */
  void clamp(CutBox box, int node) {
    if (!box.mayHold(node)) {
      passed[node] = 1;
      return;
    }
    double z = replacedCopies[node];
    passed[node] = box.mayPass[node] ? passed[node] : 0;
    replacedCopies[node] =
        z < box.low[node] ? box.low[node] : z > box.high[node] ? box.high[node] : z;
  }

  /**
   * Mixes this part of another point in at one node, so that the amounts move in a straight line.
   * It reads {@link #inside} of both, and changes neither.
   */
  void mixIn(CutProblem problem, int node, RelaxedCut other, double part) {
    double own = (1 - part) * inside[problem.parent[node]];
    double added = part * other.inside[problem.parent[node]];
    double ownHeld = own * (1 - passed[node]);
    double addedHeld = added * (1 - other.passed[node]);
    passed[node] = mean(passed[node], own, other.passed[node], added);
    replacedCopies[node] =
        mean(replacedCopies[node], ownHeld, other.replacedCopies[node], addedHeld);
  }

  private static double mean(double a, double weightOfA, double b, double weightOfB) {
    return weightOfA == 0 ? b : a + (b - a) * (weightOfB / (weightOfA + weightOfB));
  }
}
