package org.repairplanner.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.ab.AbRun;
import org.repairplanner.bench.ab.Comparison;
import org.repairplanner.bench.ab.ForkJvm;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.Groups;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.workload.Cell;

/** Judges a run against the baseline that the user named: a file of results, or a revision. */
final class RegressionGate {
  /** Larger systems take the paired forks long to make, and show nothing more. */
  private static final int MOST_NODES = 200_000;

  private final String baseline;

  /** Read before the run, which may replace it. Null for a revision. */
  private final @Nullable ResultFile saved;

  private List<Cell> paired = List.of();

  RegressionGate(String baseline) {
    this.baseline = baseline;
    Repository repository = Repository.current();
    saved =
        Stream.of(Path.of(baseline), repository.root().resolve(baseline))
            .filter(Files::isRegularFile)
            .findFirst()
            .map(ResultFile::read)
            .orElse(null);
    if (saved == null) {
      try {
        repository.resolve(baseline);
      } catch (BenchException e) {
        throw new BenchException(
            "the baseline '"
                + baseline
                + "' is neither a file nor a revision in "
                + repository.root(),
            e);
      }
    }
  }

  /** Refuses, before they are measured, cells that the baseline can say nothing about. */
  void prepare(List<CellId> cells) {
    if (saved == null) {
      paired = spread(cells);
      if (paired.isEmpty()) {
        throw new BenchException(
            "no cell of this run can be timed in turns with a revision; give a file as the baseline");
      }
    } else if (shared(saved, cells.stream()).isEmpty()) {
      throw new BenchException("the baseline " + baseline + " has no cell of this run");
    }
  }

  /**
   * Compares a file with the suite that has most of its cells, or times a revision in turns with
   * the working tree.
   *
   * @param partial whether the user left cells out, which then do not count as lost
   */
  Comparison judge(List<Path> written, boolean partial, double threshold, PrintWriter progress)
      throws IOException {
    ResultFile before = saved;
    if (before == null) {
      return new AbRun(paired, ForkJvm.USUAL, AbRun.DEFAULT_PAIRS, threshold, progress)
          .run(Repository.current(), baseline, null, false);
    }
    String extension = before.rows().get(0).isOurs() ? ".csv" : ".json";
    ResultFile after =
        written.stream()
            .filter(file -> file.toString().endsWith(extension))
            .map(ResultFile::read)
            .max(Comparator.comparingInt(file -> shared(before, ids(file)).size()))
            .orElseThrow();
    List<Measurement> rows = partial ? shared(before, ids(after)) : before.rows();
    return Comparison.ofFiles(
        new ResultFile(before.name(), rows, before.warnings()), after, threshold);
  }

  private static Stream<CellId> ids(ResultFile file) {
    return file.rows().stream().map(Measurement::id);
  }

  /** By parameters alone, since our CSV and JMH's JSON name the benchmarks differently. */
  private static List<Measurement> shared(ResultFile file, Stream<CellId> cells) {
    Set<Map<String, String>> wanted = cells.map(CellId::parameters).collect(Collectors.toSet());
    return file.rows().stream().filter(row -> wanted.contains(row.id().parameters())).toList();
  }

  /** For each algorithm and profile, the smallest, middle and largest cell that pairs can time. */
  static List<Cell> spread(List<CellId> cells) {
    List<Cell> timed =
        cells.stream()
            .flatMap(id -> Cell.paired(id.parameters()).stream())
            .filter(cell -> cell.nodes() <= MOST_NODES)
            .toList();
    List<Cell> chosen = new ArrayList<>();
    for (List<Cell> own : Groups.of(timed, cell -> cell.task() + "/" + cell.profile()).values()) {
      own.sort(Comparator.comparingLong(Cell::nodes));
      chosen.addAll(List.of(own.get(0), own.get(own.size() / 2), own.get(own.size() - 1)));
    }
    return chosen.stream().distinct().toList();
  }
}
