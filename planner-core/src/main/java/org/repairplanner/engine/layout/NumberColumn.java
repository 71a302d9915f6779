package org.repairplanner.engine.layout;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One number per row, in chunks. It grows without copying, and a chunk that is never set takes no
 * memory.
 */
public final class NumberColumn {
  private static final int CHUNK_BITS = 9;
  private static final int CHUNK_MASK = (1 << CHUNK_BITS) - 1;

  private final double blank;
  private double[] @Nullable [] chunks = {};

  NumberColumn(double blank) {
    this.blank = blank;
  }

  public void set(int row, double value) {
    double[] chunk = chunkOf(row);
    (chunk == null ? addChunk(row >>> CHUNK_BITS) : chunk)[row & CHUNK_MASK] = value;
  }

  double get(int row) {
    double[] chunk = chunkOf(row);
    return chunk == null ? blank : chunk[row & CHUNK_MASK];
  }

  boolean isEmpty() {
    return chunks.length == 0;
  }

  /** Returns the values of these rows, and frees the column. */
  double[] drain(int[] rows) {
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = get(rows[i]);
    }
    chunks = new double[0][];
    return values;
  }

  private double @Nullable [] chunkOf(int row) {
    return row >>> CHUNK_BITS < chunks.length ? chunks[row >>> CHUNK_BITS] : null;
  }

  private double[] addChunk(int index) {
    if (index >= chunks.length) {
      chunks = Arrays.copyOf(chunks, 2 * index + 1);
    }
    double[] chunk = new double[1 << CHUNK_BITS];
    Arrays.fill(chunk, blank);
    chunks[index] = chunk;
    return chunk;
  }
}
