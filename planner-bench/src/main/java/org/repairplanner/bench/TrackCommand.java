package org.repairplanner.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.repairplanner.bench.ab.AbRun;
import org.repairplanner.bench.ab.TrackRun;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.TrackingFile;
import org.repairplanner.bench.workload.Cell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "track",
    description =
        "Times commits in turns with one fixed revision, and saves the ratios for bench history.")
final class TrackCommand extends Subcommand {
  /** Release 0.2.0. docs/regressions.md says how to move it. */
  private static final String REFERENCE = "0b96734";

  @Parameters(
      arity = "1..*",
      paramLabel = "REVISIONS",
      description = "A revision, or a range A..B: the commits after A up to B, by first parents.")
  List<String> revisions;

  @Option(
      names = "--reference",
      paramLabel = "REV",
      description = "The fixed revision. Default: ${DEFAULT-VALUE}.")
  String reference = REFERENCE;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "The CSV that gets the rows. Default: " + TrackingFile.DEFAULT_PATH + ".")
  Path file = Repository.current().root().resolve(TrackingFile.DEFAULT_PATH);

  @Option(
      names = "--forks",
      paramLabel = "N",
      description =
          "The least forks for each side; more follow until an interval is 8%% wide. Default: ${DEFAULT-VALUE}.")
  int forks = TrackRun.DEFAULT_PAIRS;

  @Option(names = "--again", description = "Also measure the rows that the file already has.")
  boolean again;

  @Mixin CellOptions cells;
  @Mixin JvmOptions jvm;

  @Override
  public Integer call() throws IOException {
    Repository repository = Repository.current();
    List<Cell> chosen = cells.orElse(AbRun.ALL_CELLS);
    List<String> commits =
        revisions.stream()
            .flatMap(text -> repository.resolveAll(text).stream())
            .distinct()
            .toList();
    if (commits.isEmpty()) {
      throw new BenchException("there is no commit in " + String.join(" ", revisions));
    }

    new TrackRun(repository, reference, jvm.chosen(), forks, file, out(), err())
        .run(commits, chosen, again);
    return 0;
  }
}
