package org.repairplanner.dependent.solver;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;

/** Turns the probabilities of all 2^n worlds into those of all 2^n questions, in O(n·2^n). */
public final class SubsetSums {
  private SubsetSums() {}

  /**
   * In place: entry W, the probability that exactly W is broken, becomes entry S, the probability
   * that something in S is.
   *
   * <p>That is the entry for S without its highest component, plus the probability that this one is
   * broken and the rest of S ok. The sets with one highest component are a band of the table. Once
   * the higher components are summed out of it, a sum over subsets (Yates's method), read
   * backwards, gives the second term. Nothing is subtracted, so rare faults keep their digits.
   */
  public static void worldsToAnyBroken(double[] table) {
    for (int band = table.length / 2; band > 0; band /= 2) {
      for (int lower = 0; lower < band; lower++) {
        table[lower] += table[band + lower];
      }
      sumOverSubsets(table, band);
      DoubleArrays.reverse(table, band, 2 * band);
    }
    table[0] = 0;
    for (int band = 1; band < table.length; band *= 2) {
      for (int lower = 0; lower < band; lower++) {
        table[band + lower] += table[lower];
      }
    }
  }

  private static void sumOverSubsets(double[] table, int band) {
    for (int bit = 1; bit < band; bit *= 2) {
      for (int start = band; start < 2 * band; start += 2 * bit) {
        for (int without = start; without < start + bit; without++) {
          table[without + bit] += table[without];
        }
      }
    }
  }
}
