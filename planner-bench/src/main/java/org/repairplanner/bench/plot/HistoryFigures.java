package org.repairplanner.bench.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.history.History;
import org.repairplanner.bench.history.Observation;
import org.repairplanner.bench.history.Series;
import org.repairplanner.bench.history.Timeline;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.Ratio;

/** A small chart by commit for each series, with its changes marked. */
public final class HistoryFigures {
  /** Of one file. A suite has dozens of cells. */
  private static final int MOST_PANELS = 12;

  private HistoryFigures() {}

  /** A figure for each file, those of the paired series first. One saved run is no history. */
  public static List<Figure> of(History history) {
    return Stream.concat(
            history.paired().stream(),
            history.saved().stream().filter(runs -> runs.places().size() > 1))
        .filter(timeline -> !timeline.panels().isEmpty())
        .map(HistoryFigures::of)
        .toList();
  }

  private static Figure of(Timeline timeline) {
    boolean paired = timeline.machine().isEmpty();
    List<Series> all = timeline.series();
    List<Panel> panels =
        all.stream()
            .sorted(Comparator.comparing(series -> !paired && series.shifts().isEmpty()))
            .limit(paired ? 4 * MOST_PANELS : MOST_PANELS)
            .map(series -> panel(timeline, series))
            .toList();
    List<String> notes = new ArrayList<>();
    if (panels.size() < all.size()) {
      notes.add((all.size() - panels.size()) + " more series are not drawn.");
    }
    return new Figure(
        "history-" + timeline.file().replaceFirst("^results/", "").replaceFirst("\\.[^./]*$", ""),
        timeline.file()
            + (paired
                ? " " + String.join(", ", timeline.panels().keySet())
                : " on " + timeline.machine())
            + ", with 95% intervals; lower is faster",
        new Scale("commit", false, place -> commitAt(timeline, place)),
        paired
            ? new Scale("time over the reference's", true, Scale::number)
            : new Scale("time per operation", true, Scale::time),
        panels,
        notes,
        true);
  }

  private static String commitAt(Timeline timeline, double place) {
    int index = (int) Math.rint(place);
    return Math.abs(place - index) < 1e-9 && index >= 0 && index < timeline.places().size()
        ? Repository.abbreviate(timeline.places().get(index).commit())
        : "";
  }

  /** Its legend has the two newest changes. */
  private static Panel panel(Timeline timeline, Series series) {
    List<Line.Point> points = new ArrayList<>();
    for (Observation one : series.observations()) {
      Ratio value = one.value();
      boolean ends = series.shifts().stream().anyMatch(shift -> shift.to().equals(one));
      Line.Mark mark =
          ends
              ? Line.Mark.CHANGE
              : series.outliers().contains(one) ? Line.Mark.DISTURBED : Line.Mark.NONE;
      points.add(new Line.Point(one.place(), value.estimate(), value.low(), value.high(), mark));
    }
    String changes =
        series.shifts().stream()
            .sorted(Comparator.comparingInt(shift -> -shift.to().place()))
            .limit(2)
            .map(
                shift ->
                    String.format(
                        Locale.ROOT,
                        "%+.0f%% %s %s",
                        100 * Math.expm1(shift.log()),
                        shift.gradual() ? "by" : "at",
                        commitAt(timeline, shift.to().place())))
            .collect(Collectors.joining(", ", "", series.shifts().size() > 2 ? ", …" : ""));
    // One of our suites' cells, in the short form of a paired one.
    String title =
        series
            .name()
            .replaceFirst(
                "^\\w+ algorithm=(.*) profile=(.*) branching=(.*) depth=(.*) threads=1$",
                "$1/$2/$3/$4");
    String label = changes.isEmpty() ? "no change was found" : changes;
    return new Panel(title, List.of(new Line(label, Line.colourOf("", 0), 0, points)));
  }
}
