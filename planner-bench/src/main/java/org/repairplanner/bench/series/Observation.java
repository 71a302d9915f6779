package org.repairplanner.bench.series;

import org.repairplanner.bench.ratio.Ratio;

/**
 * One measured commit of a series.
 *
 * @param place the commit's rank in the history, oldest first
 * @param log the logarithm of a time, or of a ratio of times
 * @param error the standard error of that logarithm
 * @param host all besides the code that may move the value, such as the CPU and the JVM
 */
public record Observation(int place, double log, double error, String host) {
  /** How many standard errors a 95% interval reaches. */
  private static final double REACH = 1.96;

  /** From a value with its 95% interval. */
  public static Observation of(int place, Ratio value, String host) {
    double error = Math.log(value.high() / value.low()) / (2 * REACH);
    return new Observation(place, Math.log(value.estimate()), error, host);
  }

  /** The value, with its 95% interval. */
  public Ratio value() {
    return new Ratio(Math.exp(log), Math.exp(log - REACH * error), Math.exp(log + REACH * error));
  }

  public Observation plus(double change) {
    return new Observation(place, log + change, error, host);
  }

  public Observation withMoreError(double independent) {
    return new Observation(place, log, Math.hypot(error, independent), host);
  }
}
