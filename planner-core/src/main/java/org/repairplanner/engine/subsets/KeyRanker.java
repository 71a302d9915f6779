package org.repairplanner.engine.subsets;

import org.repairplanner.engine.numeric.VectorSupport;

/** Ranks a few sort keys without a branch on the data. Implementations are stateless. */
public interface KeyRanker {
  int MAX_SIZE = 256;
  long INDEX_MASK = MAX_SIZE - 1;

  /**
   * Puts the index in the eight low bits of a value that is not negative, so that no two keys are
   * equal. That moves it by at most 2^-44 of itself, and the cost of the order by no more.
   */
  static long key(double value, int index) {
    return (Double.doubleToRawLongBits(value) & ~INDEX_MASK) | index;
  }

  /**
   * Counts, for each of the first {@code size} keys, the keys below it. The size is even, both
   * arrays hold at least {@link #MAX_SIZE}, and the keys may be reordered.
   */
  void rank(long[] keys, int size, long[] ranks);

  /** The fastest ranker that this JVM and CPU can run. */
  static KeyRanker fastest() {
    return VectorSupport.BITS > 0 ? new VectorRanker() : new SortingNetworkRanker();
  }
}
