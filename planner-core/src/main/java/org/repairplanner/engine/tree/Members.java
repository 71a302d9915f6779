package org.repairplanner.engine.tree;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * Scratch space: a list of components below one assembly, each with its copies in one copy of that
 * assembly. A walk lists them depth first, without phantoms or components that cannot fail.
 */
public final class Members {
  /** The most copies that a step can count. */
  public static final int MAX_COPIES = 2_000_000_000;

  /** From {@link #parent}: no member holds this one. */
  public static final int TOP = -1;

  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList copies = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();

  // The members that stand for one copy that is known to be broken, and the H of each.
  public final IntArrayList known = new IntArrayList();
  public final DoubleArrayList knownFixCost = new DoubleArrayList();

  /** For each open assembly: its next child, the end of its children, its copies and its member. */
  private final IntArrayList stack = new IntArrayList();

  /** The first assembly in which a cut through these subassemblies could count too many copies. */
  public static OptionalInt firstWithTooManyCopies(Tree tree, IntPredicate passes) {
    long[] most = new long[tree.hasCopies() ? tree.assemblies() : 0];
    for (int assembly = 0; assembly < most.length; assembly++) {
      for (int child = tree.firstChild[assembly]; child < tree.firstChild[assembly + 1]; child++) {
        if (tree.failure[child] > 0) {
          long inside = passes.test(child) ? most[tree.assemblyOf[child]] : 1;
          most[assembly] = Math.max(most[assembly], inside * tree.quantity(child));
        }
      }
      if (most[assembly] > MAX_COPIES) {
        return OptionalInt.of(assembly);
      }
    }
    return OptionalInt.empty();
  }

  public int size() {
    return nodes.size();
  }

  public int node(int member) {
    return nodes.getInt(member);
  }

  public int copies(int member) {
    return copies.getInt(member);
  }

  /** The nearest member that holds this one, or {@link #TOP}. */
  public int parent(int member) {
    return parents.getInt(member);
  }

  public void clear() {
    nodes.clear();
    copies.clear();
    parents.clear();
    known.clear();
    knownFixCost.clear();
  }

  public void add(int node, int count) {
    add(node, count, TOP);
  }

  /** Adds one copy that is known to be broken, and costs so much to fix. Returns its number. */
  public int addKnown(int node, int parent, double fixCost) {
    known.add(size());
    knownFixCost.add(fixCost);
    add(node, 1, parent);
    return size() - 1;
  }

  /**
   * Adds so many copies of a node below a member, as a walk would, with what it would find in them.
   */
  public void addWalking(Tree tree, int node, int count, int parent, boolean reachInside) {
    visit(tree, node, count, parent, reachInside);
    finishWalk(tree, reachInside);
  }

  /** Lists the members of the paper's cut: the children, looking through phantoms. */
  public void listChildren(Tree tree, int assembly) {
    walk(tree, assembly, false);
  }

  /** Lists every component that some cut has. */
  public void listWithinReach(Tree tree, int assembly) {
    walk(tree, assembly, true);
  }

  private void add(int node, int count, int parent) {
    nodes.add(node);
    copies.add(count);
    parents.add(parent);
  }

  private void walk(Tree tree, int assembly, boolean reachInside) {
    clear();
    open(tree, assembly, 1, TOP);
    finishWalk(tree, reachInside);
  }

  private void finishWalk(Tree tree, boolean reachInside) {
    while (!stack.isEmpty()) {
      int frame = stack.size() - 4;
      int node = stack.getInt(frame);
      int count = stack.getInt(frame + 2) * tree.quantity(node);
      int parent = stack.getInt(frame + 3);
      if (node + 1 == stack.getInt(frame + 1)) {
        stack.size(frame);
      } else {
        stack.set(frame, node + 1);
      }
      visit(tree, node, count, parent, reachInside);
    }
  }

  private void visit(Tree tree, int node, int count, int parent, boolean reachInside) {
    if (tree.failure[node] == 0) {
      return;
    }
    if (tree.isPhantom(node)) {
      open(tree, tree.assemblyOf[node], count, parent);
      return;
    }
    add(node, count, parent);
    if (reachInside && tree.isPassable(node)) {
      open(tree, tree.assemblyOf[node], count, size() - 1);
    }
  }

  private void open(Tree tree, int assembly, int count, int member) {
    stack.push(tree.firstChild[assembly]);
    stack.push(tree.firstChild[assembly + 1]);
    stack.push(count);
    stack.push(member);
  }
}
