package org.repairplanner.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repairplanner.limits.Limits;
import org.repairplanner.planner.Algorithm;
import org.repairplanner.planner.Planner;
import picocli.CommandLine.Option;

/** How to plan. */
final class PlannerOptions {
  /** The options that only the hierarchical planner can use. */
  static final List<String> HIERARCHICAL =
      List.of("--algorithm", "--deduce", "--reach-inside", "--threads");

  @Option(
      names = "--algorithm",
      order = GroupedHelp.SEARCH,
      paramLabel = "NAME",
      description =
          "One of " + GroupedHelp.CHOICES + ". All are exact. Default: auto, the fastest.")
  Algorithm algorithm = Algorithm.AUTO;

  @Option(
      names = "--deduce",
      order = GroupedHelp.KIND_OF_PLAN,
      description = "Skip the inspection of an assembly's last suspect, which must be broken.")
  boolean deduce;

  @Option(
      names = "--reach-inside",
      order = GroupedHelp.KIND_OF_PLAN,
      description =
          "Go straight to parts inside subassemblies that are not sealed, without inspecting those first.")
  boolean reachInside;

  @Option(
      names = "--threads",
      order = GroupedHelp.SEARCH,
      paramLabel = "N",
      description = "Default: the number of processors. The plan is the same.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--work-limit",
      order = GroupedHelp.SEARCH,
      paramLabel = "UNITS",
      description =
          "Limits the search on hard inputs. Default: "
              + Limits.USUAL_WORK_TEXT
              + ", a few seconds.")
  @Nullable BigDecimal workLimit;

  Planner planner() {
    if (reachInside && algorithm != Algorithm.AUTO) {
      throw new IllegalArgumentException(
          "--algorithm "
              + algorithm.name().toLowerCase(Locale.ROOT)
              + " does not support --reach-inside; use auto");
    }
    Planner planner =
        Planner.create()
            .withAlgorithm(algorithm)
            .withDeduction(deduce)
            .withReachInside(reachInside)
            .withThreads(threads);
    return workLimit().map(planner::withWorkLimit).orElse(planner);
  }

  Optional<Long> workLimit() {
    if (workLimit != null && workLimit.signum() < 0) {
      throw new IllegalArgumentException("--work-limit must not be negative");
    }
    return Optional.ofNullable(workLimit).map(limit -> (long) limit.doubleValue());
  }
}
