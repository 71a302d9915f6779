package org.repairplanner.reader;

import it.unimi.dsi.fastutil.ints.IntList;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.RepairSystem;

/** A system that was read from a file, and the line of each of its components. Immutable. */
public final class SystemFile {
  private final String name;
  private final RepairSystem system;
  private final IntList lines;

  SystemFile(String name, RepairSystem system, IntList lines) {
    this.name = name;
    this.system = system;
    this.lines = lines;
  }

  /** The system. */
  public RepairSystem system() {
    return system;
  }

  /** An error at the line of the component with this {@code index()}. */
  public InputException errorAt(int index, String cause) {
    return errorAt(name, lines, index, cause);
  }

  static InputException locate(String name, IntList lines, InvalidSystemException fault) {
    return errorAt(name, lines, fault.index(), String.valueOf(fault.getMessage()));
  }

  /** An implicit root has no line, so it takes the first component's. */
  private static InputException errorAt(String name, IntList lines, int index, String cause) {
    return new InputException(name, lines.getInt(index < lines.size() ? index : 0), cause);
  }
}
