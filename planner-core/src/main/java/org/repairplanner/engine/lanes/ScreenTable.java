package org.repairplanner.engine.lanes;

import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.numeric.VectorSupport;
import org.repairplanner.engine.tree.Schedule;

/**
 * Scratch space of a {@link LaneScreen}: a record for each child, in which each field is a vector
 * with one assembly in each lane. The constants are the fields' offsets in a record.
 *
 * <p>Screening tests a child in two <i>scenarios</i>: with every undecided child inspected, where
 * inspection pays least, and with every one replaced, where it pays most. A scenario is two fields:
 * the child's key in it and, {@link #AREA} further on, the integral of Σp between the child's keys.
 */
final class ScreenTable {
  static final int LANES = VectorSupport.BITS / Double.SIZE;

  static final int FAILURE = 0;

  // The child's key if it is inspected, and the higher one if it is replaced.
  static final int INSPECT_KEY = LANES;
  static final int REPLACE_KEY = 2 * LANES;

  /** H − (c − d), and until that is known, H. Inspection pays if ∫F is more. */
  static final int OUTLAY = 3 * LANES;

  /** By how much a test must be cleared. */
  static final int MARGIN = 4 * LANES;

  /** The scenario in which the undecided children are inspected. */
  static final int IF_REST_INSPECTED = 5 * LANES;

  /** The one in which they are replaced. Once all is decided, its keys are those of the plan. */
  static final int IF_REST_REPLACED = 7 * LANES;

  static final int AREA = LANES;

  // What the plan pays to visit the child, and H·p if that is an inspection. Until those are known,
  // d and H·p.
  static final int VISIT = 9 * LANES;
  static final int FIX_TERM = 10 * LANES;

  static final int REPLACE_COST = 11 * LANES;
  static final int RECORD = 12 * LANES;

  /** The size of a record in {@link #steps}: p, the visit and the term for fixing. */
  static final int STEP = 3 * LANES;

  /** With one record to spare, since children are integrated two at a time. */
  final double[] values = new double[(Schedule.MAX_RUN_WIDTH + 1) * RECORD];

  /** By child, then by lane: its place in the order. */
  final long[] ranks = new long[Schedule.MAX_RUN_WIDTH * LANES];

  /** A record for each place in the order. */
  final double[] steps = new double[Schedule.MAX_RUN_WIDTH * STEP];

  /** By lane: Equation 11. */
  final double[] costGivenFault = new double[LANES];

  // By lane: a bit for each child that is decided so.
  final long[] inspected = new long[LANES];
  final long[] replaced = new long[LANES];

  /** By lane: Σp. */
  final double[] totalFailure = new double[LANES];

  /** By lane: by how much one plan must beat another. */
  final double[] planMargin = new double[LANES];

  int width;

  /** By place in {@link RunChildren}: where the child goes. */
  private final int[] places = new int[Schedule.MAX_RUN_WIDTH * LANES];

  /** Takes up to {@link #LANES} assemblies. The other lanes keep old values, and are ignored. */
  void load(RunChildren children, int assemblies, int assemblyWidth) {
    if (assemblyWidth != width) {
      setWidth(assemblyWidth);
    }
    double[] t = values;
    double[] failure = children.failure;
    double[] replaceCost = children.replaceCost;
    double[] inspectCost = children.inspectCost;
    double[] fixCost = children.fixCost;
    int start = children.start;
    int fixStart = children.fixStart;
    for (int i = 0; i < assemblies * width; i++) {
      int at = places[i];
      t[at + OUTLAY] = fixCost[fixStart + i];
      t[at + FAILURE] = failure[start + i];
      t[at + VISIT] = inspectCost[start + i];
      t[at + REPLACE_COST] = replaceCost[start + i];
    }
  }

  private void setWidth(int newWidth) {
    width = newWidth;
    for (int lane = 0; lane < LANES; lane++) {
      for (int child = 0; child < width; child++) {
        places[lane * width + child] = child * RECORD + lane;
      }
    }
  }

  /** Puts one lane's ranked children in order, in {@link #steps} and in these cells of a plan. */
  void sort(int lane, int[] cells, int firstCell) {
    double[] t = values;
    double[] sorted = steps;
    long actions = inspected[lane];
    for (int child = 0; child < width; child++, actions >>>= 1) {
      int place = (int) ranks[child * LANES + lane];
      int from = child * RECORD + lane;
      int to = place * STEP + lane;
      sorted[to + 2 * LANES] = t[from + FIX_TERM];
      sorted[to] = t[from + FAILURE];
      sorted[to + LANES] = t[from + VISIT];
      cells[firstCell + place] = StepCode.of(child, StepCode.REPLACE + (int) (actions & 1));
    }
  }

  double get(int child, int field, int lane) {
    return values[child * RECORD + field + lane];
  }

  void inspect(int child, int lane) {
    values[child * RECORD + IF_REST_REPLACED + lane] = get(child, INSPECT_KEY, lane);
    inspected[lane] |= 1L << child;
  }
}
