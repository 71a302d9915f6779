package org.repairplanner.bench.result;

import java.util.List;
import java.util.Locale;

/**
 * A unit of a JMH score.
 *
 * @param throughput whether higher is better
 * @param seconds the length of the unit of time in it
 */
public record Unit(String name, boolean throughput, double seconds) {
  /** Older versions of JMH, and people, spell units out. */
  private record Time(String symbol, double seconds, String spellings) {}

  private static final List<Time> TIMES =
      List.of(
          new Time("ns", 1e-9, "ns|n(ano)?sec(ond)?s?"),
          new Time("us", 1e-6, "[uµμ]s|(u|µ|μ|micro)sec(ond)?s?"),
          new Time("ms", 1e-3, "ms|m(illi)?sec(ond)?s?"),
          new Time("s", 1, "s|sec(ond)?s?"),
          new Time("min", 60, "min(ute)?s?"),
          new Time("hr", 3600, "h|hrs?|hours?"),
          new Time("day", 86_400, "d|days?"));

  public static final Unit MILLISECONDS = parse("ms/op");

  static Unit parse(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replace(" ", "");
    boolean throughput = lower.matches("ops?/.*");
    String spelt = lower.replaceFirst(throughput ? "^ops?/" : "/ops?$", "");
    for (Time time : TIMES) {
      if (spelt.matches(time.spellings)) {
        return new Unit(
            throughput ? "ops/" + time.symbol : time.symbol + "/op", throughput, time.seconds);
      }
    }
    throw new IllegalArgumentException(
        "unknown unit '"
            + name
            + "'; known are ops/T and T/op for T in ns, us, ms, s, min, hr and day");
  }

  /** A score as the time for one operation, so that lower is always better. */
  public double toSeconds(double score) {
    return throughput ? seconds / score : seconds * score;
  }

  public double fromSeconds(double time) {
    return throughput ? seconds / time : time / seconds;
  }
}
