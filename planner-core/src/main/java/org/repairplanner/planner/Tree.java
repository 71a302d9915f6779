package org.repairplanner.planner;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a system, in primitive arrays.
 *
 * <p>Components are <i>nodes</i>, and those with children are numbered a second time as
 * <i>assemblies</i>, in the order of the {@link Schedule}. The children of assembly {@code a} are
 * the nodes {@code firstChild[a]} up to {@code firstChild[a + 1]}. So planning reads every array
 * once, from front to back, and the root is both the last node and the last assembly.
 */
final class Tree {
  /** In {@link #assemblyOf}: the node has no children. */
  static final int LEAF = -1;

  /** The cost of an action that cannot be taken. It loses every comparison. */
  static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

  final int[] firstChild;
  final int[] nodeOf;
  final int[] assemblyOf;
  final double[] replaceCost;
  final double[] inspectCost;
  final double[] failure;

  /** What a leaf known to be broken costs. It is {@link #replaceCost} if nothing is repairable. */
  final double[] leafCost;

  final boolean hasPartThatCannotFail;

  /** Whether a cost over a probability might overflow, or their product underflow, in a solver. */
  final boolean needsScaling;

  /** Whether a cost times a probability can underflow, which the kernels do not guard against. */
  final boolean productsUnderflow;

  /** Null when every quantity is 1. */
  private final int @Nullable [] quantity;

  /** The shape of a tree, as the fields of the same names. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Links(int[] firstChild, int[] nodeOf, int[] assemblyOf) {}

  /**
   * Takes the arrays over, and fills in the failure probability of each assembly.
   *
   * @param repairCost the same array as {@code replaceCost} if nothing is repairable
   */
  Tree(
      Links links,
      double[] replaceCost,
      double[] inspectCost,
      double[] repairCost,
      double[] failure,
      int @Nullable [] quantity) {
    firstChild = links.firstChild;
    nodeOf = links.nodeOf;
    assemblyOf = links.assemblyOf;
    this.replaceCost = replaceCost;
    this.inspectCost = inspectCost;
    this.failure = failure;
    this.quantity = quantity;
    leafCost = repairCost;
    for (int node = 0; node < leafCost.length; node++) {
      leafCost[node] = Math.min(leafCost[node], replaceCost[node]);
    }
    for (int assembly = 0; assembly < nodeOf.length; assembly++) {
      double broken = 0;
      for (int child = firstChild[assembly]; child < firstChild[assembly + 1]; child++) {
        broken += CopySums.anyBroken(failure[child], quantity(child)) * (1 - broken);
      }
      failure[nodeOf[assembly]] = broken;
    }
    hasPartThatCannotFail = Arrays.stream(failure).anyMatch(p -> p == 0);
    double rarest = leastPositive(failure);
    double cheapest = Math.min(leastPositive(replaceCost), leastPositive(inspectCost));
    if (leafCost != replaceCost) {
      cheapest = Math.min(cheapest, leastPositive(leafCost));
    }
    needsScaling = rarest < 1e-80 || cheapest < 1e-100;
    productsUnderflow = rarest * cheapest < 1e-305;
  }

  private static double leastPositive(double[] values) {
    double least = 1e300;
    for (double value : values) {
      least = value > 0 && value < least ? value : least;
    }
    return least;
  }

  int size() {
    return assemblyOf.length;
  }

  int assemblies() {
    return nodeOf.length;
  }

  boolean hasCopies() {
    return quantity != null;
  }

  int quantity(int node) {
    return quantity == null ? 1 : quantity[node];
  }

  /** The assembly that holds a node other than the root, in O(log n). */
  int parentOf(int node) {
    int found = Arrays.binarySearch(firstChild, node);
    return found >= 0 ? found : -found - 2;
  }

  /** H: what it costs to fix a node known to be broken, given that cost for each assembly. */
  double fixCost(int node, double[] assemblyCosts) {
    int assembly = assemblyOf[node];
    return assembly == LEAF ? leafCost[node] : assemblyCosts[assembly];
  }
}
