package org.repairplanner.engine.lanes;

import static org.repairplanner.engine.lanes.ScreenTable.AREA;
import static org.repairplanner.engine.lanes.ScreenTable.FAILURE;
import static org.repairplanner.engine.lanes.ScreenTable.IF_REST_INSPECTED;
import static org.repairplanner.engine.lanes.ScreenTable.INSPECT_KEY;
import static org.repairplanner.engine.lanes.ScreenTable.OUTLAY;
import static org.repairplanner.engine.lanes.ScreenTable.REPLACE_KEY;

/**
 * Tries every choice for the few children that one lane of a {@link LaneScreen} leaves undecided.
 *
 * <p>With Σp in place of F, replacing a set of them changes the cost by a sum over its children and
 * its pairs. The part of it that comes from integrals is too large by a factor of at most 1/(1 −
 * Σp), so each set has a range of costs, and one set is best if its range is below all the others.
 */
final class Leftovers {
  /** No more than {@code PairSearch} always solves. */
  private static final int MAX_CHILDREN = 6;

  private final int[] childOf = new int[MAX_CHILDREN];
  private final double[] clash = new double[MAX_CHILDREN];

  // By set: what replacing it saves at once, and the integrals that it adds.
  private final double[] saved = new double[1 << MAX_CHILDREN];
  private final double[] added = new double[1 << MAX_CHILDREN];

  /** By set: what one more child adds to it. */
  private final double[] addedByNext = new double[1 << MAX_CHILDREN];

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
      best = added[set] - saved[set] < added[best] - saved[best] ? set : best;
    }
    double atMost = added[best] - saved[best] + table.planMargin[lane];
    double ok = 1 - table.totalFailure[lane];
    for (int set = 0; set < 1 << count; set++) {
      if (!(added[set] * ok - saved[set] > atMost) && set != best) {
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
    double outlay = p * table.get(child, OUTLAY, lane);
    addedByNext[0] = p * table.get(child, IF_REST_INSPECTED + AREA, lane);
    int sets = 1 << last;
    for (int set = 0; set < sets; set++) {
      if (set > 0) {
        addedByNext[set] = addedByNext[set & (set - 1)] + clash[Integer.numberOfTrailingZeros(set)];
      }
      saved[sets + set] = saved[set] + outlay;
      added[sets + set] = added[set] + addedByNext[set];
    }
  }
}
