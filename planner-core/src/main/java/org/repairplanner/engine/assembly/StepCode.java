package org.repairplanner.engine.assembly;

/** A step as an int: the child's offset in its assembly, then two bits of action. */
public final class StepCode {
  /** An unused entry. */
  public static final int NONE = 0;

  public static final int REPLACE = 1;
  public static final int INSPECT = 2;
  public static final int REPAIR = 3;
  public static final int ACTION_BITS = 2;
  private static final int ACTION_MASK = (1 << ACTION_BITS) - 1;

  public static final int[] NO_ENTRIES = {};

  private StepCode() {}

  public static int of(int offset, int action) {
    return (offset << ACTION_BITS) | action;
  }

  public static int offset(int code) {
    return code >>> ACTION_BITS;
  }

  public static int action(int code) {
    return code & ACTION_MASK;
  }
}
