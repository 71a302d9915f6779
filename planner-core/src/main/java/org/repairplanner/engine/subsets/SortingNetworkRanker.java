package org.repairplanner.engine.subsets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Batcher's merge-exchange network (Knuth, TAOCP 5.2.2, Algorithm M). It makes more comparisons
 * than a quicksort and mispredicts none of them.
 */
final class SortingNetworkRanker implements KeyRanker {
  /** By size: the comparators, each as two positions of one byte. Built when first needed. */
  private static final AtomicReferenceArray<int[]> COMPARATORS =
      new AtomicReferenceArray<>(MAX_SIZE + 1);

  @Override
  public void rank(long[] keys, int size, long[] ranks) {
    int[] comparators = COMPARATORS.get(size);
    if (comparators == null) {
      comparators = build(size);
      COMPARATORS.set(size, comparators);
    }
    for (int pair : comparators) {
      int low = pair >> Byte.SIZE;
      int high = pair & 0xff;
      long a = keys[low];
      long b = keys[high];
      long difference = b - a;
      long ifSwapped = difference & (difference >> 63);
      keys[low] = a + ifSwapped;
      keys[high] = b - ifSwapped;
    }
    for (int rank = 0; rank < size; rank++) {
      ranks[(int) (keys[rank] & INDEX_MASK)] = rank;
    }
  }

  private static int[] build(int size) {
    IntArrayList pairs = new IntArrayList();
    int top = size < 2 ? 0 : Integer.highestOneBit(size - 1);
    for (int bit = top; bit > 0; bit >>= 1) {
      addPass(pairs, size, bit, 0, bit);
      for (int reach = top; reach > bit; reach >>= 1) {
        addPass(pairs, size, bit, bit, reach - bit);
      }
    }
    return pairs.toIntArray();
  }

  private static void addPass(IntArrayList pairs, int size, int bit, int wanted, int distance) {
    for (int low = 0; low + distance < size; low++) {
      if ((low & bit) == wanted) {
        pairs.add((low << Byte.SIZE) | (low + distance));
      }
    }
  }
}
