package org.repairplanner.engine.order;

import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** Ranks two vectors of keys at a time, by counting the keys below each. */
final class VectorRanks {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

  private VectorRanks() {}

  /** The keys are not negative, and the arrays' lengths are multiples of two vectors. */
  static void count(int[] keys, int size, int[] ranks) {
    for (int first = 0; first < size; first += 2 * INTS.length()) {
      countTwo(keys, size, first, ranks);
    }
  }

  private static void countTwo(int[] keys, int size, int first, int[] ranks) {
    IntVector these = IntVector.fromArray(INTS, keys, first);
    IntVector those = IntVector.fromArray(INTS, keys, first + INTS.length());
    IntVector belowThese = IntVector.zero(INTS);
    IntVector belowThose = belowThese;
    for (int i = 0; i < size; i++) {
      IntVector key = IntVector.broadcast(INTS, keys[i]);
      belowThese = belowThese.add(key.sub(these).lanewise(LSHR, 31));
      belowThose = belowThose.add(key.sub(those).lanewise(LSHR, 31));
    }
    belowThese.intoArray(ranks, first);
    belowThose.intoArray(ranks, first + INTS.length());
  }
}
