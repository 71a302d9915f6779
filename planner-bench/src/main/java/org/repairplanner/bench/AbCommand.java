package org.repairplanner.bench;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.ab.AbRun;
import org.repairplanner.bench.ab.Comparison;
import org.repairplanner.bench.ab.Side;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.workload.Cell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ab", description = "Builds two git revisions and times them in turns.")
final class AbCommand extends Subcommand {
  /** What {@code git bisect run} takes for a commit that cannot be tested. */
  private static final int SKIP = 125;

  @Parameters(index = "0", paramLabel = "BASE")
  String base;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "HEAD",
      description = "Default: the working tree.")
  @Nullable String head;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description =
          "The most forks for each side; a cell stops once its verdict is clear. Default: ${DEFAULT-VALUE}.")
  int forks = AbRun.DEFAULT_PAIRS;

  @Option(
      names = "--skip-unbuildable",
      description =
          "For git bisect run: exit with 125 if HEAD does not build or stays inconclusive, and with 128 on any other failure.")
  boolean skipUnbuildable;

  @Mixin CellOptions cells;
  @Mixin JvmOptions jvm;
  @Mixin Threshold threshold;
  @Mixin VerdictOutput output;

  @Override
  public Integer call() throws IOException {
    Repository repository = Repository.current();
    boolean bisecting = skipUnbuildable || repository.isBisecting();
    List<Cell> chosen = cells.orElse(AbRun.PLANNER_CELLS);
    try {
      Comparison comparison =
          new AbRun(chosen, jvm.chosen(), forks, threshold.fraction, err())
              .run(repository, base, head, bisecting);
      int status = output.print(comparison, this);
      List<String> open = comparison.undecided();
      if (bisecting && !open.isEmpty()) {
        err()
            .println(
                "bench: git bisect should skip this commit, which may or may not be slower in "
                    + String.join(", ", open));
        return SKIP;
      }
      return status;
    } catch (Side.DoesNotBuild e) {
      if (!skipUnbuildable) {
        throw e;
      }
      err().println("bench: " + e.getMessage());
      return SKIP;
    }
  }
}
