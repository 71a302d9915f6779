package org.repairplanner.engine.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.numeric.CopySums;
import org.repairplanner.fact.Attribute;

/**
 * The numbers of a system, in primitive arrays.
 *
 * <p>Components are <i>nodes</i>, and those with children are numbered a second time as
 * <i>assemblies</i>, in the order of the {@link Schedule}. The children of assembly {@code a} are
 * the nodes {@code firstChild[a]} up to {@code firstChild[a + 1]}. So planning reads every array
 * once, from front to back, and the root is both the last node and the last assembly.
 *
 * <p>A tree never changes, unless it is the private copy of an {@link EditableTree}.
 */
public final class Tree {
  /** In {@link #assemblyOf}: the node has no children. */
  public static final int LEAF = -1;

  /** The cost of an action that cannot be taken. It loses every comparison. */
  public static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

  public final int[] firstChild;
  public final int[] nodeOf;
  public final int[] assemblyOf;
  public final double[] replaceCost;
  public final double[] inspectCost;
  public final double[] failure;

  /** By node, as it was given, whether or not it is below the replace cost. Empty if none was. */
  final double[] repairCost;

  /**
   * The lesser of repairing and replacing a leaf. It is {@link #replaceCost} if none is repairable.
   */
  public final double[] leafCost;

  /** By assembly: T, the cost to test it after each fix. Empty if that is always free. */
  final double[] retestCost;

  public boolean hasPartThatCannotFail;

  /** Whether a cost over a probability might overflow, or their product underflow, in a solver. */
  public boolean needsScaling;

  /** Whether a cost times a probability can underflow, which the kernels do not guard against. */
  public boolean productsUnderflow;

  /** Null when every quantity is 1. */
  final int @Nullable [] quantity;

  /** The nodes that no cut passes into. */
  private final BitSet sealed;

  /** The nodes that are known to be broken. Each is a single copy in the whole system. */
  private final BitSet knownBroken;

  /**
   * The assemblies that hold a part which no step can fix, and are the lowest that can be replaced.
   */
  final BitSet wholeOnly;

  @Nullable Phantoms phantoms;

  // The least probability and the least cost above 0, or less than those.
  double rarest = 1;
  double cheapest = 1e300;

  /** The shape of a tree, as the fields of the same names. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Links(
      int[] firstChild,
      int[] nodeOf,
      int[] assemblyOf,
      BitSet sealed,
      BitSet knownBroken,
      BitSet wholeOnly) {}

  /** Its numbers, as the fields of the same names. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Values(
      double[] replaceCost,
      double[] inspectCost,
      double[] repairCost,
      double[] retestCost,
      double[] failure) {}

  /** Takes the arrays over, and fills in the failure probability of each assembly. */
  public Tree(Links links, Values values, int @Nullable [] quantity) {
    firstChild = links.firstChild;
    nodeOf = links.nodeOf;
    assemblyOf = links.assemblyOf;
    sealed = links.sealed;
    knownBroken = links.knownBroken;
    wholeOnly = links.wholeOnly;
    replaceCost = values.replaceCost;
    inspectCost = values.inspectCost;
    repairCost = values.repairCost;
    retestCost = values.retestCost;
    failure = values.failure;
    this.quantity = quantity;
    leafCost = repairCost.length == 0 ? replaceCost : new double[repairCost.length];
    for (int node = 0; node < repairCost.length; node++) {
      leafCost[node] = Math.min(repairCost[node], replaceCost[node]);
    }
    for (int assembly = 0; assembly < nodeOf.length; assembly++) {
      sumFailures(assembly);
    }
    hasPartThatCannotFail = hasZero(failure);
    double leastVisit = Math.min(leastPositive(replaceCost), leastPositive(inspectCost));
    double leastOther = Math.min(leastPositive(repairCost), leastPositive(retestCost));
    allowFor(leastPositive(failure), Math.min(leastVisit, leastOther));
    phantoms = Phantoms.of(this);
  }

  /** Sets the flags for a tree that has this probability and this cost, both above 0. */
  void allowFor(double probability, double cost) {
    rarest = Math.min(rarest, probability);
    cheapest = Math.min(cheapest, cost);
    needsScaling = rarest < 1e-80 || cheapest < 1e-100;
    productsUnderflow = rarest * cheapest < 1e-305;
  }

  /** No probability or cost is between 0 and this. */
  public double leastValue() {
    return Math.min(rarest, cheapest);
  }

  void sumFailures(int assembly) {
    failure[nodeOf[assembly]] = knownBroken.get(nodeOf[assembly]) ? 1 : anyChildBroken(assembly);
  }

