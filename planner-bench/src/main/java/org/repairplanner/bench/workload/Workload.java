package org.repairplanner.bench.workload;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.repairplanner.limits.Limits;

/** The JMH benchmarks, with the parameters that each can take. */
public enum Workload {
  PLAN(PlanBenchmark.class),
  REPLAN(ReplanBenchmark.class),
  FLOOR(FloorBenchmark.class),
  LOAD(LoadBenchmark.class),
  DEPENDENT(DependentBenchmark.class);

  private final Class<?> benchmark;

  Workload(Class<?> benchmark) {
    this.benchmark = benchmark;
  }

  public String className() {
    return benchmark.getName();
  }

  public List<Task> tasks() {
    return Stream.of(Task.values()).filter(task -> task.workload() == this).toList();
  }

  /** Why these parameters cannot be measured, or would give a time under a wrong label. */
  Optional<String> objection(String algorithm, Cell cell) {
    List<String> profiles =
        this == DEPENDENT
            ? List.of("common-cause")
            : List.of("uniform", "scaled", "ties", Pool.TWINS, BillOfMaterials.PROFILE);
    if (!cell.task().toString().equals(algorithm) || cell.task().workload() != this) {
      return Optional.of("the algorithms of " + this + " are " + tasks());
    }
    if (!profiles.contains(cell.profile())) {
      return Optional.of("the profiles of " + this + " are " + profiles);
    }
    if (cell.branching() < 1 || cell.depth() < 1 || cell.threads() < 1) {
      return Optional.of("branching, depth and threads must be at least 1");
    }
    if (cell.isBillOfMaterials()
        && (cell.branching() != BillOfMaterials.WIDEST || cell.depth() != BillOfMaterials.LEVELS)) {
      return Optional.of("the profile bom has branching 66 and depth 8");
    }
    if (cell.branching() > cell.task().widest()) {
      return Optional.of(algorithm + " takes a branching of at most " + cell.task().widest());
    }
    if (this == DEPENDENT && cell.depth() != 1) {
      return Optional.of("a system with dependent faults has depth 1");
    }
    if ((this == DEPENDENT || this == FLOOR || this == REPLAN) && cell.threads() != 1) {
      return Optional.of(this + " has one thread");
    }
    return cell.nodes() > Limits.MAX_COMPONENTS
        ? Optional.of("a system has at most " + Limits.text(Limits.MAX_COMPONENTS) + " components")
        : Optional.empty();
  }

  /** For the forks of plain JMH, whose parameters no runner has checked. */
  Cell checked(String algorithm, String profile, int branching, int depth, int threads) {
    Cell cell =
        new Cell(Task.named(algorithm).orElse(Task.AUTO), profile, branching, depth, threads);
    Optional<String> objection = objection(algorithm, cell);
    if (objection.isPresent()) {
      throw new IllegalArgumentException(objection.get());
    }
    return cell;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
