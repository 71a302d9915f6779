package org.repairplanner.engine.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits a box in two at the node whose rounding costs most.
 *
 * <p>Only a node that every cut in the box reaches is split, so for one below an open node that
 * node is split instead. Twins of it are interchangeable with it. So one half says that this twin
 * takes a choice and the other that none does, and their permutations are never searched.
 */
final class Branching {
  private final CutRelaxation relaxation;
  private final CutDescent descent;
  private final CutProblem problem;
  private final CutBox box;

  private final boolean usesTwins;

  Branching(CutRelaxation relaxation, CutDescent descent, boolean usesTwins) {
    this.usesTwins = usesTwins;
    this.relaxation = relaxation;
    this.descent = descent;
    problem = relaxation.problem;
    box = problem.box;
  }

  /** Two ways to narrow the box, the more promising last; none if nothing is left to split. */
  List<Runnable> halves(boolean countsToo) {
    int bestOpen = -1;
    int bestCount = -1;
    double openScore = -1;
    double countScore = 0;
    for (int top = 0; top < problem.size; top = nextReached(top)) {
      if (box.isOpen(top)) {
        double score = 0;
        for (int node = top; node < problem.end[top]; node = problem.next(node)) {
          score += passScore(node) + countScore(node);
        }
        if (score > openScore) {
          openScore = score;
          bestOpen = top;
        }
      } else if (countScore(top) > countScore) {
        countScore = countScore(top);
        bestCount = top;
      }
    }
    if (countsToo && bestCount >= 0 && countScore > 2 * openScore) {
      return byCount(bestCount);
    }
    return bestOpen < 0 ? List.of() : byPassing(bestOpen);
  }

  /** The next node that every cut reaches. */
  private int nextReached(int node) {
    return box.mayHold(node) ? problem.end[node] : node + 1;
  }

  private double passScore(int node) {
    if (!box.isOpen(node)) {
      return 0;
    }
    double reach = relaxation.cut.inside[problem.parent[node]];
    double share = relaxation.cut.passed[node];
    double gradient = relaxation.pass[node] - relaxation.hold[node];
    double distance = reach * Math.min(share, 1 - share);
    return distance * distance * descent.passCurvature[node]
        + reach * gradient * (gradient > 0 ? share : share - 1);
  }

  private double countScore(int node) {
    if (box.low[node] >= box.high[node]) {
      return 0;
    }
    double held = relaxation.cut.inside[problem.parent[node]] * (1 - relaxation.cut.passed[node]);
    double z = relaxation.cut.replacedCopies[node];
    double gradient = relaxation.swap[node];
    double distance = held * (z - Math.rint(z));
    return distance * distance * descent.countCurvature[node]
        + held * Math.abs(gradient * (z - (gradient > 0 ? box.low[node] : box.high[node])));
  }

  private List<Runnable> byPassing(int node) {
    int[] twins = twinsOf(node);
    return ordered(
        () -> box.mustPass(node),
        () -> Arrays.stream(twins).forEach(box::mustHold),
        relaxation.cut.passed[node] > 0.5);
  }

  private List<Runnable> byCount(int node) {
    int[] twins = twinsOf(node);
    int low = box.low[node];
    int high = box.high[node];
    double z = relaxation.cut.replacedCopies[node];
    int split = Math.max(low, Math.min(high - 1, (int) z));
    return ordered(
        () -> box.narrow(node, false, split + 1, high),
        () -> Arrays.stream(twins).forEach(twin -> box.narrow(twin, false, low, split)),
        z - split > 0.5);
  }

  private static List<Runnable> ordered(Runnable one, Runnable none, boolean oneIsNearer) {
    return oneIsNearer ? List.of(none, one) : List.of(one, none);
  }

  /** With the node itself. */
  private int[] twinsOf(int node) {
    IntArrayList twins = new IntArrayList();
    for (int other = 0; other < problem.size; other = nextReached(other)) {
      if (other == node || (usesTwins && problem.areTwins(node, other))) {
        twins.add(other);
      }
    }
    return twins.toIntArray();
  }
}
