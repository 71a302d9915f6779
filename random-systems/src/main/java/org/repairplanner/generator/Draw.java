package org.repairplanner.generator;

/**
 * The random numbers of one node. Each is a pure function of seed, node and purpose, so the order
 * of drawing is free to change. The function and the order of the constants are not: they define
 * what a seed means.
 */
enum Draw {
  REPLACE_COST(0),
  INSPECT_COST(1),
  FAILURE(2),
  WIDTH(3),
  STOP(4);

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
  private static final int PURPOSES = 8;

  private final int purpose;

  Draw(int purpose) {
    this.purpose = purpose;
  }

  /** A multiple of 2^-53 in [0, 1). */
  double fraction(long seed, int node) {
    long bits = mix(mix(seed) + GOLDEN_GAMMA * ((long) node * PURPOSES + purpose + 1));
    return (double) (bits >>> 11) * 0x1p-53;
  }

  /** The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