  private double anyChildBroken(int assembly) {
    double broken = 0;
    for (int child = firstChild[assembly]; child < firstChild[assembly + 1]; child++) {
      broken += CopySums.anyBroken(failure[child], quantity(child)) * (1 - broken);
    }
    return broken;
  }

  /** For a copy of the tree. */
  Links links() {
    return new Links(
        firstChild, nodeOf, assemblyOf, sealed, knownBroken, (BitSet) wholeOnly.clone());
  }

  private static boolean hasZero(double[] values) {
    for (double value : values) {
      if (value == 0) {
        return true;
      }
    }
    return false;
  }

  private static double leastPositive(double[] values) {
    double least = 1e300;
    for (double value : values) {
      if (value < least && value > 0) {
        least = value;
      }
    }
    return least;
  }

  public int size() {
    return assemblyOf.length;
  }

  public int assemblies() {
    return nodeOf.length;
  }

  public boolean hasCopies() {
    return quantity != null;
  }

  public int quantity(int node) {
    return quantity == null ? 1 : quantity[node];
  }

  public double repairCost(int node) {
    return repairCost.length == 0 ? IMPOSSIBLE : repairCost[node];
  }

  public boolean hasRetests() {
    return retestCost.length > 0;
  }

  /**
   * What an assembly's procedure pays after every replacement or repair. Solvers never see it
   * apart: it is added to c and H of each member as they are loaded.
   */
  public double retestCost(int assembly) {
    return retestCost.length == 0 ? 0 : retestCost[assembly];
  }

  /** One of a node's numbers; {@link #IMPOSSIBLE} for a cost that it lacks, or 0 for a retest. */
  public double value(Attribute attribute, int node) {
    return switch (attribute) {
      case FAILURE_PROBABILITY -> failure[node];
      case REPLACE_COST -> replaceCost[node];
      case INSPECT_COST -> inspectCost[node];
      case REPAIR_COST -> repairCost(node);
      case RETEST_COST -> assemblyOf[node] == LEAF ? 0 : retestCost(assemblyOf[node]);
    };
  }

  /** Whether a node has this number of its own. An assembly's probability is derived. */
  public boolean states(Attribute attribute, int node) {
    return switch (attribute) {
      case FAILURE_PROBABILITY -> assemblyOf[node] == LEAF;
      case RETEST_COST -> value(attribute, node) > 0;
      default -> value(attribute, node) != IMPOSSIBLE;
    };
  }

  public boolean isKnownBroken(int node) {
    return knownBroken.get(node);
  }

  /**
   * The chance of a fault that follows from an assembly's children, by which its own procedure's
   * cost is divided. If it is known to be broken, {@link #failure} has 1 instead, for the assembly
   * above.
   */
  public double failureWithin(int assembly) {
    return knownBroken.get(nodeOf[assembly]) ? anyChildBroken(assembly) : failure[nodeOf[assembly]];
  }

  public boolean isSealed(int node) {
    return sealed.get(node);
  }

  /** Whether replacing this assembly is the only way to fix it. No cut passes into it then. */
  public boolean isWholeOnly(int node) {
    return wholeOnly.get(node);
  }

  public boolean hasWholeOnly() {
    return !wholeOnly.isEmpty();
  }

  /** Whether a cut may pass into this node. */
  public boolean isPassable(int node) {
    return assemblyOf[node] != LEAF && !sealed.get(node) && !wholeOnly.get(node);
  }

  /** Whether a node is one of the {@link Phantoms}. The root never is. */
  public boolean isPhantom(int node) {
    return replaceCost[node] == IMPOSSIBLE && inspectCost[node] == IMPOSSIBLE && node != size() - 1;
  }

  public boolean hasPhantoms() {
    return phantoms != null;
  }

  /** Whether one of an assembly's children is a phantom. */
  public boolean holdsPhantom(int assembly) {
    return phantoms != null && phantoms.areIn(assembly);
  }

  /** Whether an assembly is a phantom that gets no steps of its own. */
  public boolean isUnplanned(int assembly) {
    return phantoms != null && phantoms.isUnplanned(assembly);
  }

  /** The number of an assembly's children, looking through phantoms. */
  public int width(int assembly) {
    return phantoms == null
        ? firstChild[assembly + 1] - firstChild[assembly]
        : phantoms.width(assembly);
  }

  /** The assembly that holds a node other than the root, in O(log n). */
  public int parentOf(int node) {
    int found = Arrays.binarySearch(firstChild, node);
    return found >= 0 ? found : -found - 2;
  }

  /** H: what it costs to fix a node known to be broken, given that cost for each assembly. */
  public double fixCost(int node, double[] assemblyCosts) {
    int assembly = assemblyOf[node];
    return assembly == LEAF ? leafCost[node] : assemblyCosts[assembly];
  }
}
