package org.repairplanner.planner;

import org.repairplanner.engine.layout.RejectedComponent;

/** A component that makes a system invalid, or that the chosen algorithm cannot plan. */
public final class InvalidSystemException extends IllegalArgumentException {
  private final int index;
  private final boolean tooLarge;

  InvalidSystemException(int index, String message) {
    super(message);
    this.index = index;
    tooLarge = false;
  }

  InvalidSystemException(RejectedComponent rejected) {
    super(rejected.getMessage());
    index = rejected.row;
    tooLarge = rejected.tooLarge;
  }

  /** The {@linkplain Component#index() index} of the component at fault. */
  public int index() {
    return index;
  }

  /**
   * Whether a builder refused the system for its size: its components, levels, copies or text in
   * all. No one value is then at fault.
   */
  public boolean isTooLarge() {
    return tooLarge;
  }
}
