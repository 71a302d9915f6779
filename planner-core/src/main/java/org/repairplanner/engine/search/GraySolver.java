package org.repairplanner.engine.search;

import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.StepWriter;

/** Sorts the 2k keys once, then tries all 2^k subsets in Gray-code order: O(k·2^k). */
public final class GraySolver extends ExhaustiveSolver {
  private final MaskedSlots slots = new MaskedSlots();
  private long best;

  @Override
  double search(Children children, double lastBroken) {
    slots.load(children, childOf, singles);
    long allReplaced = 0;
    for (int single = 0; single < singles; single++) {
      allReplaced |= slots.replaceBit[single];
    }
    best = slots.search(allReplaced, (1 << singles) - 1, lastBroken);
    return slots.bestCost();
  }

  @Override
  void write(Children children, StepWriter out) {
    slots.write(best, out);
  }
}
