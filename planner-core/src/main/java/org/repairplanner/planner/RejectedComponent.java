package org.repairplanner.planner;

/** A component that cannot be part of a system. The API reports it as its own exception. */
final class RejectedComponent extends RuntimeException {
  /** How many components were added before it. */
  final int row;

  RejectedComponent(int row, String message) {
    super(message);
    this.row = row;
  }
}
