package org.repairplanner.bench;

import java.nio.file.Path;
import org.repairplanner.bench.ab.Comparison;
import org.repairplanner.bench.result.ResultFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Compares two files of results: ours, or any JMH JSON or CSV.")
final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD")
  Path before;

  @Parameters(index = "1", paramLabel = "NEW")
  Path after;

  @Mixin Threshold threshold;
  @Mixin VerdictOutput output;

  @Override
  public Integer call() {
    ResultFile old = ResultFile.read(before);
    return output.print(Comparison.ofFiles(old, ResultFile.read(after), threshold.fraction), this);
  }
}
