package org.repairplanner.engine.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Ids by row and rows by id. An open-addressed table of row numbers over a {@link TextColumn} takes
 * about 20 bytes an id, where a map of strings takes 70.
 */
public final class IdIndex {
  public static final int ABSENT = -1;

  private final TextColumn ids = new TextColumn();

  /** Row + 1, or 0 for a free cell. At most three quarters full. */
  private int[] table = new int[16];

  int size() {
    return ids.size();
  }

  String id(int row) {
    return ids.get(row);
  }

  public int find(String id) {
    return table[cellOf(id.getBytes(UTF_8))] - 1;
  }

  /** Gives the id the next row, or returns false if it has one already. */
  boolean add(String id) {
    byte[] text = id.getBytes(UTF_8);
    int cell = cellOf(text);
    if (table[cell] != 0) {
      return false;
    }
    ids.set(size(), text);
    table[cell] = size();
    if (size() > table.length / 4 * 3) {
      grow();
    }
    return true;
  }

  void trim() {
    ids.trim();
  }

  private int cellOf(byte[] text) {
    int mask = table.length - 1;
    int cell = TextColumn.hash(text, 0, text.length) & mask;
    while (table[cell] != 0 && !ids.matches(table[cell] - 1, text)) {
      cell = (cell + 1) & mask;
    }
    return cell;
  }

  private void grow() {
    table = new int[table.length * 2];
    int mask = table.length - 1;
    for (int row = 0; row < size(); row++) {
      int cell = ids.hash(row) & mask;
      while (table[cell] != 0) {
        cell = (cell + 1) & mask;
      }
      table[cell] = row + 1;
    }
  }
}
