package org.repairplanner.bench.result;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * One cell's result.
 *
 * @param error half the width of the score's confidence interval; NaN if unknown
 * @param confidence that interval's level
 * @param samples how many values the interval came from; 0 if unknown
 * @param forks the score of each fork; empty if the file does not have them
 * @param facts the other columns, and what is known of the machine
 */
public record Measurement(
    CellId id,
    Unit unit,
    double score,
    double error,
    double confidence,
    int samples,
    List<Double> forks,
    Map<String, String> facts) {
  public Measurement {
    if (!isPositive(score) || !forks.stream().allMatch(Measurement::isPositive)) {
      throw new IllegalArgumentException("a score of " + id + " is not a positive number");
    }
    if (error < 0 || Double.isInfinite(error) || samples < 0) {
      throw new IllegalArgumentException(
          "the error or sample count of " + id + " is negative or infinite");
    }
    if (!Set.of("thrpt", "avgt", "sample", "ss").contains(id.mode())) {
      throw new IllegalArgumentException("unknown mode '" + id.mode() + "'");
    }
    if (id.mode().equals("thrpt") != unit.throughput()) {
      throw new IllegalArgumentException(
          "the unit " + unit.name() + " does not fit the mode " + id.mode());
    }
  }

  /** How many standard errors a two-sided interval reaches, for a level and degrees of freedom. */
  public static double quantile(double confidence, double freedom) {
    double tail = (1 - confidence) / 2;
    return Double.isFinite(freedom)
        ? TDistribution.of(freedom).inverseSurvivalProbability(tail)
        : NormalDistribution.of(0, 1).inverseSurvivalProbability(tail);
  }

  public double seconds() {
    return unit.toSeconds(score);
  }

  /** A fact, or an empty string. */
  public String fact(String name) {
    return facts.getOrDefault(name, "");
  }

  public String parameter(String name) {
    return id.parameters().getOrDefault(name, "");
  }

  /** Empty if the file does not say. */
  public String machine() {
    return fact("cpu").isEmpty()
        ? ""
        : fact("cpu") + ", " + fact("cores") + " cores, " + fact("os");
  }

  private static boolean isPositive(double value) {
    return value > 0 && Double.isFinite(value);
  }
}
