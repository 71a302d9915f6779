package org.repairplanner.bench.workload;

import static java.lang.Integer.parseInt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.limits.Limits;

/** One thing to measure. Commands write it as {@code algorithm/profile/branching/depth}. */
public record Cell(Task task, String profile, int branching, int depth, int threads) {
  /** What JMH and the files of results call its five components. */
  public static final List<String> PARAMETERS =
      List.of("algorithm", "profile", "branching", "depth", "threads");

  private static final Pattern TEXT = Pattern.compile("([-a-z]+)/([a-z]+)/(\\d{1,7})/(\\d{1,7})");

  /** On one thread. */
  public static Cell of(Task task, String profile, int branching, int depth) {
    return new Cell(task, profile, branching, depth, 1);
  }

  /** Refuses one that a {@link Probe} cannot time. */
  public static Cell parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches()) {
      throw refusal(
          text, "write algorithm/profile/branching/depth, such as auto/ties/5/5 or auto/bom/66/8");
    }
    Task task =
        Task.named(parts.group(1))
            .filter(Task.PAIRED::contains)
            .orElseThrow(() -> refusal(text, "the algorithms are " + Task.PAIRED));
    Cell cell = of(task, parts.group(2), parseInt(parts.group(3)), parseInt(parts.group(4)));
    Optional<String> objection = cell.objection(Map.of());
    if (objection.isPresent()) {
      throw refusal(text, objection.get());
    }
    return cell;
  }

  /** The cell of a suite with these parameters, if a probe can time it. */
  public static Optional<Cell> paired(Map<String, String> parameters) {
    List<String> values =
        PARAMETERS.stream().map(name -> parameters.getOrDefault(name, "")).toList();
    try {
      return Optional.of(parse(String.join("/", values.subList(0, 4))))
          .filter(cell -> values.get(4).equals("1"));
    } catch (BenchException another) {
      return Optional.empty();
    }
  }

  private static BenchException refusal(String text, String reason) {
    return new BenchException("'" + text + "' is not a cell; " + reason);
  }

  public Map<String, String> parameters() {
    List<Object> values = List.of(task, profile, branching, depth, threads);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      parameters.put(PARAMETERS.get(i), values.get(i).toString());
    }
    return parameters;
  }

  /** The same but for these parameters. Its task stays if they name none that exists. */
  public Cell with(Map<String, String> values) {
    return new Cell(
        Task.named(values.getOrDefault("algorithm", "")).orElse(task),
        values.getOrDefault("profile", profile),
        parseInt(values.getOrDefault("branching", Integer.toString(branching))),
        parseInt(values.getOrDefault("depth", Integer.toString(depth))),
        parseInt(values.getOrDefault("threads", Integer.toString(threads))));
  }

  /** Why its benchmark cannot measure it with these parameters in place of its own. */
  public Optional<String> objection(Map<String, String> values) {
    return task.workload()
        .objection(values.getOrDefault("algorithm", task.toString()), with(values));
  }

  boolean isBillOfMaterials() {
    return profile.equals(BillOfMaterials.PROFILE);
  }

  public long leaves() {
    return isBillOfMaterials() ? BillOfMaterials.LEAVES : Math.round(Math.pow(branching, depth));
  }

  /** The components of a system, or a number past the planner's limit. */
  public long nodes() {
    long nodes = 1;
    for (int level = 0; level < depth && nodes <= Limits.MAX_COMPONENTS; level++) {
      nodes = nodes * branching + 1;
    }
    return isBillOfMaterials() ? BillOfMaterials.NODES : nodes;
  }

  /** How many inputs a fork of a suite cycles through. */
  public int poolSize() {
    return switch (task.workload()) {
      case PLAN, FLOOR -> Pool.size(this);
      case REPLAN -> Work.changes(task);
      case LOAD -> 1;
      case DEPENDENT -> DependentBenchmark.poolSize(task, branching);
    };
  }

  /**
   * The milliseconds of a pass over the pool, within a factor of three or so. It only sets the
   * number of iterations, which JMH needs before the fork starts.
   */
  public double roughPassMillis() {
    return poolSize() * task.roughNanos(this) / 1e6;
  }

  @Override
  public String toString() {
    return task + "/" + profile + "/" + branching + "/" + depth;
  }
}
