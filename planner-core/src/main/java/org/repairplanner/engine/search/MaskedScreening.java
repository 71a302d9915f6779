package org.repairplanner.engine.search;

import java.util.stream.IntStream;
import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.StepWriter;
import org.repairplanner.engine.subsets.MaskedSlots;

/**
 * {@link Screening} on bit masks, then Gray code over what is left: the fast path for up to 32
 * children without copies. It takes about half the time of the general one.
 *
 * <p>A pass visits only the slots in use, from the top, and keeps F and S = Σ key·ΔF after each.
 * Then ∫F from t upwards is S − t·F. That difference can cancel, so a child is decided only if the
 * test clears a bound on the rounding error. Otherwise it is left to the search.
 */
final class MaskedScreening {
  /** Past this many undecided children, branch and bound is quicker than Gray code. */
  private static final int MAX_UNDECIDED = 8;

  /** Covers the bits that {@code KeyRanker} takes from a key, and the rounding of 32 terms. */
  private static final double ERROR = 0x1p-43;

  private static final int[] EACH_CHILD_ONCE = IntStream.range(0, MaskedSlots.MAX_UNITS).toArray();

  private final MaskedSlots slots = new MaskedSlots();

  // After this many of a scenario's slots.
  private final double[] broken = new double[MaskedSlots.MAX_UNITS + 1];
  private final double[] moment = new double[MaskedSlots.MAX_UNITS + 1];

  private long low;
  private long high;
  private int undecided;

  /** Writes the best steps, or nothing if it returns false. */
  boolean solve(Children children, StepWriter out) {
    if (children.size > MaskedSlots.MAX_UNITS || children.hasCopies) {
      return false;
    }
    slots.load(children, EACH_CHILD_ONCE, children.size);
    decideWithoutIntegrals(children);
    for (int pass = 0; undecided != 0; pass++) {
      int before = undecided;
      if (pass % 2 == 0) {
        decideInspected(children);
      } else {
        decideReplaced(children);
      }
      if (undecided == before && pass > 0) {
        break;
      }
    }
    if (Integer.bitCount(undecided) > MAX_UNDECIDED) {
      return false;
    }
    slots.write(undecided == 0 ? high : slots.search(high, undecided, 0), out);
    return true;
  }

  /**
   * Inspection never pays if d ≥ c, and always if d + H < c. That covers the impossible actions.
   */
  private void decideWithoutIntegrals(Children children) {
    long lowSlots = 0;
    long highSlots = 0;
    int open = 0;
    for (int child = 0; child < children.size; child++) {
      double margin = children.inspectCost[child] - children.replaceCost[child];
      long maybe = ifNegative(margin);
      long always = ifNegative(margin + children.fixCost[child]);
      long both = slots.inspectBit[child] | slots.replaceBit[child];
      lowSlots |= slots.replaceBit[child] ^ (both & maybe);
      highSlots |= slots.replaceBit[child] ^ (both & always);
      open |= (int) (maybe ^ always) & (1 << child);
    }
    low = lowSlots;
    high = highSlots;
    undecided = open;
  }

  private void decideInspected(Children children) {
    integrate(low);
    for (int rest = undecided; rest != 0; rest &= rest - 1) {
      int child = Integer.numberOfTrailingZeros(rest);
      double outlay =
          (children.fixCost[child] - children.replaceCost[child]) + children.inspectCost[child];
      long always = ifNegative(outlay - area(low, child, 1 - ERROR));
      high ^= (slots.inspectBit[child] | slots.replaceBit[child]) & always;
      undecided ^= (int) always & (1 << child);
    }
  }

  private void decideReplaced(Children children) {
    integrate(high);
    for (int rest = undecided; rest != 0; rest &= rest - 1) {
      int child = Integer.numberOfTrailingZeros(rest);
      long never =
          ifNegative(
              area(high, child, 1 + ERROR)
                  - children.fixCost[child] * (1 - children.failure[child]));
      low ^= (slots.inspectBit[child] | slots.replaceBit[child]) & never;
      undecided ^= (int) never & (1 << child);
    }
  }

  private void integrate(long scenario) {
    double[] values = slots.values;
    double ok = 1;
    double sum = 0;
    double weighted = 0;
    int count = 0;
    for (long rest = scenario; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest) * MaskedSlots.RECORD;
      double q = values[at + MaskedSlots.OK];
      weighted += ok * values[at + MaskedSlots.SLOPE];
      sum += ok * values[at + MaskedSlots.BROKEN];
      ok *= q;
      count++;
      broken[count] = sum;
      moment[count] = weighted;
    }
  }

  /** ∫F from the child's lo to its hi, with its largest term scaled to allow for error. */
  private double area(long scenario, int child, double scale) {
    int aboveLow = Long.bitCount(scenario & (slots.inspectBit[child] - 1));
    int aboveHigh = Long.bitCount(scenario & (slots.replaceBit[child] - 1));
    return (moment[aboveLow] * scale - slots.lowKey[child] * broken[aboveLow])
        - (moment[aboveHigh] - slots.highKey[child] * broken[aboveHigh]);
  }

  /** All ones or all zeros. The outcomes are coin tosses, so they are not branched on. */
  private static long ifNegative(double value) {
    return Double.doubleToRawLongBits(value) >> 63;
  }
}
