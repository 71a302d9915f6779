package org.repairplanner.engine.subsets;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Ranks a vector of keys at a time, by counting the keys below each. */
final class VectorRanker implements KeyRanker {
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;

  @Override
  public void rank(long[] keys, int size, long[] ranks) {
    for (int first = 0; first < size; first += LONGS.length()) {
      rankVector(keys, size, first, ranks);
    }
  }

  private static void rankVector(long[] keys, int size, int first, long[] ranks) {
    LongVector negated = LongVector.fromArray(LONGS, keys, first).neg();
    // Two counts, so that an addition does not wait for the one before.
    LongVector evenBelow = LongVector.zero(LONGS);
    LongVector oddBelow = evenBelow;
    for (int i = 0; i < size; i += 2) {
      evenBelow = evenBelow.add(negated.add(keys[i]).lanewise(VectorOperators.LSHR, 63));
      oddBelow = oddBelow.add(negated.add(keys[i + 1]).lanewise(VectorOperators.LSHR, 63));
    }
    evenBelow.add(oddBelow).intoArray(ranks, first);
  }
}
