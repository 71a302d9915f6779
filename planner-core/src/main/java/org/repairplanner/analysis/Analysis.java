package org.repairplanner.analysis;

import java.util.List;
import java.util.Optional;

/**
 * Where a plan's money goes, which estimates matter, and how sure its cost is.
 *
 * <pre>{@code
 * Analysis analysis = planner.analyze(planner.plan(system), AnalysisOptions.defaults());
 * Estimate worthChecking =
 *     Collections.max(analysis.estimates(), Comparator.comparingDouble(Estimate::regret));
 * }</pre>
 *
 * <p>Every cost is for one breakdown: an expected cost given a fault. <i>Today's plan</i> is the
 * one that was analysed. An analysis is immutable and safe to share. Only the planner implements
 * this interface, so it may gain methods.
 */
public interface Analysis {
  /** What was asked for. */
  AnalysisOptions options();

  /**
   * An entry for each component, at its {@code index()}. Their costs add up to today's. Copies that
   * evidence split off are counted with their original, and have no entry.
   */
  List<Spending> spending();

  /** Every number that the system states, in the order of its components. */
  List<Estimate> estimates();

  /** Empty if no draw was asked for, or the work limit allowed none. */
  Optional<Uncertainty> uncertainty();
}
