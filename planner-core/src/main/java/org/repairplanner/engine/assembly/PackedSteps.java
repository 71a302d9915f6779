package org.repairplanner.engine.assembly;

/**
 * All the steps of a narrow assembly in one int: four bits for each, the first step lowest. Those
 * are the child's offset, and then a bit that is set if it is inspected.
 */
public final class PackedSteps {
  public static final int BITS = 4;
  public static final int MASK = (1 << BITS) - 1;

  /** The last step is a repair, whatever its own bit says. */
  public static final int REPAIRS_LAST = 1 << 29;

  private PackedSteps() {}

  /** The offset of the child at a place in the order. */
  public static int offset(int packed, int place) {
    return ((packed >>> (BITS * place)) & MASK) >> 1;
  }

  /** The {@link StepCode} action at a place in the order of so many children. */
  static int action(int packed, int place, int width) {
    boolean repairs = place == width - 1 && (packed & REPAIRS_LAST) != 0;
    return repairs ? StepCode.REPAIR : StepCode.REPLACE + ((packed >>> (BITS * place)) & 1);
  }
}
