package org.repairplanner.engine.lanes;

import org.repairplanner.engine.numeric.VectorSupport;
import org.repairplanner.engine.tree.Schedule;

/**
 * Scratch space of a {@link LaneScreen}: a record for each child, in which each field is a vector
 * of floats with one assembly in each lane. The constants are the fields' offsets in a record.
 *
 * <p>Screening tests a child in two <i>scenarios</i>: with every undecided child inspected, where
 * inspection pays least, and with every one replaced, where it pays most. A scenario is named by
 * the field that holds the child's key in it.
 */
final class ScreenTable {
  static final int LANES = VectorSupport.BITS / Float.SIZE;

  static final int FAILURE = 0;

  /** Its part of F below its key, in the latest scenario. */
  static final int WEIGHT = LANES;

  /** The child's key if it is inspected, and until that is known, d. */
  static final int INSPECT_KEY = 2 * LANES;

  /** The higher key if it is replaced, and until that is known, c. */
  static final int REPLACE_KEY = 3 * LANES;

  /** H − (c − d), and until that is known, H. Inspection pays if ∫F is more. */
  static final int OUTLAY = 4 * LANES;

  /** By how much a test must be cleared. */
  static final int MARGIN = 5 * LANES;

  /** The scenario in which the undecided children are inspected. */
  static final int IF_REST_INSPECTED = 6 * LANES;

  /** The one in which they are replaced. Once all is decided, its keys are those of the plan. */
  static final int IF_REST_REPLACED = 7 * LANES;

  /** The integral of the weights above, between the child's keys, in the latest scenario. */
  static final int AREA = 8 * LANES;

  static final int RECORD = 9 * LANES;

  /** With one record to spare, since children are taken two at a time. */
  final float[] values = new float[(Schedule.MAX_RUN_WIDTH + 1) * RECORD];

  /** By child, then by lane: its place in the order. */
  final int[] ranks = new int[(Schedule.MAX_RUN_WIDTH + 1) * LANES];

  // By lane: a bit for each child that is decided so. Those of children 32 to 63 follow.
  final int[] inspected = new int[2 * LANES];
  final int[] replaced = new int[2 * LANES];

  // By lane: the sums of p and of the costs, the highest p, and the product of q.
  final float[] totalFailure = new float[LANES];
  final float[] totalCost = new float[LANES];
  final float[] likeliest = new float[LANES];
  final float[] allWork = new float[LANES];

  /** By lane: the sum of the weights. */
  final float[] totalWeight = new float[LANES];

  /** By lane: F is at least this part of the weights above. */
  final float[] leastShare = new float[LANES];

  int width;

  /** By place in {@link RunChildren}: where the child goes. */
  private final int[] places = new int[Schedule.MAX_RUN_WIDTH * LANES];

  /** Takes up to {@link #LANES} assemblies. The other lanes are ignored. */
  void load(RunChildren children, int assemblies, int assemblyWidth) {
    if (assemblyWidth != width) {
      setWidth(assemblyWidth);
    }
    float[] t = values;
    double[] failure = children.failure;
    double[] replaceCost = children.replaceCost;
    double[] inspectCost = children.inspectCost;
    double[] fixCost = children.fixCost;
    int start = children.start;
    int fixStart = children.fixStart;
    for (int i = 0; i < assemblies * width; i++) {
      int at = places[i];
      t[at + OUTLAY] = (float) fixCost[fixStart + i];
      t[at + FAILURE] = (float) failure[start + i];
      t[at + INSPECT_KEY] = (float) inspectCost[start + i];
      t[at + REPLACE_KEY] = (float) replaceCost[start + i];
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

  /** One lane of {@link #inspected} or {@link #replaced}. */
  static long childrenIn(int[] decided, int lane) {
    return Integer.toUnsignedLong(decided[lane]) | (long) decided[LANES + lane] << Integer.SIZE;
  }

  /** Where in those a child's bit is, in the first lane. */
  static int wordOf(int child) {
    return child / Integer.SIZE * LANES;
  }

  float get(int child, int field, int lane) {
    return values[child * RECORD + field + lane];
  }

  void inspect(int child, int lane) {
    values[child * RECORD + IF_REST_REPLACED + lane] = get(child, INSPECT_KEY, lane);
    inspected[wordOf(child) + lane] |= 1 << (child % Integer.SIZE);
  }
}
