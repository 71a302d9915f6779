package org.repairplanner.bench.result;

import java.util.Locale;
import java.util.Map;

/**
 * A unit of a JMH score.
 *
 * @param throughput whether higher is better
 * @param seconds the length of the unit of time in it
 */
public record Unit(String name, boolean throughput, double seconds) {
  private static final Map<String, Double> SECONDS =
      Map.of(
          "ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86_400.0);

  /** Older versions of JMH, and people, spell units out. */
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "n(ano)?sec(ond)?s?", "ns",
          "(u|µ|μ|micro)sec(ond)?s?|[µμ]s", "us",
          "m(illi)?sec(ond)?s?", "ms",
          "sec(ond)?s?", "s",
          "min(ute)?s?", "min",
          "h|hrs|hours?", "hr",
          "d|days", "day");

  public static final Unit MILLISECONDS = parse("ms/op");

  static Unit parse(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replace(" ", "");
    boolean throughput = lower.matches("ops?/.*");
    String spelt = lower.replaceFirst(throughput ? "^ops?/" : "/ops?$", "");
    String time =
        SPELLINGS.entrySet().stream()
            .filter(spelling -> spelt.matches(spelling.getKey()))
            .map(Map.Entry::getValue)
            .findAny()
            .orElse(spelt);
    Double seconds = SECONDS.get(time);
    if (seconds == null) {
      throw new IllegalArgumentException(
          "unknown unit '"
              + name
              + "'; known are ops/T and T/op for T in ns, us, ms, s, min, hr and day");
    }
    return new Unit(throughput ? "ops/" + time : time + "/op", throughput, seconds);
  }

  /** A score as the time for one operation, so that lower is always better. */
  public double toSeconds(double score) {
    return throughput ? seconds / score : seconds * score;
  }

  public double fromSeconds(double time) {
    return throughput ? seconds / time : time / seconds;
  }
}
