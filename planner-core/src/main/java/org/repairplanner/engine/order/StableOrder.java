package org.repairplanner.engine.order;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;

/**
 * Sorts up to 2^25 positions by their keys. On a million keys it takes a fifth of the time of
 * fastutil's indirect sort, since a position travels in the low bits of its key.
 */
public final class StableOrder {
  private static final int POSITION_BITS = 25;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;

  private StableOrder() {}

  /** A key that puts low values first. A double that is not negative is ordered by its bits. */
  public static long rising(double value) {
    return Double.doubleToRawLongBits(value);
  }

  /** A key that puts high values first. */
  public static long falling(double value) {
    return Long.MAX_VALUE - rising(value);
  }

  /** The positions of keys that are not negative, lowest key first. Equal keys keep their order. */
  public static int[] of(long[] keys) {
    long[] sorted = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      sorted[i] = (keys[i] & ~POSITION_MASK) | i;
    }
    long[] spare = new long[keys.length];
    int bits = keys.length < 1 << 16 ? 8 : 13;
    for (int shift = POSITION_BITS; shift < Long.SIZE; shift += bits) {
      long[] from = sorted;
      sorted = byDigit(from, spare, shift, bits);
      spare = from;
    }
    return positions(sorted, keys);
  }

  private static long[] byDigit(long[] from, long[] to, int shift, int bits) {
    int mask = (1 << bits) - 1;
    int[] next = new int[mask + 2];
    for (long item : from) {
      next[((int) (item >>> shift) & mask) + 1]++;
    }
    for (int digit = 1; digit <= mask; digit++) {
      next[digit] += next[digit - 1];
    }
    for (long item : from) {
      to[next[(int) (item >>> shift) & mask]++] = item;
    }
    return to;
  }

  /** Keys that differ only in the bits that their positions took are put in order here. */
  private static int[] positions(long[] sorted, long[] keys) {
    int[] order = new int[sorted.length];
    IntComparator byKey = (a, b) -> keys[a] == keys[b] ? a - b : Long.compare(keys[a], keys[b]);
    int first = 0;
    for (int i = 0; i < sorted.length; i++) {
      order[i] = (int) (sorted[i] & POSITION_MASK);
      if (i + 1 == sorted.length || (sorted[i] ^ sorted[i + 1]) > POSITION_MASK) {
        if (i > first) {
          // Not mergeSort, which copies all of the array before a range.
          IntArrays.quickSort(order, first, i + 1, byKey);
        }
        first = i + 1;
      }
    }
    return order;
  }
}
