package org.repairplanner.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.chart.Drawing;
import org.repairplanner.bench.history.History;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.plot.HistoryFigures;
import org.repairplanner.bench.table.ResultTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "history",
    description =
        "Lists and plots the changes in the series of bench track, and in the results in git history.")
final class HistoryCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    MARKDOWN,
    JSON
  }

  @Spec CommandSpec spec;

  @Option(
      names = "--repo",
      paramLabel = "DIR",
      description = "The git repository to read. Default: this checkout.")
  Path repository = Repository.current().root();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the plots. Default: planner-bench/target/history; for json, no plots.")
  @Nullable Path folder;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), markdown or json.")
  Format format = Format.TEXT;

  @Mixin Threshold threshold;

  @Override
  public Integer call() throws IOException {
    if (folder != null) {
      Outputs.checkFolder(folder);
    }
    History history = History.read(History.projectAround(repository), threshold.fraction);
    history.warnings().forEach(this::warn);
    if (history.paired().isEmpty() && history.saved().isEmpty()) {
      throw new BenchException("no commit of " + repository + " has a file of results");
    }
    PrintWriter out = spec.commandLine().getOut();
    List<Path> plots = format == Format.JSON && folder == null ? List.of() : plot(history);
    if (format == Format.JSON) {
      Map<String, Object> all = new LinkedHashMap<>();
      all.put("format", 1);
      all.put("changes", history.changes());
      all.put("allocation_changes", history.allocationChanges());
      all.put("warnings", history.warnings());
      out.println(new ObjectMapper().writeValueAsString(all));
      return 0;
    }
    if (!history.paired().isEmpty()) {
      print(history.pairedTable());
    }
    if (!history.saved().isEmpty()) {
      print(history.savedTable());
    }
    if (format == Format.TEXT) {
      plots.forEach(out::println);
    }
    return 0;
  }

  private void print(ResultTable table) {
    String text = format == Format.TEXT ? table.text() : table.markdown();
    spec.commandLine().getOut().println(table.rows().isEmpty() ? table.caption() + "\n" : text);
  }

  private List<Path> plot(History history) {
    Path place =
        folder != null
            ? folder
            : Repository.current().root().resolve("planner-bench/target/history");
    List<Path> written = new ArrayList<>();
    Drawing.attempt(
            () -> {
              Outputs outputs = new Outputs();
              HistoryFigures.paired(history).forEach(figure -> figure.addTo(outputs, place));
              HistoryFigures.saved(history).forEach(figure -> figure.addTo(outputs, place));
              written.addAll(outputs.publish());
            })
        .ifPresent(this::warn);
    return written;
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("bench: warning: " + warning);
  }
}
