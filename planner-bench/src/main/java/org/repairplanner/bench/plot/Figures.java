package org.repairplanner.bench.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.chart.Figure;
import org.repairplanner.bench.chart.Line;
import org.repairplanner.bench.chart.Panel;
import org.repairplanner.bench.chart.Scale;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.result.CellNames;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Unit;
import org.repairplanner.bench.workload.Workload;

/** Decides which charts a file of results gets, and which rows they can hold. */
public final class Figures {
  static final String CUT_NOTE = "An arrow marks an interval that goes on downwards.";

  /** An axis is logarithmic if its values span this factor. */
  private static final double LOG_SPAN = 4;

  /** The same where zero is among them, and would have to be left out. */
  private static final double LOG_SPAN_WITH_ZERO = 50;

  private static final int BARS_PER_PANEL = 40;
  private static final int PANELS_PER_FIGURE = 12;
  private static final int MAX_PANELS = 120;
  private static final int NAMED_ON_FIGURE = 3;

  private final ResultFile file;
  private final XAxis axis;
  private final Consumer<String> warn;
  private final CellNames names;
  private final List<Figure> figures = new ArrayList<>();
  private final GrowthTable growth;

  private Figures(ResultFile file, XAxis axis, Consumer<String> warn) {
    this.file = file;
    this.axis = axis;
    this.warn = warn;
    names = new CellNames(file.rows().stream().map(Measurement::id));
    growth = new GrowthTable(axis.name());
    Map<String, List<Measurement>> byMode = Curves.groups(file.rows(), row -> row.id().mode());
    byMode.forEach((mode, rows) -> draw(byMode.size() > 1 ? mode : "", rows));
  }

  /** Plots against the given parameter, or one chosen from what varies if that is null. */
  public static Figures of(ResultFile file, @Nullable String chosen, Consumer<String> warn) {
    file.warnings().forEach(warn);
    XAxis axis = chosen != null ? new XAxis(chosen) : XAxis.choose(file);
    if (chosen != null && axis.values(file) < 2) {
      throw new BenchException(
          file.name()
              + (axis.values(file) == 0 ? ": no row has a number for '" : ": no number varies in '")
              + chosen
              + "', so there is no curve to draw");
    }
    return new Figures(file, axis, warn);
  }

  /** Without warnings: rows that are left out are named on the charts. */
  public static List<Figure> ofSuite(ResultFile file) {
    return of(file, null, note -> {}).all();
  }

  public List<Figure> all() {
    return figures;
  }

  /** Adds {@code <name>-growth.csv}. */
  public void addGrowthTo(Outputs outputs, Path folder) {
    outputs.add(
        folder.resolve(Figure.fileName(file.stem()) + "-growth.csv"), growth.csv().getBytes(UTF_8));
  }

  /** The mode is empty if the file has only one. */
  private void draw(String mode, List<Measurement> all) {
    String name = file.stem() + (mode.isEmpty() ? "" : "-" + mode);
    if (axis.equals(XAxis.NONE)) {
      all.forEach(this::warnOfDoubt);
      drawBars(name, ofOneKind(all));
      return;
    }
    double[] xs = all.stream().mapToDouble(axis::of).filter(Double::isFinite).toArray();
    boolean hasZero = DoubleStream.of(xs).anyMatch(x -> x <= 0);
    boolean logX = span(DoubleStream.of(xs)) >= (hasZero ? LOG_SPAN_WITH_ZERO : LOG_SPAN);
    List<String> notes = new ArrayList<>();
    List<Measurement> rows = drawable(all, logX, notes);
    if (rows.isEmpty()) {
      return;
    }
    Measurement first = rows.get(0);
    Curves curves = new Curves(rows, axis);
    List<Panel> panels =
        curves.panels(
            row -> height(row, first.unit()),
            (line, fit) -> growth.add(mode.isEmpty() ? line : line + ", " + mode, fit));
    // With a linear x and a logarithmic y, steady growth would seem to level off.
    boolean logY = logX || span(heights(panels)) >= (hasZero ? LOG_SPAN_WITH_ZERO : LOG_SPAN);
    Scale x = new Scale(axis.name().equals("n") ? "n" : axis.name() + " (n)", logX, Scale::number);
    add(new Figure(name, title(name, first, ""), x, scale(first, logY), panels, notes));

    // Beside the floor, what matters is whether the time for each node stays flat.
    if (rows.stream().anyMatch(row -> row.id().benchmark().equals(Workload.FLOOR.toString()))
        && rows.stream().allMatch(row -> Math.abs(Math.log10(row.nanosecondsPerNode())) < 50)) {
      add(
          new Figure(
              name + "-per-node",
              title(name, first, " per node"),
              x,
              new Scale("time per node", true, Scale::time),
              curves.panels(row -> row.nanosecondsPerNode() / 1e9, null),
              notes));
    }
  }

