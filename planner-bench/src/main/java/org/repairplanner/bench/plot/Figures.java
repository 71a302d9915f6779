package org.repairplanner.bench.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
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

/** Decides which charts a file of results gets, and which rows they can hold. */
public final class Figures {
  static final String CUT_NOTE = "An arrow marks an interval that goes on downwards.";

  /** An axis is logarithmic if its values span this factor. */
  private static final double LOG_SPAN = 4;

  /** The same where zero is among them, and would have to be left out. */
  private static final double LOG_SPAN_WITH_ZERO = 50;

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
    XAxis axis = chosen != null ? new XAxis(chosen) : XAxis.choose(file).orElse(null);
    if (axis == null || axis.values(file) < 2) {
      throw new BenchException(
          file.name()
              + ": "
              + (axis == null
                  ? "no number varies between its rows"
                  : axis.values(file) == 0
                      ? "no row has a number for '" + chosen + "'"
                      : "no number varies in '" + chosen + "'")
              + ", so there is no curve to draw");
    }
    return new Figures(file, axis, warn);
  }

  /** None if no number varies, as in a run of one cell. Rows left out are named on the charts. */
  public static List<Figure> ofSuite(ResultFile file) {
    return XAxis.choose(file)
        .map(axis -> new Figures(file, axis, note -> {}).all())
        .orElse(List.of());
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
    String kind = first.steady() == null ? "" : "steady ";
    String against =
        " against "
            + axis.name()
            + ", with "
            + Numbers.digits(100 * first.score().confidence(), 3)
            + "% intervals";
    Unit unit = first.unit();
    List<Panel> panels =
        curves.panels(
            row -> unit.throughput() ? unit.fromSeconds(row.seconds()) : row.seconds(),
            (line, fit) -> growth.add(mode.isEmpty() ? line : line + ", " + mode, fit));
    // With a linear x and a logarithmic y, steady growth would seem to level off.
    boolean logY = logX || span(heights(panels)) >= (hasZero ? LOG_SPAN_WITH_ZERO : LOG_SPAN);
    Scale x = new Scale(axis.name().equals("n") ? "n" : axis.name() + " (n)", logX, Scale::number);
    DoubleFunction<String> label = unit.throughput() ? Scale::number : Scale::time;
    String yTitle =
        unit.throughput()
            ? unit.name() + " (higher is better)"
            : first.isOurs() ? "time per plan" : "time per operation";
    String title = name + ": " + kind + (unit.throughput() ? "throughput" : "time") + against;
    add(new Figure(name, title, x, new Scale(yTitle, logY, label), panels, notes));

    // Beside the floor, what matters is whether the time for each node stays flat.
    if (rows.stream().anyMatch(row -> row.id().benchmark().equals("floor"))
        && rows.stream().allMatch(row -> Math.abs(Math.log10(row.nanosecondsPerNode())) < 50)) {
      add(
          new Figure(
              name + "-per-node",
              name + ": " + kind + "time per node" + against,
              x,
              new Scale("time per node", true, Scale::time),
              curves.panels(row -> row.nanosecondsPerNode() / 1e9, null),
              notes));
    }
  }

  /** Names every other row in a warning, and the first few of them in the notes. */
  private List<Measurement> drawable(List<Measurement> all, boolean logX, List<String> notes) {
    List<Measurement> rows = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Measurement row : all) {
      double x = axis.of(row);
      if (Double.isFinite(x) && (x > 0 || !logX)) {
        rows.add(row);
        if (!row.doubt().isEmpty()) {
          warn.accept(file.name() + ":" + row.fact("line") + ": " + row.doubt());
        }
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
    // Steady times and means do not belong on one axis.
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
      if (panels.stream().flatMap(Panel::points).anyMatch(Line.Point::isCut)) {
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
