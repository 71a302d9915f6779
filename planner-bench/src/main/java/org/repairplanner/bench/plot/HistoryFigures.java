package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.repairplanner.bench.chart.Figure;
import org.repairplanner.bench.chart.Line;
import org.repairplanner.bench.chart.Panel;
import org.repairplanner.bench.chart.Scale;
import org.repairplanner.bench.history.History;
import org.repairplanner.bench.history.Timeline;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.ratio.Ratio;
import org.repairplanner.bench.series.Observation;
import org.repairplanner.bench.series.Series;

/** Charts by commit: the paired series, and the throughput of each saved suite on each machine. */
public final class HistoryFigures {
  /** Of saved runs, which have many cells. */
  private static final int MOST_LINES = 12;

  /** The lines of a paired series cross often, so a panel gets few of them. */
  private static final int PAIRED_LINES = 5;

  private static final int MOST_PANELS = 12;

  private HistoryFigures() {}

  public static List<Figure> paired(History history) {
    List<Figure> figures = new ArrayList<>();
    for (Timeline timeline : history.paired()) {
      List<Panel> panels = new ArrayList<>();
      timeline
          .panels()
          .forEach(
              (title, all) -> {
                for (int from = 0; from < all.size(); from += PAIRED_LINES) {
                  List<Series> own = all.subList(from, Math.min(all.size(), from + PAIRED_LINES));
                  panels.add(panel(title, own, DoubleUnaryOperator.identity()));
                }
              });
      Scale y = new Scale("time over the reference's", true, Scale::number);
      String title = timeline.file() + ": time by commit, with 95% intervals; lower is faster";
      add(figures, "history-" + suite(timeline), title, timeline, y, panels, new ArrayList<>());
    }
    return figures;
  }

  public static List<Figure> saved(History history) {
    List<String> machines = history.saved().stream().map(Timeline::machine).distinct().toList();
    List<Figure> figures = new ArrayList<>();
    for (Timeline timeline : history.saved()) {
      List<Panel> panels = new ArrayList<>();
      List<String> notes = new ArrayList<>();
      timeline
          .panels()
          .forEach(
              (algorithm, all) -> {
                List<Series> shown =
                    all.stream()
                        .sorted(Comparator.comparing(series -> series.shifts().isEmpty()))
                        .limit(MOST_LINES)
                        .toList();
                if (shown.size() < all.size()) {
                  notes.add(
                      "%s shows %s of its %s cells, those that changed first."
                          .formatted(
                              algorithm.isEmpty() ? "The panel" : algorithm,
                              shown.size(),
                              all.size()));
                }
                panels.add(panel(algorithm, shown, seconds -> 1 / seconds));
              });
      add(
          figures,
          "history-machine" + (machines.indexOf(timeline.machine()) + 1) + "-" + suite(timeline),
          suite(timeline) + " on " + timeline.machine(),
          timeline,
          new Scale("plans per second", true, Scale::number),
          panels,
          notes);
    }
    return figures;
  }

  /** The file's path below {@code results}, without its extension. */
  private static String suite(Timeline timeline) {
    return timeline.file().replaceFirst("^results/", "").replaceFirst("\\.[^./]*$", "");
  }

  private static void add(
      List<Figure> figures,
      String name,
      String title,
      Timeline timeline,
      Scale y,
      List<Panel> panels,
      List<String> notes) {
    if (panels.size() > MOST_PANELS) {
      notes.add((panels.size() - MOST_PANELS) + " more panels are not drawn.");
    }
    if (panels.stream().flatMap(Panel::points).anyMatch(Line.Point::ringed)) {
      notes.add("A ring marks the end of a step or a drift.");
    }
    if (panels.stream().flatMap(Panel::points).anyMatch(Line.Point::isCut)) {
      notes.add(Figures.CUT_NOTE);
    }
    if (!panels.isEmpty()) {
      Scale x = new Scale("commit", false, place -> commitAt(timeline.places(), place));
      figures.add(
          new Figure(name, title, x, y, panels.stream().limit(MOST_PANELS).toList(), notes));
    }
  }

  private static String commitAt(List<Timeline.Place> commits, double place) {
    int index = (int) Math.rint(place);
    return Math.abs(place - index) < 1e-9 && index >= 0 && index < commits.size()
        ? Repository.abbreviate(commits.get(index).commit())
        : "";
  }

  private static Panel panel(String title, List<Series> all, DoubleUnaryOperator height) {
    List<Line> lines = new ArrayList<>();
    for (Series series : all) {
      List<Line.Point> points = new ArrayList<>();
      for (Observation one : series.observations()) {
        Ratio value = one.value();
        double low = height.applyAsDouble(value.low());
        double high = height.applyAsDouble(value.high());
        points.add(
            new Line.Point(
                one.place(),
                height.applyAsDouble(value.estimate()),
                Math.min(low, high),
                Math.max(low, high),
                series.shifts().stream().anyMatch(shift -> shift.to().equals(one))));
      }
      // The panel's title has the algorithm.
      String label =
          series.name().replaceFirst("^\\S+ algorithm=" + Pattern.quote(title) + " ", "");
      Color colour = Colours.ofAlgorithm(title).orElse(Colours.numbered(lines.size()));
      lines.add(new Line(label, colour, lines.size(), points));
    }
    return new Panel(title, lines);
  }
}
