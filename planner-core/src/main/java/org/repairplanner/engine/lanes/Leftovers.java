package org.repairplanner.engine.lanes;

import static org.repairplanner.engine.lanes.ScreenTable.AREA;
import static org.repairplanner.engine.lanes.ScreenTable.FAILURE;
import static org.repairplanner.engine.lanes.ScreenTable.INSPECT_KEY;
import static org.repairplanner.engine.lanes.ScreenTable.MARGIN;
import static org.repairplanner.engine.lanes.ScreenTable.OUTLAY;
import static org.repairplanner.engine.lanes.ScreenTable.REPLACE_KEY;

/**
 * Tries every choice for the few children that one lane of a {@link LaneScreen} leaves undecided.
 *
 * <p>Replacing a set of them changes the cost by a sum of gains and clashes, as in {@code
 * SingleCopies}. Here each is known only within a factor, so each set has a range of costs, and one
 * set is best if its range is below all the others.
 */
final class Leftovers {
  /** No more than {@code PairSearch} always solves. */
  private static final int MAX_CHILDREN = 6;

  /** As a part of Σp times all costs: ten times what any solver may be out by. */
  private static final double SOLVER_MARGIN = 1e-11;

  private final int[] childOf = new int[MAX_CHILDREN];
  private final double[] clash = new double[MAX_CHILDREN];

  // By set: the range of its change of cost.
  private final double[] atLeast = new double[1 << MAX_CHILDREN];
  private final double[] atMost = new double[1 << MAX_CHILDREN];

  /** By set: at most its clashes with one more child. */
  private final double[] clashesOfNext = new double[1 << MAX_CHILDREN];

  /**
   * Inspects those of the children that the best plan inspects, or returns false if that is not
   * clear.
   */
  boolean settle(ScreenTable table, int lane, long undecided) {
    int count = Long.bitCount(undecided);
    if (count > MAX_CHILDREN) {
      return false;
    }
    long rest = undecided;
    for (int i = 0; i < count; i++, rest &= rest - 1) {
      childOf[i] = Long.numberOfTrailingZeros(rest);
      addSetsWith(table, lane, i);
    }
    int best = 0;
    for (int set = 1; set < 1 << count; set++) {
      best = atMost[set] < atMost[best] ? set : best;
    }
    double toClear =
        atMost[best] + SOLVER_MARGIN * table.totalCost[lane] * table.totalFailure[lane];
    for (int set = 0; set < 1 << count; set++) {
      if (!(atLeast[set] > toClear) && set != best) {
        return false;
      }
    }
    for (int inspected = ~best & ((1 << count) - 1); inspected != 0; inspected &= inspected - 1) {
      table.inspect(childOf[Integer.numberOfTrailingZeros(inspected)], lane);
    }
    return true;
  }

  private void addSetsWith(ScreenTable table, int lane, int last) {
    int child = childOf[last];
    double p = table.get(child, FAILURE, lane);
    for (int i = 0; i < last; i++) {
      int other = childOf[i];
      double overlap =
          Math.min(table.get(child, REPLACE_KEY, lane), table.get(other, REPLACE_KEY, lane))
              - Math.max(table.get(child, INSPECT_KEY, lane), table.get(other, INSPECT_KEY, lane));
      clash[i] = Math.max(0, overlap) * p * table.get(other, FAILURE, lane);
    }
    double area = table.get(child, AREA, lane);
    double outlay = table.get(child, OUTLAY, lane);
    // Once for the gain, and once for the clashes.
    double margin = 2 * table.get(child, MARGIN, lane);
    double leastGain = p * (area * table.leastShare[lane] - outlay - margin);
    double mostGain = p * (area - outlay + margin);
    double allWork = table.allWork[lane];
    int sets = 1 << last;
    for (int set = 0; set < sets; set++) {
      if (set > 0) {
        clashesOfNext[set] =
            clashesOfNext[set & (set - 1)] + clash[Integer.numberOfTrailingZeros(set)];
      }
      atLeast[sets + set] = atLeast[set] + leastGain + allWork * clashesOfNext[set];
      atMost[sets + set] = atMost[set] + mostGain + clashesOfNext[set];
    }
  }
}
