package org.repairplanner.engine.lanes;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.repairplanner.engine.lanes.ScreenTable.AREA;
import static org.repairplanner.engine.lanes.ScreenTable.FAILURE;
import static org.repairplanner.engine.lanes.ScreenTable.FIX_TERM;
import static org.repairplanner.engine.lanes.ScreenTable.IF_REST_INSPECTED;
import static org.repairplanner.engine.lanes.ScreenTable.IF_REST_REPLACED;
import static org.repairplanner.engine.lanes.ScreenTable.INSPECT_KEY;
import static org.repairplanner.engine.lanes.ScreenTable.LANES;
import static org.repairplanner.engine.lanes.ScreenTable.MARGIN;
import static org.repairplanner.engine.lanes.ScreenTable.OUTLAY;
import static org.repairplanner.engine.lanes.ScreenTable.RECORD;
import static org.repairplanner.engine.lanes.ScreenTable.REPLACE_COST;
import static org.repairplanner.engine.lanes.ScreenTable.REPLACE_KEY;
import static org.repairplanner.engine.lanes.ScreenTable.STEP;
import static org.repairplanner.engine.lanes.ScreenTable.VISIT;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.repairplanner.engine.tree.Tree;

/**
 * The passes of a {@link LaneScreen} over its table. Each takes O(k²) and needs no sort. Values
 * that are not negative are compared by their bits, and choices are made by masks, as in {@link
 * VectorKernel}.
 */
final class VectorScreening {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;

  /** Ten times what any solver may be out by, and a thousand times the rounding here. */
  private static final double CLEARANCE = 1e-11;

  private static final long IMPOSSIBLE = Double.doubleToRawLongBits(Tree.IMPOSSIBLE);

  private VectorScreening() {}

  /**
   * Decides what it can, and leaves the areas of {@code IF_REST_INSPECTED} up to date. More passes
   * decide too few to pay.
   */
  static void screen(ScreenTable table) {
    addUpFailures(table);
    findKeys(table);
    Arrays.fill(table.inspected, 0);
    integrate(table, IF_REST_INSPECTED);
    decideInspected(table);
    integrate(table, IF_REST_REPLACED);
    decideReplaced(table);
    integrate(table, IF_REST_INSPECTED);
    decideInspected(table);
  }

  /**
   * Ranks the children by the keys of their decided actions. Equal keys keep the children's order.
   */
  static void rank(ScreenTable table) {
    double[] t = table.values;
    int width = table.width;
    for (int child = 0; child < width; child++) {
      LongVector key =
          fromArray(DOUBLES, t, child * RECORD + IF_REST_REPLACED).reinterpretAsLongs();
      LongVector rank = LongVector.broadcast(LONGS, child);
      for (int other = 0; other < child; other++) {
        LongVector earlier =
            fromArray(DOUBLES, t, other * RECORD + IF_REST_REPLACED).reinterpretAsLongs();
        rank = rank.sub(key.sub(earlier).lanewise(LSHR, 63));
      }
      for (int other = child + 1; other < width; other++) {
        LongVector later =
            fromArray(DOUBLES, t, other * RECORD + IF_REST_REPLACED).reinterpretAsLongs();
        rank = rank.add(later.sub(key).lanewise(LSHR, 63));
      }
      rank.intoArray(table.ranks, child * LANES);
    }
  }

  /** Leaves each child the costs of its action. */
  static void chooseCosts(ScreenTable table) {
    double[] t = table.values;
    LongVector actions = LongVector.fromArray(LONGS, table.inspected, 0);
    for (int at = 0; at < table.width * RECORD; at += RECORD) {
      LongVector inspects = actions.and(1).neg();
      LongVector c = fromArray(DOUBLES, t, at + REPLACE_COST).reinterpretAsLongs();
      LongVector d = fromArray(DOUBLES, t, at + VISIT).reinterpretAsLongs();
      LongVector fix = fromArray(DOUBLES, t, at + FIX_TERM).reinterpretAsLongs();
      d.lanewise(XOR, c)
          .and(inspects)
          .lanewise(XOR, c)
          .reinterpretAsDoubles()
          .intoArray(t, at + VISIT);
      fix.and(inspects).reinterpretAsDoubles().intoArray(t, at + FIX_TERM);
      actions = actions.lanewise(LSHR, 1);
    }
  }

