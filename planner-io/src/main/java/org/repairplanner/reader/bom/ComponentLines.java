package org.repairplanner.reader.bom;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.ObjIntConsumer;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.reader.grid.BadInput;

/** The line of a file that each component came from, and its part number. */
public final class ComponentLines {
  private final String file;
  private final IntArrayList lines = new IntArrayList();

  // The components whose part number is not their id, and where each of those ends in one text.
  // A million of them take a fifth of the room that strings would.
  private final IntArrayList numbered = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final StringBuilder partNumbers = new StringBuilder();

  public ComponentLines(String file) {
    this.file = file;
  }

  public void add(long line) {
    lines.add((int) Math.min(line, Integer.MAX_VALUE));
  }

  public void add(long line, String id, String partNumber) {
    if (!partNumber.equals(id)) {
      numbered.add(lines.size());
      ends.add(partNumbers.append(partNumber).length());
    }
    add(line);
  }

  /** Gives the action each part number that is not its component's id, with that one's index. */
  public void forEachPartNumber(ObjIntConsumer<String> action) {
    for (int i = 0, start = 0; i < numbered.size(); start = ends.getInt(i++)) {
      action.accept(partNumbers.substring(start, ends.getInt(i)), numbered.getInt(i));
    }
  }

  public BadInput errorAt(InvalidSystemException refusal) {
    return errorAt(refusal.index(), String.valueOf(refusal.getMessage()));
  }

  /** An implicit root has no line, so it takes the first component's. */
  public BadInput errorAt(int index, String cause) {
    return new BadInput(file, lines.getInt(index < lines.size() ? index : 0), cause);
  }
}
