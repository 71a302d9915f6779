/** Least-cost repair plans, for hierarchical systems and for flat ones with dependent faults. */
@SuppressWarnings("requires-automatic") // fastutil names its module in its manifest.
module org.repairplanner.core {
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;

  exports org.repairplanner.dependent;
  exports org.repairplanner.planner;
  exports org.repairplanner.simulation;
}
