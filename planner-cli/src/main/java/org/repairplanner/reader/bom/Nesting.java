package org.repairplanner.reader.bom;

import org.repairplanner.reader.grid.Row;

/** One way in which a table says what is inside what. Rows are seen twice, numbered from 0. */
interface Nesting {
  /** A row's place: its unique id, and its parent's id, which is empty at the top. */
  record Place(String id, String parent, boolean assembly) {}

  /** The first pass. */
  void survey(Row row, int index);

  /** The second pass. */
  Place place(Row row, int index);

  /** The number of rows at the top, after the first pass. */
  int tops();

  /** Called after the second pass. Returns true if it has learned something that needs another. */
  default boolean needsAnotherPass() {
    return false;
  }
}
