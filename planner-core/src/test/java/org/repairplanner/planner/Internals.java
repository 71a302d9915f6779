package org.repairplanner.planner;

import org.repairplanner.engine.assembly.PlanTables;

/** Opens a system's arrays to the engine's own tests. */
public final class Internals {
  private Internals() {}

  /** Empty tables for a plan of this system. */
  public static PlanTables tables(RepairSystem system) {
    return new PlanTables(system.tree, system.schedule, false);
  }
}
