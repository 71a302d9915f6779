package org.repairplanner.planner;

/**
 * Scratch space: the children of one assembly that can fail, as the solvers read them.
 *
 * <p>Sort keys divide by p, so probabilities are kept away from zero. Those of an assembly that
 * fails less than once in 1e20 are scaled up together, which changes its cost given a fault by
 * 1e-20 relative, and a child 1e70 times rarer than that is rounded up.
 */
final class Children {
  private static final double RAREST_ASSEMBLY = 1e-20;
  private static final double RAREST_CHILD = 1e-90;

  int size;
  boolean hasCopies;

  /** The position among all the assembly's children, in increasing order. */
  int[] offset = {};

  int[] copies = {};
  double[] failure = {};
  double[] replaceCost = {};
  double[] inspectCost = {};

  /** H: the cost to fix a copy that is known to be broken. At most its replace cost. */
  double[] fixCost = {};

  void load(Tree tree, int assembly, double[] assemblyCosts) {
    int first = tree.firstChild[assembly];
    int width = tree.firstChild[assembly + 1] - first;
    if (offset.length < width) {
      grow(Math.max(width, 2 * offset.length));
    }
    double broken = tree.failure[tree.nodeOf[assembly]];
    double scale = broken < RAREST_ASSEMBLY ? RAREST_ASSEMBLY / broken : 1;
    int count = 0;
    int anyAboveOne = 0;
    for (int node = first; node < first + width; node++) {
      if (tree.failure[node] > 0) {
        double p = tree.failure[node] * scale;
        offset[count] = node - first;
        copies[count] = tree.quantity(node);
        failure[count] = p < RAREST_CHILD ? RAREST_CHILD : p;
        replaceCost[count] = tree.replaceCost[node];
        inspectCost[count] = tree.inspectCost[node];
        fixCost[count] = tree.fixCost(node, assemblyCosts);
        anyAboveOne |= copies[count] >> 1;
        count++;
      }
    }
    size = count;
    hasCopies = anyAboveOne != 0;
  }

  /** Whether knowing that the child is broken makes it cheaper to fix than to replace. */
  boolean isRepairable(int child) {
    return fixCost[child] < replaceCost[child];
  }

  boolean anyIsRepairable() {
    for (int child = 0; child < size; child++) {
      if (isRepairable(child)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A step's part of Equation 10, if something after it is broken with probability {@code later}.
   */
  double stepCost(int child, int action, int count, double later) {
    double p = failure[child];
    double reached = Copies.reached(p, count, later);
    if (action == StepCode.REPLACE) {
      return replaceCost[child] * reached;
    }
    double fixing = fixCost[child] * p * count;
    return action == StepCode.INSPECT ? inspectCost[child] * reached + fixing : fixing;
  }

  private void grow(int capacity) {
    offset = new int[capacity];
    copies = new int[capacity];
    failure = new double[capacity];
    replaceCost = new double[capacity];
    inspectCost = new double[capacity];
    fixCost = new double[capacity];
  }
}
