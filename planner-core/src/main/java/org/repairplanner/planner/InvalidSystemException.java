package org.repairplanner.planner;

import org.repairplanner.engine.layout.RejectedComponent;

/** A component that makes a system invalid, or that the chosen algorithm cannot plan. */
public final class InvalidSystemException extends IllegalArgumentException {
  private final int index;

  InvalidSystemException(int index, String message) {
    super(message);
    this.index = index;
  }

  InvalidSystemException(RejectedComponent rejected) {
    this(rejected.row, String.valueOf(rejected.getMessage()));
  }

  /** The {@linkplain Component#index() index} of the component at fault. */
  public int index() {
    return index;
  }
}
