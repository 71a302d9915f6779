package org.repairplanner.engine.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** One string per row, packed as UTF-8 in a single array. Rows past the end are empty. */
public final class TextColumn {
  private static final int MAX_BYTES = 1_000_000_000;

  private static final long FNV_BASIS = 0xcbf29ce484222325L;

  private byte[] bytes = {};

  /** By row, and one more: where its text starts. */
  private int[] starts = new int[1];

  private int size;
  private final int maxBytes;

  public TextColumn() {
    this(MAX_BYTES);
  }

  /** With a lower limit, for tests. */
  TextColumn(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  int size() {
    return size;
  }

  /**
   * Sets the last row, or a later one. Returns its {@link #hash}, which costs next to nothing here.
   */
  public long set(int row, String text) {
    if (row + 1 >= starts.length) {
      starts = Arrays.copyOf(starts, row + row / 2 + 16);
    }
    int start = starts[Math.min(row, size)];
    int length = text.length();
    reserve(row, (long) start + length);
    // Most text is ASCII, and is copied without an array of its own.
    byte[] to = bytes;
    long folded = FNV_BASIS;
    int last = 0;
    for (int done = 0; done < length && last < 0x80; done++) {
      folded = fold(folded, last);
      last = text.charAt(done);
      to[start + done] = (byte) last;
    }
    long hash = HashCommon.mix(folded) + last;
    if (last >= 0x80) {
      byte[] encoded = text.getBytes(UTF_8);
      length = encoded.length;
      reserve(row, (long) start + length);
      System.arraycopy(encoded, 0, bytes, start, length);
      hash = hash(encoded, 0, length);
    }
    for (int skipped = size + 1; skipped <= row; skipped++) {
      starts[skipped] = start;
    }
    starts[row + 1] = start + length;
    size = row + 1;
    return hash;
  }

  void removeLast() {
    size--;
  }

  public String get(int row) {
    int length = row >= size ? 0 : starts[row + 1] - starts[row];
    return length == 0 ? "" : new String(bytes, starts[row], length, UTF_8);
  }

  boolean matches(int row, byte[] text) {
    return Arrays.equals(bytes, starts[row], starts[row + 1], text, 0, text.length);
  }

  /** From the end, where numbered ids differ. A byte past ASCII is negative, and equals no char. */
  boolean matchesAscii(int row, String text) {
    int start = starts[row];
    int left = starts[row + 1] - start == text.length() ? text.length() : -1;
    while (left > 0 && bytes[start + left - 1] == text.charAt(left - 1)) {
      left--;
    }
    return left == 0;
  }

  boolean areEqual(int row, int other) {
    return Arrays.equals(
        bytes, starts[row], starts[row + 1], bytes, starts[other], starts[other + 1]);
  }

  long hash(int row) {
    return hash(bytes, starts[row], starts[row + 1]);
  }

  /**
   * 64-bit FNV-1a, mixed; String's own hash collides on ids as plain as "Aa" and "BB". The last
   * byte is only added, so that ids that count up fall in one cache line of a table.
   */
  static long hash(byte[] text, int from, int to) {
    long folded = FNV_BASIS;
    int last = 0;
    for (int i = from; i < to; i++) {
      folded = fold(folded, last);
      last = text[i];
    }
    return HashCommon.mix(folded) + last;
  }

  private static long fold(long hash, int next) {
    return (hash ^ next) * 0x100000001b3L;
  }

  void trim() {
    bytes = Arrays.copyOf(bytes, starts[size]);
    starts = Arrays.copyOf(starts, size + 1);
  }

  private void reserve(int row, long end) {
    if (end > bytes.length) {
      if (end > maxBytes) {
        throw RejectedComponent.tooLarge(row, "the ids or names are over the limit of 1 GB in all");
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(maxBytes, end + end / 2 + 64));
    }
  }
}
