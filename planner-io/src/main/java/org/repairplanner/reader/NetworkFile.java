package org.repairplanner.reader;

import org.repairplanner.dependent.FlatSystem;
import org.repairplanner.planner.RepairSystem;

/** A flat system whose faults a Bayesian network describes, as read from two files. Immutable. */
public final class NetworkFile {
  private final RepairSystem labels;
  private final FlatSystem system;

  NetworkFile(RepairSystem labels, FlatSystem system) {
    this.labels = labels;
    this.system = system;
  }

  /** The system to plan. Its components are numbered in the order of the file. */
  public FlatSystem system() {
    return system;
  }

  /** The same components, under one root, with their ids, names, costs and own probabilities. */
  public RepairSystem components() {
    return labels;
  }
}
