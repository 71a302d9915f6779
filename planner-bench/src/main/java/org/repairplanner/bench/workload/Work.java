package org.repairplanner.bench.workload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.planner.Algorithm;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.writer.PlanFormat;
import org.repairplanner.writer.PlanReport;

/**
 * The code of a {@link Task} that starts from systems in memory. JMH's benchmarks and the {@link
 * Probe} both time it. It keeps only what it starts from, so that the rest takes no room in the
 * heap.
 *
 * <p>It runs on the libraries of any revision, so it keeps to the API of the first release. A task
 * that needs more, as {@code reach} does, throws a {@link LinkageError} on an older one.
 *
 * @param inputs the size of the pool
 * @param timed does the work on one input, and returns a number that depends on all of it
 * @param plan the plan that the work on one input leads to, by which revisions are checked
 */
record Work(int inputs, IntToDoubleFunction timed, IntFunction<Plan> plan) {
  /** Reading and writing branch on text, which varies enough within a few systems. */
  private static final int FILES = 2;

  /** The changes in a pass. Reaching inside takes so long that the caches make no difference. */
  static int changes(Task task) {
    return task.reachesInside() ? 8 : 1 << 14;
  }

  static Work of(Cell cell, RepairSystem... systems) {
    Task task = cell.task();
    Planner planner = planner(task).withThreads(cell.threads());
    return switch (task) {
      case PAPER, GRAY, AUTO, AUTO_AVX2, AUTO_SCALAR, REACH, REACH_DEDUCE, PLAN ->
          new Work(
              systems.length,
              i -> planner.plan(systems[i]).expectedCostGivenFault(),
              i -> planner.plan(systems[i]));
      case CHANGE, EVIDENCE, CHANGE_REACH -> {
        Changes changes = new Changes(planner, systems[0], changes(task));
        IntToDoubleFunction change =
            task == Task.EVIDENCE ? changes::changeEvidence : changes::changeNumber;
        yield new Work(
            changes(task),
            change,
            i -> {
              double unused = change.applyAsDouble(i);
              return changes.scenario.plan();
            });
      }
      case SYMPTOM -> {
        List<Complaint> all = Stream.of(systems).map(Complaint::new).toList();
        yield new Work(
            all.size(),
            i -> planner.plan(all.get(i).seen()).expectedCostGivenFault(),
            i -> planner.plan(all.get(i).seen()));
      }
      case BUILD -> {
        List<Description> all = Stream.of(systems).map(Description::new).toList();
        yield new Work(
            all.size(),
            i -> all.get(i).build().root().failureProbability(),
            i -> planner.plan(all.get(i).build()));
      }
      case READ_EXPORT -> {
        List<NamedExport> all = Stream.of(systems).limit(FILES).map(NamedExport::new).toList();
        yield new Work(
            all.size(), i -> all.get(i).read().size(), i -> planner.plan(all.get(i).read()));
      }
      case WRITE, WRITE_TEXT -> {
        List<Plan> all = Stream.of(systems).limit(FILES).map(planner::plan).toList();
        PlanFormat format = task == Task.WRITE ? PlanFormat.JSON : PlanFormat.TEXT;
        yield new Work(all.size(), i -> write(all.get(i), format), all::get);
      }
      case ANALYZE -> {
        List<Plan> all = Stream.of(systems).map(planner::plan).toList();
        yield new Work(all.size(), i -> medianCost(planner, all.get(i)), all::get);
      }
      default -> throw new IllegalArgumentException(task + " has a benchmark of its own");
    };
  }

  private static Planner planner(Task task) {
    return switch (task) {
      case PAPER -> Planner.create().withAlgorithm(Algorithm.PAPER);
      case GRAY -> Planner.create().withAlgorithm(Algorithm.GRAY);
      case REACH, CHANGE_REACH -> Planner.create().withReachInside(true);
      case REACH_DEDUCE -> Planner.create().withReachInside(true).withDeduction(true);
      default -> Planner.create();
    };
  }

  private static double medianCost(Planner planner, Plan plan) {
    return planner
        .analyze(plan, AnalysisOptions.defaults())
        .uncertainty()
        .orElseThrow()
        .costP50()
        .value();
  }

  /** Returns the number of characters. */
  private static double write(Plan plan, PlanFormat format) {
    Tally out = new Tally();
    try {
      format.write(PlanReport.of(plan), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (double) out.characters;
  }

  /** Counts what it is given, and keeps none of it. */
  private static final class Tally extends Writer {
    long characters;

    @Override
    public void write(char[] text, int from, int length) {
      characters += length;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
