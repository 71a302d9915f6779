package org.repairplanner.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.ab.AbRun;
import org.repairplanner.bench.ab.Side;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.verdict.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "ab", description = "Builds two git revisions and times them in turns.")
final class AbCommand implements Callable<Integer> {
  /** What {@code git bisect run} takes for a commit that cannot be tested. */
  private static final int SKIP = 125;

  @Spec CommandSpec spec;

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
      description = "Forks for each side. Default: ${DEFAULT-VALUE}.")
  int forks = 12;

  @Option(
      names = "--cells",
      split = ",",
      paramLabel = "CELL",
      defaultValue = AbRun.DEFAULT_CELLS,
      description = "Each as algorithm/profile/branching/depth. Default: ${DEFAULT-VALUE}.")
  List<String> cells = new ArrayList<>();

  @Option(
      names = "--skip-unbuildable",
      description =
          "For git bisect run: exit with 125 if HEAD does not build, and with 128 on any other failure.")
  boolean skipUnbuildable;

  @Mixin Threshold threshold;
  @Mixin VerdictOutput output;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    try {
      return output.print(
          Comparison.ofPairs(
              new AbRun(cells, forks, err).run(Repository.current(), base, head),
              threshold.fraction));
    } catch (Side.DoesNotBuild e) {
      if (!skipUnbuildable) {
        throw e;
      }
      err.println("bench: " + e.getMessage());
      return SKIP;
    }
  }
}
