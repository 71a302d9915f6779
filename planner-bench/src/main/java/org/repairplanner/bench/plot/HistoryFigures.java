package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.verdict.Comparison;
import org.repairplanner.bench.verdict.History;
import org.repairplanner.bench.verdict.Verdict;

/** Throughput by commit: a chart for each machine and suite, with the steps marked. */
public final class HistoryFigures {
  private static final int MAX_LINES = 12;

  private HistoryFigures() {}

  public static List<Figure> of(History history) {
    List<String> machines =
        history.tracks().stream().map(History.Track::machine).distinct().toList();
    return history.tracks().stream()
        .map(
            track ->
                new Figure(
                    "history-machine"
                        + (machines.indexOf(track.machine()) + 1)
                        + "-"
                        + track.suite(),
                    draw(track)))
        .toList();
  }

  private static XYChart draw(History.Track track) {
    List<History.Version> versions = track.versions();
    XYChart chart =
        Style.lineChart(
            track.suite() + " on " + track.machine(),
            "commit, from "
                + versions.get(0).commit()
                + " to "
                + versions.get(versions.size() - 1).commit(),
            "plans per second");
    Map<Verdict, List<double[]>> steps = new EnumMap<>(Verdict.class);
    List<Double> all = new ArrayList<>();
    List<CellId> cells = shownCells(versions);
    for (CellId cell : cells) {
      List<double[]> points = new ArrayList<>();
      for (int i = 0; i < versions.size(); i++) {
        for (Measurement row : versions.get(i).file().rows()) {
          if (row.id().equals(cell)) {
            double[] point = {i, 1 / row.seconds()};
            points.add(point);
            all.add(point[1]);
            versions.get(i).steps().stream()
                .filter(step -> step.id().equals(cell))
                .forEach(
                    step ->
                        steps.computeIfAbsent(step.verdict(), key -> new ArrayList<>()).add(point));
          }
        }
      }
      String name =
          cell.shortName()
              + " "
              + String.join("/", cell.parameters().values())
              + (cell.mode().equals("avgt") && cell.threads() == 1
                  ? ""
                  : " " + cell.mode() + " " + cell.threads());
      Style.apply(add(chart, name, points), cells.indexOf(cell), 0);
    }
    steps.forEach(
        (verdict, points) ->
            add(chart, "step: " + verdict, points)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                .setMarker(verdict == Verdict.SLOWER ? SeriesMarkers.CROSS : SeriesMarkers.PLUS)
                .setMarkerColor(Color.BLACK));
    Style.scaleY(chart, all.stream().mapToDouble(value -> value));
    chart.getStyler().setMarkerSize(11);
    chart
        .getStyler()
        .setxAxisTickLabelsFormattingFunction(
            x ->
                Math.abs(x - Math.rint(x)) < 1e-9 && x > -0.5 && x < versions.size() - 0.5
                    ? versions.get((int) Math.rint(x)).commit()
                    : " ");
    return chart;
  }

  /** Cells with a step first, then those of the default algorithm, newest first. */
  private static List<CellId> shownCells(List<History.Version> versions) {
    Set<CellId> stepped =
        versions.stream()
            .flatMap(version -> version.steps().stream())
            .map(Comparison.Change::id)
            .collect(Collectors.toSet());
    return IntStream.range(0, versions.size())
        .mapToObj(i -> versions.get(versions.size() - 1 - i))
        .flatMap(version -> version.file().rows().stream())
        .map(Measurement::id)
        .distinct()
        .sorted(
            Comparator.comparing((CellId id) -> !stepped.contains(id))
                .thenComparing(id -> !"auto".equals(id.parameters().get("algorithm"))))
        .limit(MAX_LINES)
        .toList();
  }

  private static XYSeries add(XYChart chart, String name, List<double[]> points) {
    return chart.addSeries(
        Style.clean(name),
        points.stream().mapToDouble(point -> point[0]).toArray(),
        points.stream().mapToDouble(point -> point[1]).toArray());
  }
}
