package org.repairplanner.engine.analysis;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntToDoubleFunction;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.tree.Tree;

/**
 * The nodes that stand for one row of the user's system, as a list that starts at the row's own.
 * There are several only if evidence has split its copies.
 */
final class RowNodes {
  /** From {@link #next}: there are no more. */
  static final int END = -1;

  private final Int2IntOpenHashMap next = new Int2IntOpenHashMap();

  RowNodes(Tree tree, Labels labels) {
    next.defaultReturnValue(END);
    for (int row = labels.originalRows(); row < tree.size(); row++) {
      int copy = labels.nodeOfRow(row);
      next.put(copy, next.put(labels.original(copy), copy));
    }
  }

  int next(int node) {
    return next.get(node);
  }

  double sum(int first, IntToDoubleFunction term) {
    double total = 0;
    for (int node = first; node != END; node = next(node)) {
      total += term.applyAsDouble(node);
    }
    return total;
  }
}
