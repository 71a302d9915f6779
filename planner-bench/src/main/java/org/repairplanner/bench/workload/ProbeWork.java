package org.repairplanner.bench.workload;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.repairplanner.bench.input.Changes;
import org.repairplanner.planner.Algorithm;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.writer.PlanFormat;
import org.repairplanner.writer.PlanReport;

/**
 * The work of one {@link ProbeCell}, on a pool of seeded inputs.
 *
 * <p>It runs on the libraries of any revision, so it keeps to the API of the first release. A cell
 * that needs more, as {@code reach} does, throws a {@link LinkageError} on an older one.
 *
 * @param inputs the size of the pool
 * @param timed does the work on one input, and returns a number that depends on it
 * @param plan the plan that the work on one input leads to, by which revisions are checked
 */
record ProbeWork(int inputs, IntToDoubleFunction timed, IntFunction<Plan> plan) {
  /** Reading and writing branch on text, which varies enough within a few systems. */
  private static final int FILES = 2;

  private static final int CHANGES = 4096;

  static ProbeWork of(ProbeCell cell) {
    RepairSystem[] systems =
        new Pool(cell.algorithm(), cell.profile(), cell.branching(), cell.depth()).systems;
    Planner planner = planner(cell.algorithm());
    return switch (cell.algorithm()) {
      case "build" -> {
        List<Description> all = Stream.of(systems).map(Description::new).toList();
        yield new ProbeWork(
            all.size(), i -> all.get(i).build().size(), i -> planner.plan(all.get(i).build()));
      }
      case ProbeCell.READ_EXPORT -> {
        List<NamedExport> all = Stream.of(systems).limit(FILES).map(NamedExport::new).toList();
        yield new ProbeWork(
            all.size(), i -> all.get(i).read().size(), i -> planner.plan(all.get(i).read()));
      }
      case "change" -> {
        Changes changes = new Changes(planner, systems[0], CHANGES);
        yield new ProbeWork(
            CHANGES,
            changes::changeNumber,
            i -> {
              changes.changeNumber(i);
              return changes.scenario.plan();
            });
      }
      case "write" -> {
        List<Plan> all = Stream.of(systems).limit(FILES).map(planner::plan).toList();
        CharArrayWriter out = new CharArrayWriter();
        yield new ProbeWork(all.size(), i -> write(all.get(i), out), all::get);
      }
      default ->
          new ProbeWork(
              systems.length,
              i -> planner.plan(systems[i]).expectedCostGivenFault(),
              i -> planner.plan(systems[i]));
    };
  }

  private static Planner planner(String algorithm) {
    return switch (algorithm) {
      case "paper" -> Planner.create().withAlgorithm(Algorithm.PAPER);
      case "gray" -> Planner.create().withAlgorithm(Algorithm.GRAY);
      case "reach" -> Planner.create().withReachInside(true);
      default -> Planner.create();
    };
  }

  /** As JSON with its baselines, to memory, since a disk would add its own noise. */
  private static int write(Plan plan, CharArrayWriter out) {
    out.reset();
    try {
      PlanFormat.JSON.write(PlanReport.of(plan), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.size();
  }
}
