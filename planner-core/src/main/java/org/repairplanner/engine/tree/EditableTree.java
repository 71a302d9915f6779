package org.repairplanner.engine.tree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.repairplanner.fact.Attribute;

/**
 * A copy of a {@link Tree} whose numbers can be changed. The shape is shared with the original.
 *
 * <p>A change is a {@link #put}, and then a {@link #refresh} of each assembly above, from the
 * bottom up. The tree's flags for extreme values are only raised by a change, which is safe: they
 * choose a slower path to the same result, but for rounding.
 */
public final class EditableTree {
  /** From {@link #parentOf}: it is the root. */
  public static final int NO_PARENT = -1;

  public final Tree tree;

  /** By assembly. It spares a binary search at every level. */
  private final int[] parent;

  private final Tree original;

  public EditableTree(Tree original) {
    this.original = original;
    double[] repairCost = new double[original.size()];
    Arrays.setAll(repairCost, original::repairCost);
    double[] retestCost = Arrays.copyOf(original.retestCost, original.assemblies());
    tree = copy(original, repairCost, retestCost, original.failure.clone());
    parent = new int[tree.assemblies()];
    parent[parent.length - 1] = NO_PARENT;
    for (int assembly = 0; assembly < parent.length; assembly++) {
      for (int child = tree.firstChild[assembly]; child < tree.firstChild[assembly + 1]; child++) {
        if (tree.assemblyOf[child] != Tree.LEAF) {
          parent[tree.assemblyOf[child]] = assembly;
        }
      }
    }
    tree.phantoms = new Phantoms(tree);
  }

  /** The assembly that holds this one. */
  public int parentOf(int assembly) {
    return parent[assembly];
  }

  /** The lowest assembly whose plan a node's numbers bear on: itself, or the one that holds it. */
  public int lowestAffectedBy(int node) {
    return tree.assemblyOf[node] == Tree.LEAF ? tree.parentOf(node) : tree.assemblyOf[node];
  }

  /** Sets a number that this kind of node has. */
  public void put(Attribute attribute, int node, double value) {
    switch (attribute) {
      case FAILURE_PROBABILITY -> tree.failure[node] = value;
      case REPLACE_COST -> tree.replaceCost[node] = value;
      case INSPECT_COST -> tree.inspectCost[node] = value;
      case REPAIR_COST -> tree.repairCost[node] = value;
      case RETEST_COST -> tree.retestCost[tree.assemblyOf[node]] = value;
    }
    if (attribute == Attribute.FAILURE_PROBABILITY) {
      tree.hasPartThatCannotFail |= value == 0;
      tree.allowFor(value == 0 ? 1 : value, Tree.IMPOSSIBLE);
    } else {
      tree.leafCost[node] = Math.min(tree.repairCost[node], tree.replaceCost[node]);
      tree.allowFor(1, value == 0 ? Tree.IMPOSSIBLE : value);
    }
  }

  /** Lowers the flags to the original's. Any number beyond its range must be put again. */
  public void forgetExtremes() {
    tree.rarest = original.rarest;
    tree.cheapest = original.cheapest;
    tree.allowFor(1, Tree.IMPOSSIBLE);
  }

  public void setWholeOnly(int node, boolean wholeOnly) {
    tree.wholeOnly.set(node, wholeOnly);
  }

  /**
   * Brings an assembly up to date with its children.
   *
   * @param works whether it is known to work. Nothing above looks into an assembly that cannot
   *     fail, so what is in it can keep its probabilities, however many those are.
   */
  public void refresh(int assembly, boolean works) {
    requireNonNull(tree.phantoms).measure(assembly);
    if (works) {
      put(Attribute.FAILURE_PROBABILITY, tree.nodeOf[assembly], 0);
    } else {
      tree.sumFailures(assembly);
    }
  }

  /** The part of a {@link #refresh} that is needed if only probabilities have changed. */
  public void sumFailures(int assembly) {
    tree.sumFailures(assembly);
  }

  /**
   * A copy that later changes leave alone. In it, what is in an assembly that works cannot fail.
   */
  public Tree freeze() {
    double[] failure = tree.failure.clone();
    for (int assembly = tree.assemblies() - 1; assembly >= 0; assembly--) {
      if (failure[tree.nodeOf[assembly]] == 0) {
        Arrays.fill(failure, tree.firstChild[assembly], tree.firstChild[assembly + 1], 0);
      }
    }
    return copy(
        tree, ifUsed(tree.repairCost, Tree.IMPOSSIBLE), ifUsed(tree.retestCost, 0), failure);
  }

  private static double[] ifUsed(double[] values, double blank) {
    return Arrays.stream(values).allMatch(value -> value == blank) ? new double[0] : values.clone();
  }

  private static Tree copy(Tree tree, double[] repairCost, double[] retestCost, double[] failure) {
    return new Tree(
        tree.links(),
        new Tree.Values(
            tree.replaceCost.clone(), tree.inspectCost.clone(), repairCost, retestCost, failure),
        tree.quantity);
  }
}
