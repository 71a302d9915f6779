package org.repairplanner.engine.layout;

/** A component that cannot be part of a system. The API reports it as its own exception. */
public final class RejectedComponent extends RuntimeException {
  /** How many components were added before it. */
  public final int row;

  /** Whether nothing is wrong with it but that the system passes a limit there. */
  public final boolean tooLarge;

  public RejectedComponent(int row, String message) {
    this(row, message, false);
  }

  private RejectedComponent(int row, String message, boolean tooLarge) {
    super(message);
    this.row = row;
    this.tooLarge = tooLarge;
  }

  public static RejectedComponent tooLarge(int row, String message) {
    return new RejectedComponent(row, message, true);
  }
}
