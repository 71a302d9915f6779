package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.repairplanner.bench.chart.Figure;
import org.repairplanner.bench.chart.Line;
import org.repairplanner.bench.chart.Panel;
import org.repairplanner.bench.chart.Scale;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.CellNames;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.verdict.Change;
import org.repairplanner.bench.verdict.History;

/** Throughput by commit: a chart for each machine and suite, with a panel for each algorithm. */
public final class HistoryFigures {
  private static final int MAX_LINES = 12;

  private final History.Track track;
  private final List<String> notes = new ArrayList<>();

  private HistoryFigures(History.Track track) {
    this.track = track;
  }

  public static List<Figure> of(History history) {
    List<String> machines =
        history.tracks().stream().map(History.Track::machine).distinct().toList();
    return history.tracks().stream()
        .map(
            track ->
                new HistoryFigures(track)
                    .draw(
                        "history-machine"
                            + (machines.indexOf(track.machine()) + 1)
                            + "-"
                            + track.suite()))
        .toList();
  }

  private Figure draw(String name) {
    List<Measurement> rows =
        track.versions().stream().flatMap(version -> version.file().rows().stream()).toList();
    CellNames names = new CellNames(rows.stream().map(Measurement::id));
    List<Panel> panels = new ArrayList<>();
    for (Map.Entry<String, List<Measurement>> algorithm :
        Curves.groups(rows, row -> row.parameter("algorithm")).entrySet()) {
      panels.add(panel(algorithm.getKey(), algorithm.getValue(), names));
    }
    if (rows.stream().map(row -> row.steady() == null).distinct().count() > 1) {
      notes.add("A version saved without steady times is drawn by its means, which are slower.");
    }
    if (panels.stream().flatMap(Panel::points).anyMatch(Line.Point::ringed)) {
      notes.add("A ring marks a step from the version before.");
    }
    if (panels.stream().flatMap(Panel::points).anyMatch(Line.Point::isCut)) {
      notes.add(Figures.CUT_NOTE);
    }
    return new Figure(
        name,
        track.suite() + " on " + track.machine(),
        new Scale("commit", false, this::commitAt),
        new Scale("plans per second", true, Scale::number),
        panels,
        notes);
  }

  private String commitAt(double x) {
    int index = (int) Math.rint(x);
    return Math.abs(x - index) < 1e-9 && index >= 0 && index < track.versions().size()
        ? track.versions().get(index).commit()
        : "";
  }

  /** Cells with a step first. */
  private Panel panel(String algorithm, List<Measurement> rows, CellNames names) {
    Set<String> stepped =
        track.versions().stream()
            .flatMap(version -> version.steps().stream())
            .map(Change::name)
            .collect(Collectors.toSet());
    List<CellId> cells =
        rows.stream()
            .map(Measurement::id)
            .distinct()
            .sorted(Comparator.comparing(id -> !stepped.contains(names.cell(id))))
            .toList();
    if (cells.size() > MAX_LINES) {
      notes.add(
          (algorithm
                  + " shows "
                  + MAX_LINES
                  + " of its "
                  + cells.size()
                  + " cells, those with steps first.")
              .strip());
    }
    List<Line> lines = new ArrayList<>();
    for (CellId cell : cells.subList(0, Math.min(MAX_LINES, cells.size()))) {
      Color colour = Colours.ofAlgorithm(algorithm).orElse(Colours.numbered(lines.size()));
      Map<String, String> parameters = cell.parameters();
      String label =
          rows.get(0).isOurs()
              ? parameters.get("profile")
                  + " "
                  + parameters.get("branching")
                  + " by "
                  + parameters.get("depth")
                  + ("1".equals(parameters.get("threads"))
                      ? ""
                      : ", " + parameters.get("threads") + " threads")
              : names.cell(cell);
      lines.add(new Line(label, colour, lines.size(), points(cell)));
    }
    return new Panel(algorithm, lines);
  }

  private List<Line.Point> points(CellId cell) {
    List<Line.Point> points = new ArrayList<>();
    for (int i = 0; i < track.versions().size(); i++) {
      History.Version version = track.versions().get(i);
      for (Measurement row : version.file().rows()) {
        if (row.id().equals(cell)) {
          boolean step =
              version.steps().stream().anyMatch(change -> cell.toString().equals(change.name()));
          points.add(Curves.point(i, 1 / row.seconds(), row, step));
        }
      }
    }
    return points;
  }
}
