package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.tree.Tree;

/**
 * Section 5.1 as written: for each of the 2^k subsets to inspect, sort by Equation 9 and evaluate
 * Equation 10.
 *
 * <p>This is the baseline of every speed-up, so it is as quick as that method allows: both keys of
 * a child are computed once, a choice indexes an array rather than branching, and the sort is an
 * insertion sort, the fastest at these sizes.
 */
public final class PaperSolver extends ExhaustiveSolver {
  // By choice: 2 · single to replace it, and one more to inspect it.
  private final double[] key = new double[2 * MAX_SINGLES];
  private final double[] visitCost = new double[2 * MAX_SINGLES];
  private final double[] fixTerm = new double[2 * MAX_SINGLES];
  private final double[] failure = new double[2 * MAX_SINGLES];

  private final double[] sortedKeys = new double[MAX_SINGLES];
  private int[] order = new int[MAX_SINGLES];
  private int[] bestOrder = new int[MAX_SINGLES];

  @Override
  double search(Children children, double lastBroken) {
    for (int single = 0; single < singles; single++) {
      int child = childOf[single];
      double p = children.failure[child];
      double odds = (1 - p) / p;
      setChoice(2 * single, p, odds, children.replaceCost[child], 0);
      setChoice(2 * single + 1, p, odds, children.inspectCost[child], children.fixCost[child]);
    }

    double best = Tree.IMPOSSIBLE;
    for (int subset = 0; subset < 1 << singles; subset++) {
      sort(subset);
      double cost = evaluate(lastBroken);
      if (cost < best && (!children.hasCopies || inspectsFirstCopies(subset))) {
        best = cost;
        int[] spare = bestOrder;
        bestOrder = order;
        order = spare;
      }
    }
    return best;
  }

  @Override
  void write(Children children, StepWriter out) {
    for (int i = singles - 1; i >= 0; i--) {
      int choice = bestOrder[i];
      out.prepend(children, childOf[choice >> 1], StepCode.REPLACE + (choice & 1), 1);
    }
  }

  /**
   * Whether each child's inspected copies are its first ones. Copies are interchangeable, so taking
   * only such subsets loses nothing, and it keeps a child to two steps when its two keys tie.
   */
  private boolean inspectsFirstCopies(int subset) {
    for (int starts = subset & ~(subset << 1) & ~1; starts != 0; starts &= starts - 1) {
      int single = Integer.numberOfTrailingZeros(starts);
      if (childOf[single] == childOf[single - 1]) {
        return false;
      }
    }
    return true;
  }

  private void setChoice(int choice, double p, double odds, double visit, double fix) {
    key[choice] = visit == Tree.IMPOSSIBLE ? visit : visit * odds;
    visitCost[choice] = visit;
    fixTerm[choice] = fix * p;
    failure[choice] = p;
  }

  private void sort(int subset) {
    double[] keys = sortedKeys;
    int[] choices = order;
    for (int single = 0; single < singles; single++) {
      int choice = 2 * single + ((subset >> single) & 1);
      double value = key[choice];
      int at = single;
      while (at > 0 && keys[at - 1] > value) {
        keys[at] = keys[at - 1];
        choices[at] = choices[at - 1];
        at--;
      }
      keys[at] = value;
      choices[at] = choice;
    }
  }

  private double evaluate(double lastBroken) {
    double broken = lastBroken;
    double cost = 0;
    for (int i = singles - 1; i >= 0; i--) {
      int choice = order[i];
      broken += failure[choice] * (1 - broken);
      cost += visitCost[choice] * broken + fixTerm[choice];
    }
    return cost;
  }
}
