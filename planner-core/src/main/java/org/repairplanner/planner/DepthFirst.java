package org.repairplanner.planner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.repairplanner.engine.tree.Tree;

/** Visits a system in pre-order with a stack of node ranges, so that depth costs no call frames. */
final class DepthFirst implements Iterator<Component> {
  private final RepairSystem system;

  /** Pairs of (end, next): the siblings still to visit at each level. */
  private final IntArrayList ranges = new IntArrayList();

  DepthFirst(RepairSystem system) {
    this.system = system;
    pushUnlessEmpty(system.size() - 1, system.size());
  }

  @Override
  public boolean hasNext() {
    return !ranges.isEmpty();
  }

  @Override
  public Component next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int node = ranges.popInt();
    pushUnlessEmpty(node + 1, ranges.popInt());
    Tree tree = system.tree;
    int assembly = tree.assemblyOf[node];
    if (assembly != Tree.LEAF) {
      pushUnlessEmpty(tree.firstChild[assembly], tree.firstChild[assembly + 1]);
    }
    return new Component(system, node);
  }

  private void pushUnlessEmpty(int next, int end) {
    if (next < end) {
      ranges.push(end);
      ranges.push(next);
    }
  }
}
