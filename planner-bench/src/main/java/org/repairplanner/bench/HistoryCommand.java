package org.repairplanner.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.plot.HistoryFigures;
import org.repairplanner.bench.verdict.History;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "history",
    description = "Plots the throughput of the results in git history, and lists the steps.")
final class HistoryCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the plots. Default: planner-bench/target/history.")
  Path folder = Repository.current().root().resolve("planner-bench/target/history");

  @Mixin Threshold threshold;

  @Override
  public Integer call() throws IOException {
    History history = History.read(Repository.current(), threshold.fraction);
    history
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("bench: warning: " + warning));
    if (history.tracks().isEmpty()) {
      throw new BenchException("no commit has a CSV of results in results/");
    }
    Outputs outputs = new Outputs();
    HistoryFigures.of(history).forEach(figure -> figure.addTo(outputs, folder));
    PrintWriter out = spec.commandLine().getOut();
    out.println(history.table().text());
    outputs.publish().forEach(out::println);
    return 0;
  }
}
