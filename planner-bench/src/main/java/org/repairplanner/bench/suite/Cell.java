package org.repairplanner.bench.suite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.SuiteCsv;

/**
 * One thing to measure.
 *
 * @param benchmark {@code plan}, {@code floor}, {@code load} or {@code dependent}
 */
record Cell(
    String benchmark, String algorithm, String profile, int branching, int depth, int threads) {
  static Cell plan(String algorithm, String profile, int branching, int depth) {
    return new Cell("plan", algorithm, profile, branching, depth, 1);
  }

  CellId id() {
    List<Object> values = List.of(algorithm, profile, branching, depth, threads);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      parameters.put(SuiteCsv.PARAMETERS.get(i), values.get(i).toString());
    }
    return new CellId(benchmark, parameters, "avgt", 1);
  }

  long leaves() {
    return Math.round(Math.pow(branching, depth));
  }

  long nodes() {
    return (leaves() * branching - 1) / (branching - 1);
  }

  /** The heap that the docs promise for work of this kind and size. */
  int heapMegabytes() {
    return nodes() > 2_000_000 ? 1500 : benchmark.equals("dependent") ? 1024 : 512;
  }

  /** Whether one call takes a good part of a second, so that one call is iteration enough. */
  boolean isSlow() {
    return switch (benchmark) {
      case "load" -> leaves() >= 100_000 || algorithm.startsWith("command");
      case "dependent" ->
          algorithm.equals("exact")
              ? branching >= 24
              : algorithm.equals("inference-each") && branching >= 16;
      default -> !algorithm.startsWith("auto") && branching >= 20;
    };
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%-12s %-8s k=%-4d depth=%-2d threads=%d",
        algorithm,
        profile,
        branching,
        depth,
        threads);
  }
}
