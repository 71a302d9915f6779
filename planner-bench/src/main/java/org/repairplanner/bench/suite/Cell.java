package org.repairplanner.bench.suite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.workload.ForkFlags;
import org.repairplanner.bench.workload.Task;
import org.repairplanner.bench.workload.Workload;

/** One thing to measure. */
record Cell(Task task, String profile, int branching, int depth, int threads) {
  /** On one thread. */
  static Cell of(Task task, String profile, int branching, int depth) {
    return new Cell(task, profile, branching, depth, 1);
  }

  CellId id() {
    List<Object> values = List.of(task, profile, branching, depth, threads);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      parameters.put(SuiteCsv.PARAMETERS.get(i), values.get(i).toString());
    }
    return new CellId(task.workload().toString(), parameters, "avgt", 1);
  }

  /** The same but for these parameters. Its task stays if they name none that exists. */
  Cell with(Map<String, String> values) {
    return new Cell(
        Task.named(values.getOrDefault("algorithm", "")).orElse(task),
        values.getOrDefault("profile", profile),
        Integer.parseInt(values.getOrDefault("branching", Integer.toString(branching))),
        Integer.parseInt(values.getOrDefault("depth", Integer.toString(depth))),
        Integer.parseInt(values.getOrDefault("threads", Integer.toString(threads))));
  }

  /** Why its benchmark cannot measure it with these parameters in place of its own. */
  Optional<String> objection(Map<String, String> values) {
    Cell other = with(values);
    String algorithm = values.getOrDefault("algorithm", task.toString());
    return task.workload()
        .objection(algorithm, other.profile, other.branching, other.depth, other.threads);
  }

  long leaves() {
    return Workload.leaves(profile, branching, depth);
  }

  long nodes() {
    return Workload.nodes(profile, branching, depth);
  }

  int megabytes() {
    return ForkFlags.megabytes(task, nodes());
  }

  int poolSize() {
    return task.poolSize(profile, branching, depth);
  }

  /**
   * The milliseconds of a pass over the pool, within a factor of three or so. It only sets the
   * number of iterations, which JMH needs before the fork starts.
   */
  double roughPassMillis() {
    return poolSize() * task.roughNanos(profile, branching, depth) / 1e6;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%-14s %-7s k=%-4d depth=%-2d threads=%d",
        task,
        profile,
        branching,
        depth,
        threads);
  }
}
