package org.repairplanner.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.history.History;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.plot.Report;
import org.repairplanner.bench.result.FileKind;
import org.repairplanner.bench.result.InputBytes;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.TrackingFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = "Writes one HTML page with the history, Table 1, the curves and the environment.")
final class ReportCommand extends Subcommand {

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
    List<ResultFile> files = new ArrayList<>();
    TrackingFile tracking = null;
    for (Path file : csvFiles()) {
      byte[] bytes = InputBytes.read(file);
      switch (FileKind.of(file.toString(), bytes)) {
        case TRACKING -> tracking = TrackingFile.parse(String.valueOf(file.getFileName()), bytes);
        case GROWTH -> {} // The charts have the same fits.
        case RESULTS, UNKNOWN -> files.add(ResultFile.parse(file.toString(), bytes));
      }
    }
    if (files.isEmpty() && tracking == null) {
      throw new BenchException(folder + " has no CSV files of results");
    }
    Set<String> warnings = new LinkedHashSet<>();
    String html = Report.of(files, history(tracking), warnings::add);
    warnings.forEach(this::warn);
    Outputs outputs = new Outputs();
    outputs.add(page == null ? folder.resolve("report.html") : page, html.getBytes(UTF_8));
    outputs.publish().forEach(out()::println);
    return 0;
  }

  private List<Path> csvFiles() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.filter(file -> file.toString().endsWith(".csv")).sorted().toList();
    }
  }

  /** The checkout's history, but with the folder's own paired series if it has one. */
  private static History history(@Nullable TrackingFile tracking) {
    History committed = History.read(Repository.current(), Threshold.DEFAULT);
    if (tracking == null) {
      return committed;
    }
    History own = History.of(tracking, Repository.current(), Threshold.DEFAULT);
    return new History(
        own.paired(),
        committed.saved(),
        Stream.concat(own.warnings().stream(), committed.warnings().stream()).distinct().toList());
  }
}
