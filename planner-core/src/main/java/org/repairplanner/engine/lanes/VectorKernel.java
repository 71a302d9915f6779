package org.repairplanner.engine.lanes;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.tree.Tree;

/**
 * The {@link LaneKernel} on the Vector API, with one assembly in each lane.
 *
 * <p>Minima are taken on the bits as longs: one instruction, where the minimum of doubles, with its
 * rules for NaN and −0.0, is five. The vectors are copied into one table of records, since an array
 * for each field takes half as long again.
 *
 * <p>{@link #solvePairs} spells its term out three times because it may call no helper that takes
 * or returns a vector. Past HotSpot's inlining budget vectors become heap objects, and the kernel
 * runs from 5 to 200 times slower.
 */
final class VectorKernel implements LaneKernel {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  private static final int LANES = DOUBLES.length();
  private static final int RECORD = 4 * LANES;

  // The record of a set of children. The empty set's stays 0.
  private static final int BROKEN = 0;
  private static final int BEST = LANES;

  /** Where the minimum starts: infinity, but H·p for a last suspect under deduction. */
  private static final int CEILING = 2 * LANES;

  // The record of a child, after those of the sets.
  private static final int REPLACE = RECORD << MAX_WIDTH;
  private static final int INSPECT = REPLACE + LANES;
  private static final int FIX = REPLACE + 2 * LANES;

  private static final long CLEAR_STEP = ~(long) STEP_MASK;

  /**
   * By width: the sets without child 0, smallest first. A vector that was just stored is slow to
   * load again, and this order leaves time between the two.
   */
  private static final int[][] EVEN_SETS =
      IntStream.rangeClosed(0, MAX_WIDTH).mapToObj(VectorKernel::evenSets).toArray(int[][]::new);

  private final double[] table = new double[REPLACE + RECORD * MAX_WIDTH];

  /** A vector for each set: its least term, with the step in the low bits. */
  private final long[] choice = new long[LANES << MAX_WIDTH];

  /** By lane: the children that have no step yet. */
  private final int[] suspects = new int[LANES];

  VectorKernel() {
    for (int set = 1; set < 1 << MAX_WIDTH; set++) {
      Arrays.fill(table, set * RECORD + CEILING, set * RECORD + CEILING + LANES, Tree.IMPOSSIBLE);
    }
  }

  @Override
  public void solve(LaneBatch batch) {
    int all = (1 << batch.width) - 1;
    for (int first = 0; first < batch.count; first += LANES) {
      loadChildren(batch, first);
      solvePairs(table, choice, EVEN_SETS[batch.width]);
      System.arraycopy(table, all * RECORD + BEST, batch.expectedCost, first, LANES);
      traceBack(batch, first);
    }
  }

  private void loadChildren(LaneBatch batch, int first) {
    double[] t = table;
    double unlessDeduced = batch.deduce ? 0 : Tree.IMPOSSIBLE;
    for (int child = 0; child < batch.width; child++) {
      DoubleVector fix = fromArray(DOUBLES, batch.fixTerm[child], first);
      fromArray(DOUBLES, batch.replaceCost[child], first).intoArray(t, child * RECORD + REPLACE);
      fromArray(DOUBLES, batch.inspectCost[child], first).intoArray(t, child * RECORD + INSPECT);
      fix.intoArray(t, child * RECORD + FIX);
      fromArray(DOUBLES, batch.failure[child], first).intoArray(t, (RECORD << child) + BROKEN);
      fix.add(unlessDeduced).intoArray(t, (RECORD << child) + CEILING);
    }
  }

