package org.repairplanner.bench.suite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.workload.Workload;

/** One thing to measure. */
record Cell(
    Workload benchmark, String algorithm, String profile, int branching, int depth, int threads) {
  static Cell plan(String algorithm, String profile, int branching, int depth) {
    return new Cell(Workload.PLAN, algorithm, profile, branching, depth, 1);
  }

  CellId id() {
    List<Object> values = List.of(algorithm, profile, branching, depth, threads);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      parameters.put(SuiteCsv.PARAMETERS.get(i), values.get(i).toString());
    }
    return new CellId(benchmark.toString(), parameters, "avgt", 1);
  }

  /** The same but for these parameters. */
  Cell with(Map<String, String> values) {
    return new Cell(
        benchmark,
        values.getOrDefault("algorithm", algorithm),
        values.getOrDefault("profile", profile),
        Integer.parseInt(values.getOrDefault("branching", Integer.toString(branching))),
        Integer.parseInt(values.getOrDefault("depth", Integer.toString(depth))),
        Integer.parseInt(values.getOrDefault("threads", Integer.toString(threads))));
  }

  /** Why it cannot be measured. */
  Optional<String> objection() {
    return benchmark.objection(algorithm, profile, branching, depth, threads);
  }

  long leaves() {
    return Workload.leaves(profile, branching, depth);
  }

  long nodes() {
    return Workload.nodes(profile, branching, depth);
  }

  int poolSize() {
    return benchmark.poolSize(algorithm, profile, branching, depth);
  }

  /**
   * The milliseconds of a pass over the pool, within a factor of three or so. It only sets the
   * number of iterations, which JMH needs before the fork starts.
   */
  double roughPassMillis() {
    double nodes = (double) nodes();
    double subsets = Math.scalb(1.0, Math.min(branching, 30));
    double nanoseconds =
        switch (algorithm) {
          case "paper" -> 8 * nodes * subsets;
          case "gray" -> nodes * (50 + subsets / 2);
          case "floor" -> nodes;
          case "reach", "reach-deduce" -> 1200 * nodes * depth;
          case "change", "evidence" -> 1000.0 * depth;
          case "change-reach" -> 1200 * nodes;
          case "build", "plan" -> 100 * nodes;
          case "parse", "read", "write", "write-text", "library" -> 400 * nodes;
          case "launcher", "command", "command-scalar" -> 4e8 + 2000 * nodes;
          case "analyze" -> 1e5 * nodes;
          case "launcher-analyze" -> 6e8 + 1.5e5 * nodes;
          case "exact" -> 3e4 + 50 * subsets;
          case "inference-each" -> 4000 * subsets;
          case "local-search" -> 1500 * nodes * nodes;
          default -> nodes * (branching <= 6 ? 12 : profile.equals("ties") ? 200 : 50);
        };
    return poolSize() * nanoseconds / 1e6;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%-14s %-7s k=%-4d depth=%-2d threads=%d",
        algorithm,
        profile,
        branching,
        depth,
        threads);
  }
}
