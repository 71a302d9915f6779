package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.result.Groups;
import org.repairplanner.bench.result.LogRatio;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Ratio;

/** Scaling curves: a line for each combination of what varies besides the x axis, in panels. */
final class Curves {
  private final List<Measurement> rows;
  private final XAxis axis;

  /** The parameter that our suites get a panel for each value of, or an empty string. */
  private final String split;

  private final Legend legend;

  Curves(List<Measurement> rows, XAxis axis) {
    this.rows = rows;
    this.axis = axis;
    split =
        Stream.of("profile", "branching")
            .filter(name -> rows.get(0).isOurs() && !name.equals(axis.name()))
            .filter(name -> Legend.varies(rows, row -> row.parameter(name)))
            .findFirst()
            .orElse("");
    List<String> shown = new ArrayList<>(List.of(axis.name(), split));
    if (rows.get(0).isOurs()
        && (axis.name().equals("leaves") || hasOneDepthEach(rows, this::panelOf))) {
      shown.add("depth");
    }
    legend = new Legend(rows, axis, shown);
  }

  /** Whether the rows with any one value of a property all have the same depth. */
  static boolean hasOneDepthEach(
      List<Measurement> rows, Function<Measurement, List<String>> property) {
    return Groups.of(rows, property).values().stream()
        .noneMatch(group -> Legend.varies(group, row -> row.parameter("depth")));
  }

  /** A row's point, with its interval in proportion. */
  static Line.Point point(double x, double y, Measurement row) {
    double error = row.score().error() / row.score().value();
    double reach = Double.isNaN(error) ? 0 : y * error;
    return new Line.Point(x, y, y - reach, y + reach, mark(row));
  }

  private static Line.Mark mark(Measurement row) {
    return row.doubt().isEmpty() ? Line.Mark.NONE : Line.Mark.DISTURBED;
  }

  /** The points of rows at these heights. */
  Function<List<Measurement>, Stream<Line.Point>> heights(ToDoubleFunction<Measurement> y) {
    return own -> own.stream().map(row -> point(axis.of(row), y.applyAsDouble(row), row));
  }

  /**
   * The work that a line's rows do in a given time, over that of its row with the fewest threads.
   */
  Stream<Line.Point> speedUps(List<Measurement> own) {
    Measurement base = own.stream().min(Comparator.comparingDouble(axis::of)).orElseThrow();
    return own.stream()
        .map(
            row -> {
              // JMH adds up its threads' throughputs, but gives the time of one thread's operation.
              boolean each = axis.isJmhThreads(row) && !row.unit().throughput();
              Ratio gain =
                  LogRatio.of(row, base)
                      .over(each ? axis.of(base) / axis.of(row) : 1)
                      .interval(0.05);
              double y = gain.estimate();
              boolean exact = row.equals(base) || Double.isNaN(gain.low());
              Line.Mark mark = mark(base.doubt().isEmpty() ? row : base);
              return new Line.Point(
                  axis.of(row), y, exact ? y : gain.low(), exact ? y : gain.high(), mark);
            });
  }

  /**
   * A panel has no more colours than can be told apart. The runs of an {@link Overlay} share one.
   *
   * @param fitted gets each line's name and growth, which the labels then give too
   */
  List<Panel> panels(
      Function<List<Measurement>, Stream<Line.Point>> points,
      @Nullable BiConsumer<String, Optional<Growth>> fitted) {
    List<Panel> panels = new ArrayList<>();
    for (List<Measurement> group : Groups.of(rows, this::panelOf).values()) {
      // Rows at one x become bars, which have no x axis, and little room for their labels.
      boolean lone = !Legend.varies(group, axis::text);
      Legend names = lone ? new Legend(group, axis, List.of()) : legend;
      String place = lone ? axis.name() + " " + axis.text(group.get(0)) : "";
      String title =
          Stream.of(title(group), place)
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", "));
      List<List<Measurement>> kinds = List.copyOf(Groups.of(group, this::labelOfAllRuns).values());
      for (int from = 0; from < kinds.size(); from += Line.PALETTE.size()) {
        List<Line> lines = new ArrayList<>();
        for (int i = from; i < Math.min(kinds.size(), from + Line.PALETTE.size()); i++) {
          Color colour = Line.colourOf(kinds.get(i).get(0).parameter("algorithm"), i);
          for (List<Measurement> own : Groups.of(kinds.get(i), legend::of).values()) {
            int shape = (int) lines.stream().filter(line -> line.colour().equals(colour)).count();
            lines.add(
                new Line(
                    label(names, own, title, fitted),
                    colour,
                    shape,
                    points.apply(own).sorted(Comparator.comparingDouble(Line.Point::x)).toList()));
          }
        }
        panels.add(new Panel(title, lines));
      }
    }
    return panels;
  }

  /** Against branching, a line must not join trees of different depths. */
  private List<String> panelOf(Measurement row) {
    boolean byDepth = !split.isEmpty() && axis.name().equals("branching");
    return List.of(row.parameter(split), byDepth ? row.parameter("depth") : "");
  }

  private List<String> labelOfAllRuns(Measurement row) {
    List<String> label = legend.of(row);
    return row.parameter(Overlay.RUN).isEmpty() ? label : label.subList(0, label.size() - 1);
  }

  private String label(
      Legend names,
      List<Measurement> own,
      String title,
      @Nullable BiConsumer<String, Optional<Growth>> fitted) {
    String label = String.join(", ", names.of(own.get(0)));
    if (fitted == null) {
      return label;
    }
    Optional<Growth> growth = growth(own);
    fitted.accept(title.isEmpty() ? label : label + ", " + title, growth);
    String what = own.get(0).unit().throughput() ? "  time ~ " : "  ~ ";
    return label + growth.map(fit -> what + fit).orElse("");
  }

  private String title(List<Measurement> group) {
    String value = group.get(0).parameter(split);
    boolean oneDepth = !Legend.varies(group, row -> row.parameter("depth"));
    return split.isEmpty()
        ? ""
        : (split.equals("profile") ? value : split + " " + value)
            + (oneDepth ? ", depth " + group.get(0).parameter("depth") : "");
  }

  private Optional<Growth> growth(List<Measurement> own) {
    return Growth.of(
        own.stream()
            .map(
                row ->
                    new Growth.Timing(
                        axis.of(row), row.seconds(), Math.sqrt(LogRatio.ofTime(row).variance())))
            .toList());
  }
}
