package org.repairplanner.engine.assembly;

/** One assembly's steps in order, which may be for any of its descendants. Immutable. */
public final class StepList {
  public static final StepList EMPTY = new StepList(StepCode.NO_ENTRIES, StepCode.NO_ENTRIES);

  /** Each a {@link StepCode} with a node in place of the offset. */
  private final int[] codes;

  private final int[] counts;

  /** Takes the arrays over. */
  public StepList(int[] codes, int[] counts) {
    this.codes = codes;
    this.counts = counts;
  }

  public int size() {
    return codes.length;
  }

  public int node(int step) {
    return StepCode.offset(codes[step]);
  }

  public int action(int step) {
    return StepCode.action(codes[step]);
  }

  public int count(int step) {
    return counts[step];
  }
}
