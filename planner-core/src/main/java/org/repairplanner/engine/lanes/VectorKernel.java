package org.repairplanner.engine.lanes;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.repairplanner.engine.assembly.PackedSteps;
import org.repairplanner.engine.tree.Tree;

/**
 * The {@link LaneKernel} on the Vector API, with one assembly in each lane.
 *
 * <p>Sets are solved four at once, as a <i>quad</i>: some of the children from 2 on, with each
 * choice of children 0 and 1. A quad shares its loads and keeps its own terms in registers, which
 * halves the loads and their bounds checks. Minima are taken on the bits as longs: one instruction,
 * where the minimum of doubles, with its rules for NaN and −0.0, is five.
 *
 * <p>{@link #solveQuad} spells its term out each time because it may call no helper that takes or
 * returns a vector. Past HotSpot's inlining budget vectors become heap objects, and the kernel runs
 * from 3 to 200 times slower. Even a loop round its body is too much.
 */
final class VectorKernel implements LaneKernel {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  private static final int LANES = DOUBLES.length();

  /**
   * A vector that a loop carries is cast to this wherever it is assigned. Otherwise JDK 17 learns
   * its class from type profiles that the whole JVM shares, and if those are mixed it becomes a
   * heap object: ten times as slow. The casts are free here, but would cost {@link VectorScreening}
   * 5%.
   */
  private static final Class<? extends LongVector> LONG = LongVector.zero(LONGS).getClass();

  /** The groups, of a vector of assemblies each, that are solved together. They fit in L1. */
  private static final int GROUPS = 4;

  private static final int QUADS = 1 << (MAX_WIDTH - 2);

  // A group starts with a record for each child, and one more that stays 0.
  private static final int FAILURE = 0;
  private static final int REPLACE = LANES;
  private static final int INSPECT = 2 * LANES;
  private static final int FIX = 3 * LANES;
  private static final int CHILD = 4 * LANES;

  // Then comes a record for each quad: F of its first set, and best of all four.
  private static final int BROKEN = (MAX_WIDTH + 1) * CHILD;
  private static final int BEST = BROKEN + LANES;
  private static final int QUAD = 5 * LANES;
  private static final int GROUP = BROKEN + QUADS * QUAD;

  private static final long CLEAR_STEP = ~(long) STEP_MASK;

  /** By width, then by place in {@link RunChildren}: where in the table the child goes. */
  private static final int[][] PLACES = new int[MAX_WIDTH + 1][];

  static {
    Arrays.setAll(PLACES, VectorKernel::places);
  }

  private final double[] table = new double[GROUPS * GROUP];

  /** By group and quad: the first steps of its four sets, in 16 bits. */
  private final long[] choices = new long[GROUPS * QUADS * LANES];

  /** A lone child is no quad, and has one term. */
  private final LaneKernel lone = new ScalarKernel();

  @Override
  public void solve(LaneBatch batch) {
    if (batch.width == 1) {
      lone.solve(batch);
      return;
    }
    int quads = 1 << (batch.width - 2);
    for (int first = 0; first < batch.count; first += GROUPS * LANES) {
      int count = Math.min(GROUPS * LANES, batch.count - first);
      int groups = (count + LANES - 1) / LANES;
      load(batch.children, first * batch.width, count * batch.width, PLACES[batch.width]);
      // Groups take turns, since a vector that was just stored is slow to load again.
      for (int quad = 0; quad < quads; quad++) {
        for (int group = 0; group < groups; group++) {
          solveQuad(table, choices, group, quad, batch.deduce);
        }
      }
      for (int group = 0; group < groups; group++) {
        int all = group * GROUP + (quads - 1) * QUAD + BEST + 3 * LANES;
        fromArray(DOUBLES, table, all).intoArray(batch.expectedCost, first + group * LANES);
        followChoices(choices, group, batch.width, batch.steps, first + group * LANES);
      }
    }
  }

