package org.repairplanner.engine.cuts;

import static org.repairplanner.engine.cuts.CutProblem.inspected;
import static org.repairplanner.engine.cuts.CutProblem.replaced;

import java.util.Arrays;
import java.util.BitSet;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.convex.RelaxedPoint;
import org.repairplanner.engine.numeric.Rounding;
import org.repairplanner.engine.tree.Tree;

/**
 * Bounds a {@link CutProblem} from below by the tangent plane at a mixture of cuts.
 *
 * <p>A linear cost is least at a single cut, which one pass from the bottom up finds: each node
 * takes the cheaper of being held and of its children's sum. The bound is valid at any point, so
 * {@link CutDescent} affects only how tight it is.
 */
final class CutRelaxation {
  final CutProblem problem;
  final RelaxedCut cut;
  final RelaxedPoint point;

  /** The nodes that a cut in the box could reach at the latest evaluation, depth first. */
  final int[] live;

  int liveCount;

  // By node, on the tangent plane: the least cost of its subtree if it is held, and if it is
  // passed.
  final double[] hold;
  final double[] pass;

  /** By node: what replacing one more copy adds on the tangent plane. */
  final double[] swap;

  /** The cost of the mixture, and its cost on the tangent plane through the origin. */
  double value;

  double linear;

  private final double[] slack;

  CutRelaxation(CutProblem problem) {
    this.problem = problem;
    int size = problem.size;
    cut = new RelaxedCut(size);
    point = new RelaxedPoint(problem);
    point.ensureCapacity();
    live = new int[size];
    hold = new double[size];
    pass = new double[size + 1];
    swap = new double[size];
    slack = new double[size + 1];
    Arrays.fill(cut.passed, 1);
  }

  /** Moves the mixture into the box, and finds its cost and its tangent plane. */
  void evaluate(WorkBudget work) {
    CutBox box = problem.box;
    Arrays.fill(point.amount, 0);
    int count = 0;
    for (int node = 0; node < problem.size; node = problem.next(node)) {
      live[count++] = node;
      cut.clamp(box, node);
      cut.spread(problem, node, point.amount);
      pass[node] = box.mayPass[node] ? 0 : Tree.IMPOSSIBLE;
    }
    liveCount = count;
    point.evaluate(work);
    value = problem.constant + point.value();
    double sum = 0;
    pass[problem.size] = 0;
    for (int i = count - 1; i >= 0; i--) {
      int node = live[i];
      double inspect = point.gradient(inspected(node));
      double replace = point.gradient(replaced(node));
      sum += inspect * point.amount[inspected(node)] + replace * point.amount[replaced(node)];
      swap[node] = replace - inspect;
      int best = replace < inspect ? box.high[node] : box.low[node];
      hold[node] =
          box.mayHold(node)
              ? inspect * (problem.copies[node] - best) + replace * best
              : Tree.IMPOSSIBLE;
      pass[problem.parent[node]] += least(node);
    }
    linear = sum;
    work.spend(6L * count + 32);
  }

  /** How far the tangent plane falls below the mixture's cost. */
  double gap() {
    return linear - pass[problem.size];
  }

  /**
   * A lower bound on every cut in the box. Far from the optimum the cost and the gap are both huge
   * and cancel, so their error is taken off.
   */
  double bound() {
    assert !Double.isNaN(value - gap());
    return value - gap() * (1 + Rounding.ofSum(problem.groups));
  }

  /** Takes from the box every choice that alone adds this much or more on the tangent plane. */
  void dropDearerThan(double room, WorkBudget work) {
    CutBox box = problem.box;
    slack[problem.size] = room;
    for (int node = 0; node < problem.size; node = problem.next(node)) {
      double left = slack[problem.parent[node]];
      double ifHeld = left - (hold[node] - least(node));
      slack[node] = left - (pass[node] - least(node));
      if (box.isOpen(node) && ifHeld <= 0) {
        box.mustPass(node);
        continue;
      }
      boolean passes = box.mayPass[node] && slack[node] > 0;
      int low = box.low[node];
      int high = box.high[node];
      if (low < high && Math.abs(swap[node]) * (high - low) > ifHeld) {
        int reach = (int) (ifHeld / Math.abs(swap[node]));
        box.narrow(
            node, passes, swap[node] > 0 ? low : high - reach, swap[node] > 0 ? low + reach : high);
      } else if (passes != box.mayPass[node]) {
        box.mustHold(node);
      }
    }
    work.spend(4L * liveCount);
  }

  /**
   * Returns the cost of the cut nearest to the mixture, and marks where it passes. Spoils the
   * point.
   */
  double round(BitSet passes, WorkBudget work) {
    Arrays.fill(point.amount, 0);
    for (int node = 0; node < problem.size; ) {
      boolean into = cut.passed[node] > 0.5;
      passes.set(problem.origin[node], into);
      if (!into) {
        double copies = Math.rint(cut.replacedCopies[node]);
        point.amount[replaced(node)] = copies;
        point.amount[inspected(node)] = problem.copies[node] - copies;
      }
      node = into ? node + 1 : problem.end[node];
    }
    point.evaluate(work);
    work.spend(2L * liveCount);
    return problem.constant + point.value();
  }

  private double least(int node) {
    return hold[node] < pass[node] ? hold[node] : pass[node];
  }
}
