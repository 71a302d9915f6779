package org.repairplanner.planner;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.repairplanner.engine.numeric.CopySums;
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
    int[] parts =
        IntStream.range(0, tree.size())
            .map(system.labels::nodeOfRow)
            .filter(node -> tree.assemblyOf[node] == Tree.LEAF && tree.failure[node] > 0)
            .toArray();
    int[] order = order(tree, parts);
    long[] parentCopies = copiesOfAssemblies(tree);
    double broken = 0;
    double cost = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      int node = parts[order[i]];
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

  /** Positions in {@code parts}. Ties keep the order in which the parts were added. */
  private int[] order(Tree tree, int[] parts) {
    int[] order = IntStream.range(0, parts.length).toArray();
    if (this != FILE_ORDER) {
      double[] keys = new double[parts.length];
      Arrays.setAll(
          keys, i -> this == CHEAPEST_FIRST ? visitCost(tree, parts[i]) : -tree.failure[parts[i]]);
      DoubleArrays.radixSortIndirect(order, keys, true);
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
