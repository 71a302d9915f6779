package org.repairplanner.reader;

import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.bom.ComponentLines;
import org.repairplanner.reader.bom.SystemAssembler;

/** A system that was read from a file, and the line of each of its components. Immutable. */
public final class SystemFile {
  private final RepairSystem system;
  private final ComponentLines lines;

  SystemFile(SystemAssembler.Result read) {
    system = read.system();
    lines = read.lines();
  }

  /** The system. */
  public RepairSystem system() {
    return system;
  }

  /** An error at the line of the component with this {@code index()}. */
  public InputException errorAt(int index, String cause) {
    return new InputException(lines.errorAt(index, cause));
  }
}
