package org.repairplanner.engine.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** One string per row, packed as UTF-8 in a single array. Rows past the end are empty. */
public final class TextColumn {
  private static final int MAX_BYTES = 1_000_000_000;

  private byte[] bytes = {};
  private final IntArrayList ends = new IntArrayList();

  private final int maxBytes;

  public TextColumn() {
    this(MAX_BYTES);
  }

  /** With a lower limit, for tests. */
  public TextColumn(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  int size() {
    return ends.size();
  }

  /** Sets the last row, or a later one. */
  public void set(int row, byte[] text) {
    while (ends.size() <= row) {
      ends.add(start(ends.size()));
    }
    long end = (long) start(row) + text.length;
    if (end > maxBytes) {
      throw new RejectedComponent(row, "the ids or names are over the limit of 1 GB in all");
    }
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) (end + end / 2));
    }
    System.arraycopy(text, 0, bytes, start(row), text.length);
    ends.set(row, (int) end);
  }

  public String get(int row) {
    return row >= size() ? "" : new String(bytes, start(row), ends.getInt(row) - start(row), UTF_8);
  }

  boolean matches(int row, byte[] text) {
    return Arrays.equals(bytes, start(row), ends.getInt(row), text, 0, text.length);
  }

  int hash(int row) {
    return hash(bytes, start(row), ends.getInt(row));
  }

  /** 64-bit FNV-1a, mixed. String's own hash collides on ids as plain as "Aa" and "BB". */
  static int hash(byte[] text, int from, int to) {
    long hash = 0xcbf29ce484222325L;
    for (int i = from; i < to; i++) {
      hash = (hash ^ text[i]) * 0x100000001b3L;
    }
    return (int) HashCommon.mix(hash);
  }

  void trim() {
    bytes = Arrays.copyOf(bytes, start(size()));
    ends.trim();
  }

  private int start(int row) {
    return row == 0 ? 0 : ends.getInt(row - 1);
  }
}
