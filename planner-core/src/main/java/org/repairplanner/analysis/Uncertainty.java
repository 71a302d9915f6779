package org.repairplanner.analysis;

import java.util.List;

/**
 * What follows if all failure rates are wrong at once. A <i>draw</i> multiplies each part's rate by
 * a lognormal factor of its own, which its copies share, and plans again.
 *
 * @param costs the best cost in each draw, in rising order. There are fewer than were asked for if
 *     the work limit ran out.
 * @param unproven the draws whose search ran out of work
 * @param costP05 the 5th percentile of the costs
 * @param costP50 their median
 * @param costP95 their 95th percentile
 * @param meanRegret how much more today's plan costs than each draw's best, on average
 * @param firstStepKept the share of draws in which the first thing to do is the same as today
 */
public record Uncertainty(
    List<Double> costs,
    int unproven,
    Sampled costP05,
    Sampled costP50,
    Sampled costP95,
    Sampled meanRegret,
    Sampled firstStepKept) {
  /** Copies the list. */
  public Uncertainty {
    costs = List.copyOf(costs);
  }

  /** The number of draws that were made. */
  public int draws() {
    return costs.size();
  }
}
