package org.repairplanner.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.history.History;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.plot.Drawing;
import org.repairplanner.bench.plot.Figure;
import org.repairplanner.bench.plot.Figures;
import org.repairplanner.bench.plot.HistoryFigures;
import org.repairplanner.bench.plot.Overlay;
import org.repairplanner.bench.result.FileKind;
import org.repairplanner.bench.result.InputBytes;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.TrackingFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    description =
        "Draws scaling curves from our CSV, or from JMH JSON or CSV. Where no number varies it draws bars.")
final class PlotCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Runs of one suite are also drawn together.")
  List<Path> files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description =
          "The folder for the PNG and SVG files, and for each file's fitted growth as CSV.")
  Path folder = Path.of("");

  @Option(
      names = "--x",
      paramLabel = "NAME",
      description = "The parameter for the x axis, or threads. Default: chosen from what varies.")
  @Nullable String axis;

  @Override
  public Integer call() throws IOException {
    Outputs outputs = new Outputs();
    List<Figure> figures = new ArrayList<>();
    List<ResultFile> runs = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      byte[] bytes = InputBytes.read(file);
      switch (FileKind.of(file.toString(), bytes)) {
        case TRACKING -> figures.addAll(paired(file, bytes));
        case GROWTH -> warn(file + " holds fits and no results, and is left out");
        case RESULTS, UNKNOWN -> runs.add(ResultFile.parse(file.toString(), bytes));
      }
    }
    for (Figures own : charts(runs)) {
      own.addGrowthTo(outputs, folder);
      figures.addAll(own.all());
    }
    Optional<String> failure =
        Drawing.attempt(() -> figures.forEach(figure -> figure.addTo(outputs, folder)));
    outputs.publish().forEach(out()::println);
    if (failure.isPresent()) {
      throw new BenchException(failure.get());
    }
    return 0;
  }

  /** Those of each file, and of each group of runs. Runs of one name get only the latter. */
  private List<Figures> charts(List<ResultFile> runs) {
    Map<ResultFile, Figures> charts = new LinkedHashMap<>();
    runs.forEach(run -> charts.put(run, Figures.of(run, axis, this::warn)));
    runs.forEach(run -> Figures.mixedCpus(run).ifPresent(why -> warn(run.name() + ": " + why)));
    for (List<ResultFile> group : Overlay.groups(runs)) {
      if (group.stream().map(ResultFile::stem).distinct().count() < group.size()) {
        group.forEach(charts::remove);
      }
      ResultFile together = Overlay.of(group);
      Figures.mixedCpus(together).ifPresent(warning -> warn(together.stem() + ": " + warning));
      charts.put(together, Figures.of(together, axis, alreadyGiven -> {}));
    }
    return List.copyOf(charts.values());
  }

  private List<Figure> paired(Path file, byte[] bytes) {
    TrackingFile rows = TrackingFile.parse(file.toString(), bytes);
    History history =
        History.of(
            new TrackingFile(String.valueOf(file.getFileName()), rows.rows()),
            Repository.current(),
            Threshold.DEFAULT);
    history.warnings().forEach(this::warn);
    if (history.paired().get(0).panels().isEmpty()) {
      throw new BenchException(file + ": no row has a ratio with an interval");
    }
    return HistoryFigures.of(history);
  }
}
