package org.repairplanner.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.plot.Report;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.verdict.History;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Writes one HTML page with Table 1, the curves, the history and the environment.")
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "The folder of CSV files. Default: results.")
  Path folder = Repository.current().root().resolve("results");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Default: report.html in that folder.")
  @Nullable Path page;

  @Override
  public Integer call() throws IOException {
    List<ResultFile> files = List.of();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> listing = Files.list(folder)) {
        files =
            listing
                .filter(file -> file.toString().endsWith(".csv"))
                .sorted()
                .map(ResultFile::read)
                .toList();
      }
    }
    if (files.isEmpty()) {
      throw new BenchException(folder + " has no CSV files of results");
    }
    Outputs outputs = new Outputs();
    outputs.add(
        page == null ? folder.resolve("report.html") : page,
        Report.of(files, history()).getBytes(UTF_8));
    outputs.publish().forEach(spec.commandLine().getOut()::println);
    return 0;
  }

  private static History history() {
    try {
      return History.read(Repository.current(), Threshold.DEFAULT);
    } catch (BenchException notACheckout) {
      return new History(List.of(), List.of("There is no git history here."));
    }
  }
}
