package org.repairplanner.planner;

import java.util.Arrays;
import org.repairplanner.engine.numeric.CopySums;
import org.repairplanner.engine.numeric.StableOrder;
import org.repairplanner.engine.tree.Tree;

/**
 * Ways to repair without a plan: replace the parts one by one in a simple order, testing the whole
 * system after each (Equation 7). A part that cannot be replaced is inspected, and repaired if it
 * is broken. Parts that cannot fail are skipped.
 *
 * <p>These reach every part without inspecting the assemblies above it, which no hierarchical plan
 * may do. So where assemblies are dear both to inspect and to replace, they can beat the plan.
 */
public enum Baseline {
  /** The order in which the parts were added. */
  FILE_ORDER,
  /** The highest failure probability first. */
  MOST_LIKELY_FIRST,
  /** The lowest cost first. */
  CHEAPEST_FIRST;

  /** Costs are summed in this unit, so that a small one times a rare fault does not underflow. */
  private static final double UNIT = 0x1p-800;

  /** The expected cost once the system is known to be broken; 0 if it cannot fail. O(n). */
  public double costGivenFault(RepairSystem system) {
    Tree tree = system.tree;
    int[] parts = inOrder(tree, partsThatCanFail(system));
    long[] parentCopies = copiesOfAssemblies(tree);
    double broken = 0;
    double cost = 0;
    for (int i = parts.length - 1; i >= 0; i--) {
      int node = parts[i];
      long copies = tree.hasCopies() ? parentCopies[tree.parentOf(node)] * tree.quantity(node) : 1;
      double p = tree.failure[node];
      cost += visitCost(tree, node) / UNIT * CopySums.reached(p, copies, broken);
      cost +=
          tree.replaceCost[node] == Tree.IMPOSSIBLE
              ? tree.leafCost[node] / UNIT * p * (double) copies
              : 0;
      broken += CopySums.anyBroken(p, copies) * (1 - broken);
    }
    return broken == 0 ? 0 : cost / broken * UNIT;
  }

  /** In the order in which they were added. */
  private static int[] partsThatCanFail(RepairSystem system) {
    Tree tree = system.tree;
    int[] parts = new int[tree.size()];
    int count = 0;
    for (int row = 0; row < parts.length; row++) {
      int node = system.labels.nodeOfRow(row);
      if (tree.assemblyOf[node] == Tree.LEAF && tree.failure[node] > 0) {
        parts[count++] = node;
      }
    }
    return Arrays.copyOf(parts, count);
  }

  /** Ties keep their order. Costs and probabilities are not negative, so their bits order them. */
  private int[] inOrder(Tree tree, int[] parts) {
    if (this == FILE_ORDER) {
      return parts;
    }
    long[] keys = new long[parts.length];
    for (int i = 0; i < parts.length; i++) {
      keys[i] =
          this == CHEAPEST_FIRST
              ? Double.doubleToRawLongBits(visitCost(tree, parts[i]))
              : Long.MAX_VALUE - Double.doubleToRawLongBits(tree.failure[parts[i]]);
    }
    int[] order = StableOrder.of(keys);
    for (int i = 0; i < order.length; i++) {
      order[i] = parts[order[i]];
    }
    return order;
  }

  private static double visitCost(Tree tree, int node) {
    return tree.replaceCost[node] == Tree.IMPOSSIBLE
        ? tree.inspectCost[node]
        : tree.replaceCost[node];
  }

  /** By assembly: its copies in the whole system. Empty if the system has no copies. */
  private static long[] copiesOfAssemblies(Tree tree) {
    long[] copies = new long[tree.hasCopies() ? tree.assemblies() : 0];
    for (int assembly = copies.length - 1; assembly >= 0; assembly--) {
      int node = tree.nodeOf[assembly];
      copies[assembly] =
          assembly == copies.length - 1 ? 1 : copies[tree.parentOf(node)] * tree.quantity(node);
    }
    return copies;
  }
}
