package org.repairplanner.engine.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.repairplanner.limits.Limits;

/**
 * Ids by row and rows by id. An open-addressed table of row numbers over a {@link TextColumn} takes
 * about 20 bytes an id, where a map of strings takes 70.
 */
public final class IdIndex {
  public static final int ABSENT = -1;

  /**
   * A bucket has the row + 1 in these bits, and above them some of the hash, which spares most
   * comparisons.
   */
  private static final int ROW_MASK = (1 << Limits.COMPONENT_BITS) - 1;

  /**
   * A table below this size is at most half full, and grows fourfold. Others fill three quarters,
   * and double.
   */
  private static final int SMALL_TABLE = 1 << 20;

  private final TextColumn ids = new TextColumn();

  /** 0 for a free bucket. */
  private int[] table = new int[64];

  private int growAt = table.length / 2;

  String id(int row) {
    return ids.get(row);
  }

  /**
   * Whether this is a row, and has this id. It is a shortcut, and says no to any id that is not
   * ASCII.
   */
  public boolean isAt(int row, String id) {
    return row >= 0 && row < ids.size() && ids.matchesAscii(row, id);
  }

  public int find(String id) {
    byte[] text = id.getBytes(UTF_8);
    long hash = TextColumn.hash(text, 0, text.length);
    int mask = table.length - 1;
    for (int bucket = (int) hash & mask;
        table[bucket] != 0;
        bucket = (bucket + stride(hash)) & mask) {
      if (mayHold(bucket, hash) && ids.matches(rowIn(bucket), text)) {
        return rowIn(bucket);
      }
    }
    return ABSENT;
  }

  /** Gives the id the next row, or returns false if it has one already. */
  boolean add(String id) {
    int row = ids.size();
    long hash = ids.set(row, id);
    int mask = table.length - 1;
    int bucket = (int) hash & mask;
    for (; table[bucket] != 0; bucket = (bucket + stride(hash)) & mask) {
      if (mayHold(bucket, hash) && ids.areEqual(rowIn(bucket), row)) {
        ids.removeLast();
        return false;
      }
    }
    table[bucket] = entry(row, hash);
    if (row == growAt) {
      grow();
    }
    return true;
  }

  void trim() {
    ids.trim();
  }

  private static int entry(int row, long hash) {
    return ((int) hash & ~ROW_MASK) | (row + 1);
  }

  /**
   * Ids that count up take neighbouring buckets, so after a collision they jump rather than queue.
   */
  private static int stride(long hash) {
    return (int) (hash >>> Integer.SIZE) | 1;
  }

  private int rowIn(int bucket) {
    return (table[bucket] & ROW_MASK) - 1;
  }

  private boolean mayHold(int bucket, long hash) {
    return ((table[bucket] ^ (int) hash) & ~ROW_MASK) == 0;
  }

  private void grow() {
    table = new int[table.length * (table.length < SMALL_TABLE ? 4 : 2)];
    growAt = table.length < SMALL_TABLE ? table.length / 2 : table.length / 4 * 3;
    int mask = table.length - 1;
    for (int row = 0; row < ids.size(); row++) {
      long hash = ids.hash(row);
      int bucket = (int) hash & mask;
      while (table[bucket] != 0) {
        bucket = (bucket + stride(hash)) & mask;
      }
      table[bucket] = entry(row, hash);
    }
  }
}