  /** Prices the sorted steps as {@link StepWriter#prependSingles} does, to the bit. */
  static void price(ScreenTable table) {
    double[] steps = table.steps;
    DoubleVector later = DoubleVector.zero(DOUBLES);
    DoubleVector total = later;
    for (int at = (table.width - 1) * STEP; at >= 0; at -= STEP) {
      later =
          later.add(
              DoubleVector.broadcast(DOUBLES, 1.0).sub(later).mul(fromArray(DOUBLES, steps, at)));
      total =
          total.add(
              fromArray(DOUBLES, steps, at + LANES)
                  .mul(later)
                  .add(fromArray(DOUBLES, steps, at + 2 * LANES)));
    }
    total.div(later).intoArray(table.costGivenFault, 0);
  }

  private static void addUpFailures(ScreenTable table) {
    DoubleVector total = DoubleVector.zero(DOUBLES);
    for (int child = 0; child < table.width; child++) {
      total = total.add(fromArray(DOUBLES, table.values, child * RECORD + FAILURE));
    }
    total.intoArray(table.totalFailure, 0);
  }

  /** The same bits as the keys of {@code KeySlots}. */
  private static void findKeys(ScreenTable table) {
    double[] t = table.values;
    DoubleVector total = fromArray(DOUBLES, table.totalFailure, 0);
    DoubleVector allCosts = DoubleVector.zero(DOUBLES);
    for (int at = 0; at < table.width * RECORD; at += RECORD) {
      DoubleVector p = fromArray(DOUBLES, t, at + FAILURE);
      DoubleVector d = fromArray(DOUBLES, t, at + VISIT);
      DoubleVector c = fromArray(DOUBLES, t, at + REPLACE_COST);
      DoubleVector fix = fromArray(DOUBLES, t, at + OUTLAY);
      DoubleVector odds = DoubleVector.broadcast(DOUBLES, 1.0).sub(p).div(p);
      LongVector inspect = d.reinterpretAsLongs();
      LongVector replace = c.reinterpretAsLongs();
      LongVector replaceable = replace.sub(IMPOSSIBLE).lanewise(ASHR, 63);
      DoubleVector dearer =
          replace
              .lanewise(XOR, inspect)
              .and(replaceable)
              .lanewise(XOR, inspect)
              .reinterpretAsDoubles();
      DoubleVector lo = inspect.min(replace).reinterpretAsDoubles().mul(odds);
      DoubleVector hi = dearer.mul(odds);
      DoubleVector costs = dearer.add(fix);
      allCosts = allCosts.add(costs);
      fix.mul(p).intoArray(t, at + FIX_TERM);
      lo.intoArray(t, at + INSPECT_KEY);
      lo.intoArray(t, at + IF_REST_INSPECTED);
      hi.intoArray(t, at + REPLACE_KEY);
      hi.intoArray(t, at + IF_REST_REPLACED);
      fix.sub(c).add(d).intoArray(t, at + OUTLAY);
      hi.mul(total).add(costs).mul(CLEARANCE).intoArray(t, at + MARGIN);
    }
    allCosts.mul(total).mul(CLEARANCE).intoArray(table.planMargin, 0);
  }

