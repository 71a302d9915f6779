package org.repairplanner.engine.numeric;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.repairplanner.limits.Limits;

/**
 * Sorts all the parts of a system by their keys, with a radix sort. An item travels in the low bits
 * of its key, so there is one word to move, and 16 bytes an item to allocate.
 */
public final class StableOrder {
  private static final int ITEM_BITS = Limits.COMPONENT_BITS;
  private static final long ITEM_MASK = (1L << ITEM_BITS) - 1;

  private StableOrder() {}

  /** A key that puts low values first. A double that is not negative is ordered by its bits. */
  public static long rising(double value) {
    return Double.doubleToRawLongBits(value);
  }

  /** A key that puts high values first. */
  public static long falling(double value) {
    return Long.MAX_VALUE - rising(value);
  }

  /**
   * Sorts the first so many items, lowest key first. Those with equal keys keep their order. Items
   * fit in {@link Limits#COMPONENT_BITS}, and neither they nor their keys are negative.
   */
  public static void sort(int[] items, int size, IntToLongFunction key) {
    long[] sorted = new long[size];
    for (int at = 0; at < size; at++) {
      sorted[at] = (key.applyAsLong(items[at]) & ~ITEM_MASK) | items[at];
    }
    long[] spare = new long[size];
    int bits = size < 1 << 16 ? 8 : 13;
    for (int shift = ITEM_BITS; shift < Long.SIZE; shift += bits) {
      long[] from = sorted;
      sorted = byDigit(from, spare, shift, bits);
      spare = from;
    }
    int first = 0;
    for (int at = 0; at < size; at++) {
      items[at] = (int) (sorted[at] & ITEM_MASK);
      if (at + 1 == size || (sorted[at] ^ sorted[at + 1]) > ITEM_MASK) {
        if (at > first) {
          byLowBits(items, first, at + 1, key, sorted, spare);
        }
        first = at + 1;
      }
    }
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

  /** Orders a range of items whose keys differ only in the bits that the items took. */
  private static void byLowBits(
      int[] items, int first, int end, IntToLongFunction key, long[] sorted, long[] spare) {
    for (int at = first; at < end; at++) {
      spare[at] = (key.applyAsLong(items[at]) & ITEM_MASK) << ITEM_BITS | at;
    }
    Arrays.sort(spare, first, end);
    for (int at = first; at < end; at++) {
      items[at] = (int) (sorted[(int) (spare[at] & ITEM_MASK)] & ITEM_MASK);
    }
  }
}
