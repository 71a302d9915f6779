package org.repairplanner.engine.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * What is still allowed at each node of a {@link CutProblem} if a cut reaches it, with a trail to
 * undo narrowing. The cut may pass into the node, or hold it with a range of copies replaced.
 */
final class CutBox {
  final boolean[] mayPass;

  // The range is empty if the cut may not hold the node.
  final int[] low;
  final int[] high;

  /** Counts every change, so that what is derived from the box can tell when it is stale. */
  long changes;

  /** The node, with its bits inverted if it could be passed, and its range before each change. */
  private final IntArrayList trail = new IntArrayList();

  CutBox(int size) {
    mayPass = new boolean[size];
    low = new int[size];
    high = new int[size];
  }

  boolean mayHold(int node) {
    return low[node] <= high[node];
  }

  /** Whether it is open whether the cut passes into the node. */
  boolean isOpen(int node) {
    return mayPass[node] && mayHold(node);
  }

  boolean agree(int a, int b) {
    return mayPass[a] == mayPass[b] && low[a] == low[b] && high[a] == high[b];
  }

  /** Sets the choices that a search starts from. */
  void start(int node, boolean passes, int newLow, int newHigh) {
    mayPass[node] = passes;
    low[node] = newLow;
    high[node] = newHigh;
    changes++;
  }

  void narrow(int node, boolean passes, int newLow, int newHigh) {
    assert passes || newLow <= newHigh;
    trail.push(mayPass[node] ? ~node : node);
    trail.push(low[node]);
    trail.push(high[node]);
    start(node, passes, newLow, newHigh);
  }

  void mustPass(int node) {
    narrow(node, true, 1, 0);
  }

  void mustHold(int node) {
    narrow(node, false, low[node], high[node]);
  }

  int mark() {
    return trail.size();
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      int oldHigh = trail.popInt();
      int oldLow = trail.popInt();
      int node = trail.popInt();
      start(node < 0 ? ~node : node, node < 0, oldLow, oldHigh);
    }
  }
}