  private void drawBars(String name, List<Measurement> rows) {
    Measurement first = rows.get(0);
    Legend legend = new Legend(rows, axis, List.of());
    List<Line> bars = new ArrayList<>();
    for (Measurement row : rows) {
      Line.Point point = Curves.point(0, height(row, first.unit()), row, false);
      bars.add(new Line(String.join(", ", legend.of(row)), Colours.numbered(0), 0, List.of(point)));
      growth.add(bars.get(bars.size() - 1).label(), Optional.empty());
    }
    List<Panel> panels = new ArrayList<>();
    for (int from = 0; from < bars.size(); from += BARS_PER_PANEL) {
      panels.add(new Panel("", bars.subList(from, Math.min(bars.size(), from + BARS_PER_PANEL))));
    }
    add(new Figure(name, title(name, first, ""), null, scale(first, false), panels, List.of()));
  }

  /** Throughput in the unit of the chart, or else seconds. */
  private static double height(Measurement row, Unit unit) {
    return unit.throughput() ? unit.fromSeconds(row.seconds()) : row.seconds();
  }

  private static Scale scale(Measurement first, boolean logarithmic) {
    return first.unit().throughput()
        ? new Scale(first.unit().name() + " (higher is better)", logarithmic, Scale::number)
        : new Scale(
            first.isOurs() ? "time per plan" : "time per operation", logarithmic, Scale::time);
  }

  private String title(String name, Measurement first, String per) {
    return name
        + (first.steady() == null ? ": " : ": steady ")
        + (first.unit().throughput() ? "throughput" : "time")
        + per
        + (axis.equals(XAxis.NONE) ? "" : " against " + axis.name())
        + ", with "
        + Numbers.digits(100 * first.score().confidence(), 3)
        + "% intervals";
  }

  /** Names every other row in a warning, and the first few of them in the notes. */
  private List<Measurement> drawable(List<Measurement> all, boolean logX, List<String> notes) {
    List<Measurement> rows = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Measurement row : all) {
      double x = axis.of(row);
      if (Double.isFinite(x) && (x > 0 || !logX)) {
        rows.add(row);
        warnOfDoubt(row);
      } else {
        String reason =
            Double.isFinite(x)
                ? "a logarithmic axis has no place for " + axis.text(row)
                : "it has no number for " + axis.name();
        leftOut.add(names.cell(row.id()) + " is left out: " + reason);
        warn.accept(file.name() + ":" + row.fact("line") + ": " + leftOut.get(leftOut.size() - 1));
      }
    }
    notes.addAll(leftOut.subList(0, Math.min(leftOut.size(), NAMED_ON_FIGURE)));
    if (leftOut.size() > NAMED_ON_FIGURE) {
      notes.add("So are " + (leftOut.size() - NAMED_ON_FIGURE) + " more rows.");
    }
    return ofOneKind(rows);
  }

  private void warnOfDoubt(Measurement row) {
    if (!row.doubt().isEmpty()) {
      warn.accept(file.name() + ":" + row.fact("line") + ": " + row.doubt());
    }
  }

  /** Steady times and means do not belong on one axis. */
  private static List<Measurement> ofOneKind(List<Measurement> rows) {
    return rows.stream().allMatch(row -> row.steady() != null)
        ? rows
        : rows.stream().map(Measurement::withoutSteady).toList();
  }

  /** In pages, if it has too many panels for one. */
  private void add(Figure whole) {
    int count = whole.panels().size();
    if (count > MAX_PANELS) {
      throw new BenchException(
          file.name() + ": its lines need " + count + " panels, past the limit of " + MAX_PANELS);
    }
    for (int from = 0; from < count; from += PANELS_PER_FIGURE) {
      List<Panel> panels = whole.panels().subList(from, Math.min(count, from + PANELS_PER_FIGURE));
      List<String> notes = new ArrayList<>(whole.notes());
      if (whole.x() != null && panels.stream().flatMap(Panel::points).anyMatch(Line.Point::isCut)) {
        notes.add(CUT_NOTE);
      }
      String page = from == 0 ? "" : "-" + (from / PANELS_PER_FIGURE + 1);
      figures.add(
          new Figure(whole.name() + page, whole.title(), whole.x(), whole.y(), panels, notes));
    }
  }

  private static DoubleStream heights(List<Panel> panels) {
    return panels.stream().flatMap(Panel::points).mapToDouble(Line.Point::y);
  }

  /** The largest over the least of the positive values. */
  private static double span(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(value -> value > 0).summaryStatistics();
    return range.getCount() == 0 ? 1 : range.getMax() / range.getMin();
  }
}