  private void load(RunChildren children, int first, int size, int[] places) {
    double[] t = table;
    double[] failure = children.failure;
    double[] replaceCost = children.replaceCost;
    double[] inspectCost = children.inspectCost;
    double[] fixCost = children.fixCost;
    int start = children.start + first;
    int fixStart = children.fixStart + first;
    for (int i = 0; i < size; i++) {
      int at = places[i];
      double p = failure[start + i];
      double c = replaceCost[start + i];
      double d = inspectCost[start + i];
      t[at + FIX] = fixCost[fixStart + i] * p;
      t[at + FAILURE] = p;
      t[at + REPLACE] = c;
      t[at + INSPECT] = d;
    }
  }

  /** In the names here, 0 to 3 say which of children 0 and 1 a set has, as two bits. */
  private static void solveQuad(double[] t, long[] choices, int group, int quad, boolean deduce) {
    int base = group * GROUP;
    int lowest = base + Integer.numberOfTrailingZeros((quad << 2) | (1 << MAX_WIDTH)) * CHILD;
    int higher = quad & (quad - 1);
    DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
    DoubleVector later = fromArray(DOUBLES, t, base + higher * QUAD + BROKEN);
    DoubleVector p0 = fromArray(DOUBLES, t, base + FAILURE);
    DoubleVector reached0 = later.add(one.sub(later).mul(fromArray(DOUBLES, t, lowest + FAILURE)));
    DoubleVector ok = one.sub(reached0);
    DoubleVector reached1 = reached0.add(ok.mul(p0));
    DoubleVector reached2 = reached0.add(ok.mul(fromArray(DOUBLES, t, base + CHILD + FAILURE)));
    DoubleVector reached3 = reached2.add(one.sub(reached2).mul(p0));

    // A minimum starts at 0 for the empty set, at H·p for a last suspect, or else at infinity.
    double unlessLast = quad == 0 || (deduce && higher == 0) ? 0 : Tree.IMPOSSIBLE;
    double unlessLowLast = deduce && quad == 0 ? 0 : Tree.IMPOSSIBLE;
    DoubleVector fix0 = fromArray(DOUBLES, t, base + FIX);
    DoubleVector fix1 = fromArray(DOUBLES, t, base + CHILD + FIX);
    LongVector least0 =
        LONG.cast(fromArray(DOUBLES, t, lowest + FIX).add(unlessLast).reinterpretAsLongs());
    LongVector least1 = LONG.cast(fix0.add(unlessLowLast).reinterpretAsLongs());
    LongVector least2 = LONG.cast(fix1.add(unlessLowLast).reinterpretAsLongs());
    LongVector least3 = LONG.cast(LongVector.broadcast(LONGS, Long.MAX_VALUE));
    LongVector chosen0 = least3;
    LongVector chosen1 = least3;
    LongVector chosen2 = least3;
    LongVector chosen3 = least3;

    for (int rest = quad; rest != 0; rest &= rest - 1) {
      int child = Integer.numberOfTrailingZeros(rest) + 2;
      int without = base + (quad ^ (rest & -rest)) * QUAD + BEST;
      LongVector step = LongVector.broadcast(LONGS, 2L * child);
      DoubleVector c = fromArray(DOUBLES, t, base + child * CHILD + REPLACE);
      DoubleVector d = fromArray(DOUBLES, t, base + child * CHILD + INSPECT);
      DoubleVector fix = fromArray(DOUBLES, t, base + child * CHILD + FIX);

      DoubleVector after = fromArray(DOUBLES, t, without);
      LongVector replace = c.mul(reached0).reinterpretAsLongs();
      LongVector inspect = d.mul(reached0).add(fix).reinterpretAsLongs();
      LongVector term = inspect.min(replace).reinterpretAsDoubles().add(after).reinterpretAsLongs();
      LongVector code = inspect.sub(replace).lanewise(LSHR, 63).or(step);
      least0 = LONG.cast(least0.min(term));
      chosen0 = LONG.cast(chosen0.min(term.and(CLEAR_STEP).or(code)));

      after = fromArray(DOUBLES, t, without + LANES);
      replace = c.mul(reached1).reinterpretAsLongs();
      inspect = d.mul(reached1).add(fix).reinterpretAsLongs();
      term = inspect.min(replace).reinterpretAsDoubles().add(after).reinterpretAsLongs();
      code = inspect.sub(replace).lanewise(LSHR, 63).or(step);
      least1 = LONG.cast(least1.min(term));
      chosen1 = LONG.cast(chosen1.min(term.and(CLEAR_STEP).or(code)));

      after = fromArray(DOUBLES, t, without + 2 * LANES);
      replace = c.mul(reached2).reinterpretAsLongs();
      inspect = d.mul(reached2).add(fix).reinterpretAsLongs();
      term = inspect.min(replace).reinterpretAsDoubles().add(after).reinterpretAsLongs();
      code = inspect.sub(replace).lanewise(LSHR, 63).or(step);
      least2 = LONG.cast(least2.min(term));
      chosen2 = LONG.cast(chosen2.min(term.and(CLEAR_STEP).or(code)));

      after = fromArray(DOUBLES, t, without + 3 * LANES);
      replace = c.mul(reached3).reinterpretAsLongs();
      inspect = d.mul(reached3).add(fix).reinterpretAsLongs();
      term = inspect.min(replace).reinterpretAsDoubles().add(after).reinterpretAsLongs();
      code = inspect.sub(replace).lanewise(LSHR, 63).or(step);
      least3 = LONG.cast(least3.min(term));
      chosen3 = LONG.cast(chosen3.min(term.and(CLEAR_STEP).or(code)));
    }

    // Child 0 first, in sets 1 and 3, and child 1 first, in sets 2 and 3.
    DoubleVector c0 = fromArray(DOUBLES, t, base + REPLACE);
    DoubleVector d0 = fromArray(DOUBLES, t, base + INSPECT);
    DoubleVector c1 = fromArray(DOUBLES, t, base + CHILD + REPLACE);
    DoubleVector d1 = fromArray(DOUBLES, t, base + CHILD + INSPECT);

    DoubleVector best0 = least0.reinterpretAsDoubles();
    LongVector replace = c0.mul(reached1).reinterpretAsLongs();
    LongVector inspect = d0.mul(reached1).add(fix0).reinterpretAsLongs();
    LongVector term = inspect.min(replace).reinterpretAsDoubles().add(best0).reinterpretAsLongs();
    LongVector code = inspect.sub(replace).lanewise(LSHR, 63);
    least1 = least1.min(term);
    chosen1 = chosen1.min(term.and(CLEAR_STEP).or(code));

    replace = c1.mul(reached2).reinterpretAsLongs();
    inspect = d1.mul(reached2).add(fix1).reinterpretAsLongs();
    term = inspect.min(replace).reinterpretAsDoubles().add(best0).reinterpretAsLongs();
    code = inspect.sub(replace).lanewise(LSHR, 63).or(2);
    least2 = least2.min(term);
    chosen2 = chosen2.min(term.and(CLEAR_STEP).or(code));

    DoubleVector best2 = least2.reinterpretAsDoubles();
    replace = c0.mul(reached3).reinterpretAsLongs();
    inspect = d0.mul(reached3).add(fix0).reinterpretAsLongs();
    term = inspect.min(replace).reinterpretAsDoubles().add(best2).reinterpretAsLongs();
    code = inspect.sub(replace).lanewise(LSHR, 63);
    least3 = least3.min(term);
    chosen3 = chosen3.min(term.and(CLEAR_STEP).or(code));

    DoubleVector best1 = least1.reinterpretAsDoubles();
    replace = c1.mul(reached3).reinterpretAsLongs();
    inspect = d1.mul(reached3).add(fix1).reinterpretAsLongs();
    term = inspect.min(replace).reinterpretAsDoubles().add(best1).reinterpretAsLongs();
    code = inspect.sub(replace).lanewise(LSHR, 63).or(2);
    least3 = least3.min(term);
    chosen3 = chosen3.min(term.and(CLEAR_STEP).or(code));

    int own = base + quad * QUAD;
    reached0.intoArray(t, own + BROKEN);
    best0.intoArray(t, own + BEST);
    best1.intoArray(t, own + BEST + LANES);
    best2.intoArray(t, own + BEST + 2 * LANES);
    least3.reinterpretAsDoubles().intoArray(t, own + BEST + 3 * LANES);
    chosen0
        .and(PackedSteps.MASK)
        .or(chosen1.and(PackedSteps.MASK).lanewise(LSHL, PackedSteps.BITS))
        .or(chosen2.and(PackedSteps.MASK).lanewise(LSHL, 2 * PackedSteps.BITS))
        .or(chosen3.and(PackedSteps.MASK).lanewise(LSHL, 3 * PackedSteps.BITS))
        .intoArray(choices, (group * QUADS + quad) * LANES);
  }

