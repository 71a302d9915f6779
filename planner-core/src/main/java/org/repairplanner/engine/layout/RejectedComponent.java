package org.repairplanner.engine.layout;

/** A component that cannot be part of a system. The API reports it as its own exception. */
public final class RejectedComponent extends RuntimeException {
  /** How many components were added before it. */
  public final int row;

  RejectedComponent(int row, String message) {
    super(message);
    this.row = row;
  }
}