  /**
   * For each child, the integral between its two keys of Σp over the keys above, its own included.
   */
  private static void integrate(ScreenTable table, int scenario) {
    double[] t = table.values;
    int width = table.width;
    DoubleVector minusTotal = fromArray(DOUBLES, table.totalFailure, 0).neg();
    for (int at = 0; at < width * RECORD; at += 2 * RECORD) {
      LongVector lo = fromArray(DOUBLES, t, at + INSPECT_KEY).reinterpretAsLongs();
      LongVector hi = fromArray(DOUBLES, t, at + REPLACE_KEY).reinterpretAsLongs();
      LongVector nextLo = fromArray(DOUBLES, t, at + RECORD + INSPECT_KEY).reinterpretAsLongs();
      LongVector nextHi = fromArray(DOUBLES, t, at + RECORD + REPLACE_KEY).reinterpretAsLongs();
      DoubleVector area = lo.reinterpretAsDoubles().mul(minusTotal);
      DoubleVector nextArea = nextLo.reinterpretAsDoubles().mul(minusTotal);
      for (int other = 0; other < width; other++) {
        LongVector key = fromArray(DOUBLES, t, other * RECORD + scenario).reinterpretAsLongs();
        DoubleVector p = fromArray(DOUBLES, t, other * RECORD + FAILURE);
        area = area.add(key.max(lo).min(hi).reinterpretAsDoubles().mul(p));
        nextArea = nextArea.add(key.max(nextLo).min(nextHi).reinterpretAsDoubles().mul(p));
      }
      area.intoArray(t, at + scenario + AREA);
      nextArea.intoArray(t, at + RECORD + scenario + AREA);
    }
  }

  private static void decideInspected(ScreenTable table) {
    double[] t = table.values;
    DoubleVector ok =
        DoubleVector.broadcast(DOUBLES, 1.0).sub(fromArray(DOUBLES, table.totalFailure, 0));
    LongVector decided = LongVector.fromArray(LONGS, table.inspected, 0);
    for (int child = 0; child < table.width; child++) {
      int at = child * RECORD;
      DoubleVector lo = fromArray(DOUBLES, t, at + INSPECT_KEY);
      DoubleVector own =
          fromArray(DOUBLES, t, at + IF_REST_INSPECTED)
              .sub(lo)
              .mul(fromArray(DOUBLES, t, at + FAILURE));
      DoubleVector least = fromArray(DOUBLES, t, at + IF_REST_INSPECTED + AREA).sub(own).mul(ok);
      DoubleVector outlay =
          fromArray(DOUBLES, t, at + OUTLAY).add(fromArray(DOUBLES, t, at + MARGIN));
      LongVector always = outlay.sub(least).reinterpretAsLongs().lanewise(ASHR, 63);
      LongVector key = fromArray(DOUBLES, t, at + IF_REST_REPLACED).reinterpretAsLongs();
      lo.reinterpretAsLongs()
          .lanewise(XOR, key)
          .and(always)
          .lanewise(XOR, key)
          .reinterpretAsDoubles()
          .intoArray(t, at + IF_REST_REPLACED);
      decided = decided.or(always.and(1L << child));
    }
    decided.intoArray(table.inspected, 0);
  }

  private static void decideReplaced(ScreenTable table) {
    double[] t = table.values;
    LongVector decided = LongVector.zero(LONGS);
    for (int child = 0; child < table.width; child++) {
      int at = child * RECORD;
      DoubleVector own =
          fromArray(DOUBLES, t, at + IF_REST_REPLACED)
              .sub(fromArray(DOUBLES, t, at + INSPECT_KEY))
              .mul(fromArray(DOUBLES, t, at + FAILURE));
      DoubleVector most =
          fromArray(DOUBLES, t, at + IF_REST_REPLACED + AREA)
              .sub(own)
              .add(fromArray(DOUBLES, t, at + MARGIN));
      LongVector never =
          most.sub(fromArray(DOUBLES, t, at + OUTLAY)).reinterpretAsLongs().lanewise(ASHR, 63);
      LongVector key = fromArray(DOUBLES, t, at + IF_REST_INSPECTED).reinterpretAsLongs();
      LongVector hi = fromArray(DOUBLES, t, at + REPLACE_KEY).reinterpretAsLongs();
      hi.lanewise(XOR, key)
          .and(never)
          .lanewise(XOR, key)
          .reinterpretAsDoubles()
          .intoArray(t, at + IF_REST_INSPECTED);
      decided = decided.or(never.and(1L << child));
    }
    decided.intoArray(table.replaced, 0);
  }
}