  /**
   * Solves each set together with the same set plus child 0, which shares its loads and its loop.
   */
  private static void solvePairs(double[] t, long[] choice, int[] sets) {
    for (int set : sets) {
      int own = set * RECORD;
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector later = fromArray(DOUBLES, t, (own & (own - 1)) + BROKEN);
      DoubleVector p = fromArray(DOUBLES, t, (own & -own) + BROKEN);
      DoubleVector reached = later.add(one.sub(later).mul(p));
      DoubleVector reachedPlus =
          reached.add(one.sub(reached).mul(fromArray(DOUBLES, t, RECORD + BROKEN)));
      LongVector leastPlus = fromArray(DOUBLES, t, own + RECORD + CEILING).reinterpretAsLongs();
      LongVector least = fromArray(DOUBLES, t, own + CEILING).reinterpretAsLongs();
      LongVector chosen = LongVector.broadcast(LONGS, Long.MAX_VALUE);
      LongVector chosenPlus = chosen;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int child = Integer.numberOfTrailingZeros(rest);
        int without = (set ^ (rest & -rest)) * RECORD;
        LongVector step =
            LongVector.broadcast(LONGS, (child << StepCode.ACTION_BITS) | StepCode.REPLACE);
        DoubleVector c = fromArray(DOUBLES, t, child * RECORD + REPLACE);
        DoubleVector d = fromArray(DOUBLES, t, child * RECORD + INSPECT);
        DoubleVector fix = fromArray(DOUBLES, t, child * RECORD + FIX);

        LongVector replace = c.mul(reached).reinterpretAsLongs();
        LongVector inspect = d.mul(reached).add(fix).reinterpretAsLongs();
        DoubleVector after = fromArray(DOUBLES, t, without + BEST);
        LongVector term =
            inspect.min(replace).reinterpretAsDoubles().add(after).reinterpretAsLongs();
        LongVector code = inspect.sub(replace).lanewise(LSHR, 63).add(step);
        least = least.min(term);
        chosen = chosen.min(term.and(CLEAR_STEP).or(code));

        replace = c.mul(reachedPlus).reinterpretAsLongs();
        inspect = d.mul(reachedPlus).add(fix).reinterpretAsLongs();
        after = fromArray(DOUBLES, t, without + RECORD + BEST);
        term = inspect.min(replace).reinterpretAsDoubles().add(after).reinterpretAsLongs();
        code = inspect.sub(replace).lanewise(LSHR, 63).add(step);
        leastPlus = leastPlus.min(term);
        chosenPlus = chosenPlus.min(term.and(CLEAR_STEP).or(code));
      }
      // Child 0 first, and then the set itself.
      DoubleVector fix = fromArray(DOUBLES, t, FIX);
      LongVector replace = fromArray(DOUBLES, t, REPLACE).mul(reachedPlus).reinterpretAsLongs();
      LongVector inspect =
          fromArray(DOUBLES, t, INSPECT).mul(reachedPlus).add(fix).reinterpretAsLongs();
      DoubleVector after = least.reinterpretAsDoubles();
      LongVector term = inspect.min(replace).reinterpretAsDoubles().add(after).reinterpretAsLongs();
      LongVector code = inspect.sub(replace).lanewise(LSHR, 63).add(StepCode.REPLACE);

      reached.intoArray(t, own + BROKEN);
      after.intoArray(t, own + BEST);
      leastPlus.min(term).reinterpretAsDoubles().intoArray(t, own + RECORD + BEST);
      chosen.intoArray(choice, set * LANES);
      chosenPlus.min(term.and(CLEAR_STEP).or(code)).intoArray(choice, set * LANES + LANES);
    }
  }

  /** Place by place over all lanes, so that their chains of dependent loads overlap. */
  private void traceBack(LaneBatch batch, int first) {
    int[] cells = batch.cells;
    long[] steps = choice;
    int[] sets = suspects;
    int stride = batch.cellsEach;
    int count = Math.min(LANES, batch.count - first);
    Arrays.fill(sets, (1 << batch.width) - 1);
    for (int place = 0; place < batch.width; place++) {
      int cell = batch.firstCell(first) + place;
      for (int lane = 0; lane < LANES; lane++) {
        if (lane < count) {
          int step = (int) steps[sets[lane] * LANES + lane] & STEP_MASK;
          sets[lane] ^= 1 << StepCode.offset(step);
          cells[cell] = step;
          cell += stride;
        }
      }
    }
  }

  private static int[] evenSets(int width) {
    int[] sets = IntStream.range(0, 1 << width).filter(set -> set % 2 == 0).toArray();
    IntArrays.stableSort(sets, (a, b) -> Integer.bitCount(a) - Integer.bitCount(b));
    return sets;
  }
}
