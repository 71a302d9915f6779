package org.repairplanner.planner;

/** A step as an int: the child's offset in its assembly, then two bits of action. */
final class StepCode {
  /** An unused cell. */
  static final int NONE = 0;

  static final int REPLACE = 1;
  static final int INSPECT = 2;
  static final int REPAIR = 3;
  static final int ACTION_BITS = 2;
  private static final int ACTION_MASK = (1 << ACTION_BITS) - 1;

  /** Set in an assembly's first cell if it is replaced whole. */
  static final int WHOLE = Integer.MIN_VALUE;

  static final int[] NO_CELLS = {};

  private StepCode() {}

  static int of(int offset, int action) {
    return (offset << ACTION_BITS) | action;
  }

  static int offset(int code) {
    return code >>> ACTION_BITS;
  }

  static int action(int code) {
    return code & ACTION_MASK;
  }
}
