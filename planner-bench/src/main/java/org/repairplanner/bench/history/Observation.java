package org.repairplanner.bench.history;

import org.repairplanner.bench.result.Ratio;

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

  /** The bytes of one plan vary by about this many between forks. */
  private static final double BYTES_ERROR = 8;

  /** From a value with its 95% interval. */
  public static Observation of(int place, Ratio value, String host) {
    double error = Math.log(value.high() / value.low()) / (2 * REACH);
    return new Observation(place, Math.log(value.estimate()), error, host);
  }

  /** From a count of bytes, whose stated error may be NaN. */
  public static Observation ofBytes(int place, double bytes, double stated, String host) {
    double positive = Math.max(BYTES_ERROR, bytes);
    double error = (stated > BYTES_ERROR ? stated : BYTES_ERROR) / positive;
    return new Observation(place, Math.log(positive), Math.min(1, error), host);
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
