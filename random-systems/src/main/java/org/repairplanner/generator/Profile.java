package org.repairplanner.generator;

/** How a generator's three intervals become costs and probabilities, and their defaults. */
public enum Profile {
  /**
   * The paper's (Section 6.1): every component draws its costs, and every part its probability,
   * straight from the intervals. The paper does not give its intervals; ours are 10 to 100 to
   * replace, 1 to 10 to inspect, and 0.001 to 0.1.
   */
  UNIFORM(new Interval(10, 100), new Interval(1, 10), new Interval(0.001, 0.1), new Interval(0, 0)),

  /**
   * Plans that mix inspection and replacement at every level. A part costs 10 to 100 to replace,
   * and an assembly 0.4 to 1 times the sum of its children. The inspection interval, 0.05 to 0.8,
   * is a fraction of the replace cost. The failure interval, 0.05 to 0.95, is divided by the number
   * of parts, so the root fails about 4 times in 10 at any size.
   */
  SCALED(
      new Interval(10, 100),
      new Interval(0.05, 0.8),
      new Interval(0.05, 0.95),
      new Interval(0.4, 1)),

  /**
   * Siblings within 2% of each other, the worst case for screening. The intervals mean what they do
   * for {@link #SCALED}: 98 to 102, 0.49 to 0.51, and 0.49 to 0.51. An assembly costs 0.98 to 1.02
   * times the sum of its children.
   */
  TIES(
      new Interval(98, 102),
      new Interval(0.49, 0.51),
      new Interval(0.49, 0.51),
      new Interval(0.98, 1.02));

  @SuppressWarnings("ImmutableEnumChecker") // Interval is a record of doubles.
  final Interval replaceCost;

  @SuppressWarnings("ImmutableEnumChecker")
  final Interval inspectCost;

  @SuppressWarnings("ImmutableEnumChecker")
  final Interval failure;

  /** An assembly's replace cost as a multiple of the sum of its children's. */
  @SuppressWarnings("ImmutableEnumChecker")
  final Interval markup;

  Profile(Interval replaceCost, Interval inspectCost, Interval failure, Interval markup) {
    this.replaceCost = replaceCost;
    this.inspectCost = inspectCost;
    this.failure = failure;
    this.markup = markup;
  }
}
