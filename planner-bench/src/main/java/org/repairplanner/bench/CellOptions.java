package org.repairplanner.bench;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.repairplanner.bench.ab.AbRun;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Task;
import picocli.CommandLine.Option;

/** What {@code ab} and {@code track} time. */
final class CellOptions {
  /** For the help, so that it lists what the code takes. */
  static final class Algorithms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Task.PAIRED.stream().map(Task::toString).iterator();
    }
  }

  @Option(
      names = "--cells",
      split = ",",
      paramLabel = "CELL",
      completionCandidates = Algorithms.class,
      description = {
        "Each as algorithm/profile/branching/depth. The algorithms are ${COMPLETION-CANDIDATES}.",
        "The word all stands for " + AbRun.ALL_CELLS + ".",
        "Default: all for track, and the first six of those for ab."
      })
  private List<String> names = new ArrayList<>();

  /** The user's cells, or else these. */
  List<Cell> orElse(String defaults) {
    return (names.isEmpty() ? Stream.of(defaults) : names.stream())
        .flatMap(name -> Stream.of((name.equals("all") ? AbRun.ALL_CELLS : name).split(",", -1)))
        .map(Cell::parse)
        .distinct()
        .toList();
  }
}