  /**
   * Goes from the set of all children to the empty one. Sixteen sets' choices fill a long, so a
   * lane finds its own by a shift, and nothing is gathered from memory.
   */
  private static void followChoices(long[] choices, int group, int width, long[] steps, int lane) {
    int at = group * QUADS * LANES;
    for (int quad = 0; quad < 1 << (width - 2); quad += 4) {
      int from = at + quad * LANES;
      LongVector.fromArray(LONGS, choices, from)
          .or(LongVector.fromArray(LONGS, choices, from + LANES).lanewise(LSHL, 16))
          .or(LongVector.fromArray(LONGS, choices, from + 2 * LANES).lanewise(LSHL, 32))
          .or(LongVector.fromArray(LONGS, choices, from + 3 * LANES).lanewise(LSHL, 48))
          .intoArray(choices, from);
    }
    LongVector neither = LongVector.fromArray(LONGS, choices, at);
    LongVector with5 = LongVector.fromArray(LONGS, choices, at + 8 * LANES);
    LongVector flip4 = LongVector.fromArray(LONGS, choices, at + 4 * LANES).lanewise(XOR, neither);
    LongVector flip4With5 =
        LongVector.fromArray(LONGS, choices, at + 12 * LANES).lanewise(XOR, with5);
    LongVector one = LongVector.broadcast(LONGS, 1);
    LongVector set = LONG.cast(LongVector.broadcast(LONGS, (1L << width) - 1));
    LongVector packed = LONG.cast(LongVector.zero(LONGS));
    for (int place = 0; place < width; place++) {
      LongVector has4 = set.lanewise(LSHL, 59).lanewise(ASHR, 63);
      LongVector has5 = set.lanewise(LSHL, 58).lanewise(ASHR, 63);
      LongVector low = flip4.and(has4).lanewise(XOR, neither);
      LongVector high = flip4With5.and(has4).lanewise(XOR, with5);
      LongVector word = high.lanewise(XOR, low).and(has5).lanewise(XOR, low);
      LongVector step = word.lanewise(LSHR, set.lanewise(LSHL, 2)).and(PackedSteps.MASK);
      packed = LONG.cast(packed.or(step.lanewise(LSHL, (long) PackedSteps.BITS * place)));
      set = LONG.cast(set.lanewise(XOR, one.lanewise(LSHL, step.lanewise(LSHR, 1))));
    }
    packed.intoArray(steps, lane);
  }

  private static int[] places(int width) {
    int[] places = new int[GROUPS * LANES * width];
    for (int i = 0; i < places.length; i++) {
      int assembly = i / width;
      places[i] = assembly / LANES * GROUP + i % width * CHILD + assembly % LANES;
    }
    return places;
  }
}
