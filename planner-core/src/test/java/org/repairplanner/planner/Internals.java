package org.repairplanner.planner;

import java.util.List;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.StepList;

/** Opens a system's arrays to the engine's own tests. */
public final class Internals {
  private Internals() {}

  /** Empty tables for a plan of this system. */
  public static PlanTables tables(RepairSystem system) {
    return new PlanTables(system.tree, system.schedule, false);
  }

  /** All that the tables say of an assembly, with every bit of its cost. */
  public static String describe(PlanTables tables, int assembly) {
    StringBuilder text = new StringBuilder(Double.toHexString(tables.cost[assembly]));
    text.append(tables.replacesWhole(assembly) ? " whole" : "");
    StepList steps = tables.stepsOf(assembly);
    for (int step = 0; step < steps.size(); step++) {
      text.append(' ').append(List.of(steps.node(step), steps.action(step), steps.count(step)));
    }
    return text.toString();
  }
}
