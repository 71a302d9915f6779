package org.repairplanner.engine.baseline;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.numeric.CopySums;
import org.repairplanner.engine.numeric.StableOrder;
import org.repairplanner.engine.tree.Tree;

/**
 * Replaces parts one by one in a fixed order, and tests the whole system after each (Equation 7).
 */
public final class ReplacingRule {
  /** Costs are summed in this unit, so that a small one times a rare fault does not underflow. */
  private static final double UNIT = 0x1p-800;

  private final Tree tree;

  /** Those that can fail, in the order in which they were added. */
  private final int[] parts;

  public ReplacingRule(Tree tree, Labels labels) {
    this.tree = tree;
    int[] found = new int[tree.size()];
    int count = 0;
    for (int row = 0; row < found.length; row++) {
      int node = labels.nodeOfRow(row);
      if (tree.assemblyOf[node] == Tree.LEAF && tree.failure[node] > 0) {
        found[count++] = node;
      }
    }
    parts = Arrays.copyOf(found, count);
  }

  public double inFileOrder() {
    return costGivenFault(parts);
  }

  public double likeliestFirst() {
    return costGivenFault(sortedBy(node -> StableOrder.falling(tree.failure[node])));
  }

  public double cheapestFirst() {
    return costGivenFault(sortedBy(node -> StableOrder.rising(visitCost(node))));
  }

  private int[] sortedBy(IntToLongFunction key) {
    long[] keys = new long[parts.length];
    Arrays.setAll(keys, i -> key.applyAsLong(parts[i]));
    int[] order = StableOrder.of(keys);
    Arrays.setAll(order, i -> parts[order[i]]);
    return order;
  }

  private double costGivenFault(int[] order) {
    long[] parentCopies = copiesOfAssemblies();
    double retest = tree.retestCost(tree.assemblies() - 1);
    double broken = 0;
    double cost = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      int node = order[i];
      long copies = tree.hasCopies() ? parentCopies[tree.parentOf(node)] * tree.quantity(node) : 1;
      double p = tree.failure[node];
      boolean repairs = tree.replaceCost[node] == Tree.IMPOSSIBLE;
      double visit = visitCost(node) + (repairs ? 0 : retest);
      cost += visit / UNIT * CopySums.reached(p, copies, broken);
      cost += repairs ? (tree.leafCost[node] + retest) / UNIT * p * (double) copies : 0;
      broken += CopySums.anyBroken(p, copies) * (1 - broken);
    }
    return broken == 0 ? 0 : cost / broken * UNIT;
  }

  private double visitCost(int node) {
    return tree.replaceCost[node] == Tree.IMPOSSIBLE
        ? tree.inspectCost[node]
        : tree.replaceCost[node];
  }

  /** By assembly: its copies in the whole system. Empty if the system has no copies. */
  private long[] copiesOfAssemblies() {
    long[] copies = new long[tree.hasCopies() ? tree.assemblies() : 0];
    for (int assembly = copies.length - 1; assembly >= 0; assembly--) {
      int node = tree.nodeOf[assembly];
      copies[assembly] =
          assembly == copies.length - 1 ? 1 : copies[tree.parentOf(node)] * tree.quantity(node);
    }
    return copies;
  }
}
