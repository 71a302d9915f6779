package org.repairplanner.engine.tree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.repairplanner.fact.Attribute;

/**
 * A copy of a {@link Tree} whose numbers can be changed. The shape is shared with the original.
 *
 * <p>A change is a {@link #put}, and then a {@link #refresh} of each assembly above the nodes that
 * it reports, from the bottom up. The tree's flags for extreme values are only raised by a change,
 * which is safe: they choose a slower path to the same result, but for rounding.
 */
@SuppressWarnings("EnumOrdinal") // Only as an index in memory.
public final class EditableTree {
  /** From {@link #parentOf}: it is the root. */
  public static final int NO_PARENT = -1;

  public final Tree tree;

  /** By assembly. It spares a binary search at every level. */
  private final int[] parent;

  private final Tree original;

  /** The nodes that are known to work. */
  private final BitSet working = new BitSet();

  private final IntConsumer changed;

  /** Tells the listener of each node whose derived numbers a change may have moved. */
  public EditableTree(Tree original, IntConsumer changed) {
    this.original = original;
    this.changed = changed;
    tree =
        new Tree(original.links(), statedIn(original), original.quantity, rulesOf(original), true);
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

  /** States a number that this kind of node has. */
  public void put(Attribute attribute, int node, double value) {
    if (!tree.uses(attribute)) {
      tree.stated[attribute.ordinal()] = new double[tree.size()];
      Arrays.fill(tree.column(attribute), Tree.blank(attribute));
    }
    tree.column(attribute)[node] = value;
    if (attribute == Attribute.FAILURE_PROBABILITY) {
      weigh(node);
    } else {
      tree.allowFor(1, value == 0 ? Tree.IMPOSSIBLE : value);
      tree.prices.update(node, changed);
    }
  }

  public void setLacksSpare(int node, boolean lacks) {
    tree.withoutSpare.set(node, lacks);
    tree.prices.update(node, changed);
  }

  /**
   * Nothing above looks into an assembly that cannot fail, so what is in one that works can keep
   * its probabilities, however many those are.
   */
  public void setWorks(int node, boolean works) {
    working.set(node, works);
    weigh(node);
  }

  public boolean works(int node) {
    return working.get(node);
  }

  /** With one fault: gives every part a new exposure, from its node. */
  public void expose(IntToDoubleFunction exposure) {
    Arrays.setAll(tree.rules.exposure(), exposure);
    for (int node = 0; node < tree.size(); node++) {
      weigh(node);
    }
  }

  /** With one fault: what exposures must be multiplied by, now that rates have grown; mostly 1. */
  public double neededScale() {
    double total = tree.failure[tree.size() - 1];
    boolean isWeight = tree.hasOneFault() && !tree.isKnownBroken(tree.size() - 1);
    return isWeight && total > OneFault.MOST_IN_ALL ? OneFault.scaleFor(total) : 1;
  }

  private void weigh(int node) {
    if (tree.assemblyOf[node] == Tree.LEAF) {
      setFailure(node, working.get(node) ? 0 : tree.failureOfPart(node));
    }
    changed.accept(node);
  }

  private void setFailure(int node, double p) {
    tree.failure[node] = p;
    tree.hasPartThatCannotFail |= p == 0;
    tree.allowFor(p == 0 ? 1 : p, Tree.IMPOSSIBLE);
  }

  /** Lowers the flags to the original's. Any number beyond its range must be put again. */
  public void forgetExtremes() {
    tree.rarest = original.rarest;
    tree.cheapest = original.cheapest;
    tree.allowFor(1, Tree.IMPOSSIBLE);
  }

  /** Brings an assembly up to date with its children. */
  public void refresh(int assembly) {
    requireNonNull(tree.phantoms).measure(assembly);
    if (working.get(tree.nodeOf[assembly])) {
      setFailure(tree.nodeOf[assembly], 0);
    } else {
      tree.sumFailures(assembly);
    }
  }

  /**
   * A copy that later changes leave alone. In it, what is in an assembly that works cannot fail.
   */
  public Tree freeze() {
    double[][] stated = statedIn(tree);
    double[] probability = stated[Attribute.FAILURE_PROBABILITY.ordinal()];
    for (int node = 0; node < probability.length; node++) {
      boolean isPart = tree.assemblyOf[node] == Tree.LEAF;
      probability[node] = tree.failure[node] == 0 ? 0 : isPart ? probability[node] : 1;
    }
    for (int assembly = tree.assemblies() - 1; assembly >= 0; assembly--) {
      if (probability[tree.nodeOf[assembly]] == 0) {
        Arrays.fill(probability, tree.firstChild[assembly], tree.firstChild[assembly + 1], 0);
      }
    }
    return new Tree(tree.links(), stated, tree.quantity, rulesOf(tree));
  }

  private static double[][] statedIn(Tree tree) {
    return Arrays.stream(tree.stated).map(double[]::clone).toArray(double[][]::new);
  }

  private static Tree.Rules rulesOf(Tree tree) {
    return new Tree.Rules(tree.rules.confirmAbove(), tree.rules.exposure().clone());
  }
}
