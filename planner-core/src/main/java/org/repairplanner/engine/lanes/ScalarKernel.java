package org.repairplanner.engine.lanes;

import java.util.Arrays;
import org.repairplanner.engine.assembly.PackedSteps;

/**
 * The {@link LaneKernel} for any JVM, in plain Java.
 *
 * <p>Each term is a short loop over all the assemblies, with one index into every array. That is
 * the form that HotSpot frees of bounds checks and, where it can, turns into the CPU's own vectors.
 * Those loops find only the costs. The steps are then traced back, which repeats k(k + 1)/2 terms.
 */
final class ScalarKernel implements LaneKernel {
  // By child, then by assembly.
  private final double[][] failure = new double[MAX_WIDTH][LaneBatch.LANES];
  private final double[][] replaceCost = new double[MAX_WIDTH][LaneBatch.LANES];
  private final double[][] inspectCost = new double[MAX_WIDTH][LaneBatch.LANES];

  /** H·p. */
  private final double[][] fixTerm = new double[MAX_WIDTH][LaneBatch.LANES];

  // By set of children, then by assembly. The empty set's rows stay 0.
  private final double[][] broken = new double[1 << MAX_WIDTH][LaneBatch.LANES];
  private final double[][] best = new double[1 << MAX_WIDTH][LaneBatch.LANES];

  /** By assembly: the children that have no step yet. */
  private final int[] suspects = new int[LaneBatch.LANES];

  @Override
  public void solve(LaneBatch batch) {
    int count = batch.count;
    int all = (1 << batch.width) - 1;

    for (int child = 0; child < batch.width; child++) {
      gather(batch.children, child, batch.width, count);
    }
    for (int set = 1; set <= all; set++) {
      int first = Integer.numberOfTrailingZeros(set);
      int others = set & (set - 1);
      addChild(broken[set], broken[others], failure[first], count);
      if (batch.deduce && others == 0) {
        System.arraycopy(fixTerm[first], 0, best[set], 0, count);
      } else {
        firstTerm(set, first, count);
      }
      for (int rest = others; rest != 0; rest &= rest - 1) {
        furtherTerm(set, Integer.numberOfTrailingZeros(rest), count);
      }
    }
    System.arraycopy(best[all], 0, batch.expectedCost, 0, count);
    traceBack(batch);
  }

  private void gather(RunChildren children, int child, int width, int count) {
    double[] p = failure[child];
    double[] replace = replaceCost[child];
    double[] inspect = inspectCost[child];
    double[] fix = fixTerm[child];
    for (int i = 0, at = child; i < count; i++, at += width) {
      p[i] = children.failure[children.start + at];
      replace[i] = children.replaceCost[children.start + at];
      inspect[i] = children.inspectCost[children.start + at];
      fix[i] = children.fixCost[children.fixStart + at] * p[i];
    }
  }

  private static void addChild(double[] result, double[] later, double[] p, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = later[i] + p[i] * (1 - later[i]);
    }
  }

  private void firstTerm(int set, int child, int count) {
    double[] result = best[set];
    double[] after = best[set ^ (1 << child)];
    double[] reached = broken[set];
    double[] replace = replaceCost[child];
    double[] inspect = inspectCost[child];
    double[] fix = fixTerm[child];
    for (int i = 0; i < count; i++) {
      result[i] = Math.min(replace[i] * reached[i], inspect[i] * reached[i] + fix[i]) + after[i];
    }
  }

  /** Apart from {@link #firstTerm}, so that no row has to be filled with infinity and read back. */
  private void furtherTerm(int set, int child, int count) {
    double[] result = best[set];
    double[] after = best[set ^ (1 << child)];
    double[] reached = broken[set];
    double[] replace = replaceCost[child];
    double[] inspect = inspectCost[child];
    double[] fix = fixTerm[child];
    for (int i = 0; i < count; i++) {
      double step = Math.min(replace[i] * reached[i], inspect[i] * reached[i] + fix[i]);
      result[i] = Math.min(result[i], step + after[i]);
    }
  }

  /** Place by place over all assemblies, so that their chains of dependent loads overlap. */
  private void traceBack(LaneBatch batch) {
    Arrays.fill(suspects, 0, batch.count, (1 << batch.width) - 1);
    Arrays.fill(batch.steps, 0, batch.count, 0);
    for (int place = 0; place < batch.width; place++) {
      for (int i = 0; i < batch.count; i++) {
        int step = firstStep(suspects[i], i);
        batch.steps[i] |= (long) step << (PackedSteps.BITS * place);
        suspects[i] ^= 1 << PackedSteps.offset(step, 0);
      }
    }
  }

  private int firstStep(int set, int i) {
    double reached = broken[set][i];
    long least = Long.MAX_VALUE;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int child = Integer.numberOfTrailingZeros(rest);
      double replace = replaceCost[child][i] * reached;
      double inspect = inspectCost[child][i] * reached + fixTerm[child][i];
      long term =
          Double.doubleToRawLongBits(Math.min(replace, inspect) + best[set ^ (1 << child)][i]);
      long step = 2L * child + (Double.doubleToRawLongBits(inspect - replace) >>> 63);
      // On JDK 17, Math.min of longs may compile to a branch.
      long difference = ((term & ~STEP_MASK) | step) - least;
      least += difference & (difference >> 63);
    }
    return (int) least & STEP_MASK;
  }
}
