package org.repairplanner.bench.workload;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.repairplanner.bench.input.BillOfMaterials;
import org.repairplanner.limits.Limits;

/** The benchmarks, with the parameters that each can take. */
public enum Workload {
  PLAN(
      PlanBenchmark.class,
      "paper",
      "gray",
      "auto",
      "auto-avx2",
      "auto-scalar",
      "reach",
      "reach-deduce"),
  REPLAN(ReplanBenchmark.class, "change", "evidence", "change-reach"),
  FLOOR(FloorBenchmark.class, "floor"),
  LOAD(
      LoadBenchmark.class,
      "parse",
      "read",
      "build",
      "plan",
      "write",
      "write-text",
      "library",
      "launcher",
      "command",
      "command-scalar",
      "analyze",
      "launcher-analyze"),
  DEPENDENT(DependentBenchmark.class, "exact", "inference-each", "local-search");

  private final Class<?> benchmark;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> algorithms;

  Workload(Class<?> benchmark, String... algorithms) {
    this.benchmark = benchmark;
    this.algorithms = List.of(algorithms);
  }

  public String className() {
    return benchmark.getName();
  }

  public List<String> algorithms() {
    return algorithms;
  }

  public static long leaves(String profile, int branching, int depth) {
    return profile.equals(BillOfMaterials.PROFILE)
        ? BillOfMaterials.LEAVES
        : Math.round(Math.pow(branching, depth));
  }

  /** The components of a system, or a number past the planner's limit. */
  public static long nodes(String profile, int branching, int depth) {
    if (profile.equals(BillOfMaterials.PROFILE)) {
      return BillOfMaterials.NODES;
    }
    long nodes = 1;
    for (int level = 0; level < depth && nodes <= Limits.MAX_COMPONENTS; level++) {
      nodes = nodes * branching + 1;
    }
    return nodes;
  }

  /** How many inputs a fork cycles through. */
  public int poolSize(String algorithm, String profile, int branching, int depth) {
    return switch (this) {
      case PLAN, FLOOR -> Pool.size(algorithm, profile, branching, depth);
      case REPLAN -> ReplanBenchmark.poolSize(algorithm);
      case LOAD -> 1;
      case DEPENDENT -> DependentBenchmark.poolSize(algorithm, branching);
    };
  }

  /** Why these parameters cannot be measured, or would give a time under a wrong label. */
  public Optional<String> objection(
      String algorithm, String profile, int branching, int depth, int threads) {
    List<String> profiles =
        this == DEPENDENT
            ? List.of("common-cause")
            : List.of("uniform", "scaled", "ties", BillOfMaterials.PROFILE);
    if (!algorithms.contains(algorithm)) {
      return Optional.of("the algorithms of " + this + " are " + algorithms);
    }
    if (!profiles.contains(profile)) {
      return Optional.of("the profiles of " + this + " are " + profiles);
    }
    if (branching < 1 || depth < 1 || threads < 1) {
      return Optional.of("branching, depth and threads must be at least 1");
    }
    if (profile.equals(BillOfMaterials.PROFILE)
        && (branching != BillOfMaterials.WIDEST || depth != BillOfMaterials.LEVELS)) {
      return Optional.of("the profile bom has branching 66 and depth 8");
    }
    if (branching > widest(algorithm)) {
      return Optional.of(algorithm + " takes a branching of at most " + widest(algorithm));
    }
    if (this == DEPENDENT && depth != 1) {
      return Optional.of("a system with dependent faults has depth 1");
    }
    if ((this == DEPENDENT || this == FLOOR || this == REPLAN) && threads != 1) {
      return Optional.of(this + " has one thread");
    }
    return nodes(profile, branching, depth) > Limits.MAX_COMPONENTS
        ? Optional.of("a system has at most " + Limits.text(Limits.MAX_COMPONENTS) + " components")
        : Optional.empty();
  }

  /** For the forks of plain JMH, whose parameters no runner has checked. */
  void check(String algorithm, String profile, int branching, int depth, int threads) {
    objection(algorithm, profile, branching, depth, threads)
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
  }

  private static int widest(String algorithm) {
    return switch (algorithm) {
      case "paper", "exact", "inference-each" -> 24;
      case "gray" -> 28;
      default -> Integer.MAX_VALUE;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
