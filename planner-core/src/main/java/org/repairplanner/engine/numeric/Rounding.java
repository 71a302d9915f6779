package org.repairplanner.engine.numeric;

/** Bounds on rounding error, for tests and bounds that must hold in spite of it. */
public final class Rounding {
  private Rounding() {}

  /** The relative error of a sum of so many terms, none negative, each from a few operations. */
  public static double ofSum(int terms) {
    return (terms + 16.0) * 0x1p-50;
  }
}
