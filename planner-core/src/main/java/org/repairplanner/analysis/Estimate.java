package org.repairplanner.analysis;

import java.util.Optional;
import org.repairplanner.fact.Attribute;

/**
 * One number of one component, moved down and up for all its copies while the others stay.
 *
 * @param id the component's
 * @param attribute which of its numbers
 * @param value today's
 * @param low with the number divided by its factor; empty if the work limit left it out
 * @param high with it multiplied; empty if {@code low} is
 */
public record Estimate(
    String id,
    Attribute attribute,
    double value,
    Optional<Sensitivity> low,
    Optional<Sensitivity> high) {
  /** How far apart the two costs are; 0 if it was left out. */
  public double swing() {
    return Math.abs(
        high.map(Sensitivity::cost).orElse(0.0) - low.map(Sensitivity::cost).orElse(0.0));
  }

  /** The larger regret, which is the most that checking it could save; 0 if it was left out. */
  public double regret() {
    return Math.max(
        low.map(Sensitivity::regret).orElse(0.0), high.map(Sensitivity::regret).orElse(0.0));
  }
}
