package org.repairplanner.engine.numeric;

/**
 * Sorts distinct longs that are not negative, with no branch on them. A quicksort mispredicts every
 * other comparison, and takes three times as long.
 *
 * <p>The values are halved until a chunk has at most eight, which a fixed network of exchanges
 * sorts in registers. Two neighbours then always differ in length by at most one. So they can be
 * merged from both ends at once, for as many steps as the shorter is long, and neither can run out.
 */
final class MergeSort {
  /** How far past the size both arrays must go. */
  static final int PADDING = 8;

  private MergeSort() {}

  /** Spoils both arrays, and returns the one that holds the result. */
  static long[] sort(long[] values, long[] spare, int size) {
    int halvings = Integer.SIZE - Integer.numberOfLeadingZeros((size - 1) >> 3);
    for (int chunk = 0; chunk < 1 << halvings; chunk++) {
      int start = start(chunk, halvings, size);
      sortChunk(values, spare, start, start(chunk + 1, halvings, size) - start);
    }
    long[] from = spare;
    long[] to = values;
    for (; halvings > 0; halvings--) {
      for (int chunk = 0; chunk < 1 << halvings; chunk += 2) {
        merge(
            from,
            to,
            start(chunk, halvings, size),
            start(chunk + 1, halvings, size),
            start(chunk + 2, halvings, size));
      }
      long[] merged = to;
      to = from;
      from = merged;
    }
    return from;
  }

  private static int start(int chunk, int halvings, int size) {
    return (int) (((long) chunk * size) >> halvings);
  }

  /**
   * The networks are the smallest for six and for eight (Knuth, TAOCP 5.3.4). What is written past
   * the chunk's end is overwritten by the next.
   */
  private static void sortChunk(long[] from, long[] to, int start, int length) {
    // Its indexes are constants, so HotSpot keeps it in registers.
    long[] chunk = new long[8];
    chunk[0] = from[start];
    chunk[1] = padded(from, start, 1, length);
    chunk[2] = padded(from, start, 2, length);
    chunk[3] = padded(from, start, 3, length);
    chunk[4] = padded(from, start, 4, length);
    chunk[5] = padded(from, start, 5, length);
    exchange(chunk, 0, 1, 2, 3);
    exchange(chunk, 0, 2, 4, 5);
    if (length > 6) {
      chunk[6] = from[start + 6];
      chunk[7] = padded(from, start, 7, length);
      exchange(chunk, 1, 3, 6, 7);
      exchange(chunk, 4, 6, 5, 7);
      exchange(chunk, 3, 7, 5, 6);
      exchange(chunk, 1, 2, 0, 4);
      exchange(chunk, 1, 5, 2, 6);
      exchange(chunk, 2, 4, 3, 5);
      exchange(chunk, 1, 2, 3, 4);
      exchange(chunk, 5, 6);
      to[start + 6] = chunk[6];
      to[start + 7] = chunk[7];
    } else {
      exchange(chunk, 3, 5, 1, 4);
      exchange(chunk, 0, 1, 2, 3);
      exchange(chunk, 4, 5, 1, 2);
      exchange(chunk, 3, 4);
      exchange(chunk, 2, 3);
    }
    to[start] = chunk[0];
    to[start + 1] = chunk[1];
    to[start + 2] = chunk[2];
    to[start + 3] = chunk[3];
    to[start + 4] = chunk[4];
    to[start + 5] = chunk[5];
  }

  /** Past the chunk's end, the highest value. */
  private static long padded(long[] values, int start, int offset, int length) {
    return values[start + offset] | ((long) (length - 1 - offset) >> 63 >>> 1);
  }

  private static void exchange(long[] chunk, int low, int high, int otherLow, int otherHigh) {
    exchange(chunk, low, high);
    exchange(chunk, otherLow, otherHigh);
  }

  private static void exchange(long[] chunk, int low, int high) {
    long rise = chunk[high] - chunk[low];
    long ifFalling = rise & (rise >> 63);
    chunk[low] += ifFalling;
    chunk[high] -= ifFalling;
  }

  private static void merge(long[] from, long[] to, int start, int middle, int end) {
    int left = start;
    int right = middle;
    int lastLeft = middle - 1;
    int lastRight = end - 1;
    int steps = (end - start) >> 1;
    for (int step = 0; step < steps; step++) {
      long rise = from[right] - from[left];
      long takesRight = rise >> 63;
      to[start + step] = from[left] + (rise & takesRight);
      right -= (int) takesRight;
      left += 1 + (int) takesRight;

      long lastRise = from[lastRight] - from[lastLeft];
      long takesLeft = lastRise >> 63;
      to[end - 1 - step] = from[lastRight] - (lastRise & takesLeft);
      lastLeft += (int) takesLeft;
      lastRight -= 1 + (int) takesLeft;
    }
    if (((end - start) & 1) != 0) {
      to[start + steps] = from[left <= lastLeft ? left : right];
    }
  }
}
