package org.repairplanner.bench.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.result.CellNames;
import org.repairplanner.bench.result.Groups;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Unit;
import org.repairplanner.bench.result.Warnings;
import org.repairplanner.bench.workload.Task;
import org.repairplanner.bench.workload.Workload;

/** Decides which charts a file of results gets, and which rows they can hold. */
public final class Figures {
  /** An axis is logarithmic if its values span this factor. */
  private static final double LOG_SPAN = 4;

  /** The same where zero is among them, and would have to be left out. */
  private static final double LOG_SPAN_WITH_ZERO = 50;

  /** Rows get bars if so many of their lines, and one in so many, would be lone points. */
  private static final int MOST_LONE = 3;

  private static final int PANELS_PER_FIGURE = 12;
  private static final int MAX_PANELS = 120;
  private static final int NAMED_ON_FIGURE = 3;

  private final ResultFile file;
  private final XAxis axis;
  private final boolean axisIsChosen;
  private final List<String> warnings = new ArrayList<>();
  private final CellNames names;
  private final List<Figure> figures = new ArrayList<>();
  private final GrowthTable growth;

  private Figures(ResultFile file, XAxis axis, boolean axisIsChosen) {
    this.file = file;
    this.axis = axis;
    this.axisIsChosen = axisIsChosen;
    names = new CellNames(file.rows().stream().map(Measurement::id));
    growth = new GrowthTable(axis.name());
    Map<String, List<Measurement>> byMode = Groups.of(file.rows(), row -> row.id().mode());
    byMode.forEach((mode, rows) -> draw(byMode.size() > 1 ? mode : "", byMethod(rows)));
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
    Figures figures = new Figures(file, axis, chosen != null);
    Warnings.merged(figures.warnings).forEach(warn);
    return figures;
  }

  /** Without warnings: rows that are left out are named on the charts. */
  public static List<Figure> ofSuite(ResultFile file) {
    return of(file, null, note -> {}).all();
  }

  public List<Figure> all() {
    return figures;
  }

  /** A warning if the rows are from several CPUs. */
  public static Optional<String> mixedCpus(ResultFile file) {
    Set<String> cpus = file.distinct(row -> row.fact("cpu"));
    return Optional.of("times from different CPUs do not compare: " + String.join(" and ", cpus))
        .filter(warning -> cpus.size() > 1);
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
      drawBars(name, ofOneKind(all), List.of());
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
    List<Line> lines = lines(curves.panels(curves.heights(Measurement::seconds), null)).toList();
    long lone = lines.stream().filter(line -> line.points().size() == 1).count();
    if (!axisIsChosen && lone >= MOST_LONE && MOST_LONE * lone >= lines.size()) {
      drawBars(name, rows, notes);
      return;
    }
    if (axis.name().equalsIgnoreCase("threads") && lone == 0 && !hasZero) {
      drawSpeedUps(name, curves, logX, notes);
      return;
    }
    List<Optional<Growth>> fits = new ArrayList<>();
    List<Panel> panels =
        curves.panels(
            curves.heights(row -> height(row, first.unit())),
            (line, fit) -> {
              fits.add(fit);
              growth.add(mode.isEmpty() ? line : line + ", " + mode, fit);
            });
    // With a linear x and a logarithmic y, steady growth would seem to level off.
    boolean logY = logX || span(heights(panels)) >= (hasZero ? LOG_SPAN_WITH_ZERO : LOG_SPAN);
    boolean usesN = !axis.name().equals("n") && fits.stream().anyMatch(Optional::isPresent);
    Scale x = new Scale(axis.name(), logX, Scale::number);
    String against = " against " + axis.name();
    add(
        name,
        title(name, first, against + (usesN ? " (n)" : "")),
        x,
        scale(rows, logY),
        panels,
        notes);

    // Beside the floor, what matters is whether the time for each node stays flat.
    if (rows.stream().anyMatch(row -> row.id().benchmark().equals(Workload.FLOOR.toString()))
        && rows.stream().allMatch(row -> Math.abs(Math.log10(row.nanosecondsPerNode())) < 50)) {
      add(
          name + "-per-node",
          title(name, first, " per node" + against),
          x,
          new Scale("time per node", true, Scale::time),
          curves.panels(curves.heights(row -> row.nanosecondsPerNode() / 1e9), null),
          notes);
    }
  }

  /**
   * Where each size has a class of its own, as in {@code Small.read} and {@code Large.read}, no
   * benchmark makes a line, but each method does. The rows are then named by their methods.
   */
  private List<Measurement> byMethod(List<Measurement> rows) {
    List<Measurement> renamed = rows.stream().map(Measurement::namedByMethod).toList();
    boolean oneSizeEach =
        Groups.of(rows, row -> row.id().benchmark()).values().stream()
            .noneMatch(own -> Legend.varies(own, axis::text));
    boolean unique = renamed.stream().map(Measurement::id).distinct().count() == rows.size();
    boolean joins =
        Groups.of(renamed, row -> row.id().benchmark()).values().stream()
            .anyMatch(own -> Legend.varies(own, axis::text));
    return oneSizeEach && unique && joins ? renamed : rows;
  }

  private void drawBars(String name, List<Measurement> rows, List<String> notes) {
    List<Panel> panels = BarPanels.panels(rows, row -> height(row, rows.get(0).unit()));
    panels.forEach(this::listWithoutGrowth);
    add(name, title(name, rows.get(0), ""), null, scale(rows, false), panels, notes);
  }

  /** Each panel has the line that perfect sharing of the work would give. */
  private void drawSpeedUps(String name, Curves curves, boolean logarithmic, List<String> notes) {
    List<Panel> panels = new ArrayList<>();
    for (Panel panel : curves.panels(curves::speedUps, null)) {
      listWithoutGrowth(panel);
      DoubleSummaryStatistics threads =
          panel.points().mapToDouble(Line.Point::x).summaryStatistics();
      double most = threads.getMax() / threads.getMin();
      List<Line.Point> ends =
          List.of(
              new Line.Point(threads.getMin(), 1, 1, 1, Line.Mark.NONE),
              new Line.Point(threads.getMax(), most, most, most, Line.Mark.NONE));
      Line ideal = new Line("ideal", Color.GRAY, 2, ends);
      panels.add(
          new Panel(
              panel.title(), Stream.concat(panel.lines().stream(), Stream.of(ideal)).toList()));
    }
    add(
        name,
        name + ": speed-up against threads, with 95% intervals",
        new Scale("threads", logarithmic, Scale::number),
        new Scale("speed-up over the fewest threads", logarithmic, Scale::number),
        panels,
        notes);
  }

  private void listWithoutGrowth(Panel panel) {
    String title = panel.title().isEmpty() ? "" : ", " + panel.title();
    panel.lines().forEach(line -> growth.add(line.label() + title, Optional.empty()));
  }

  /** Throughput in the unit of the chart, or else seconds. */
  private static double height(Measurement row, Unit unit) {
    return unit.throughput() ? unit.fromSeconds(row.seconds()) : row.seconds();
  }

  private static Scale scale(List<Measurement> rows, boolean logarithmic) {
    Unit unit = rows.get(0).unit();
    String operations =
        rows.stream()
            .map(row -> Task.named(row.parameter("algorithm")).filter(task -> row.isOurs()))
            .map(task -> task.map(Task::operation).orElse("operation"))
            .distinct()
            .collect(Collectors.joining(" or "));
    return unit.throughput()
        ? new Scale(unit.name() + " (higher is better)", logarithmic, Scale::number)
        : new Scale("time per " + operations, logarithmic, Scale::time);
  }

  private static String title(String name, Measurement first, String per) {
    return name
        + (first.steady() == null ? ": " : ": steady ")
        + (first.unit().throughput() ? "throughput" : "time")
        + per
        + ", with "
        + Numbers.digits(100 * first.score().confidence(), 3)
        + "% intervals";
  }

  /** Names every other row in a warning, and the first few of them in the notes. */
  private List<Measurement> drawable(List<Measurement> all, boolean logX, List<String> notes) {
    List<Measurement> rows = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    Map<String, String> firstLeftOut = new HashMap<>();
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
        String cell = firstLeftOut.computeIfAbsent(reason, key -> names.cell(row.id()));
        warnings.add(
            file.name() + ":" + row.fact("line") + ": " + cell + " is left out: " + reason);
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
      warnings.add(file.name() + ":" + row.fact("line") + ": " + row.doubt());
    }
  }

  /** Steady times and means do not belong on one axis. */
  private static List<Measurement> ofOneKind(List<Measurement> rows) {
    return rows.stream().allMatch(row -> row.steady() != null)
        ? rows
        : rows.stream().map(Measurement::withoutSteady).toList();
  }

  /** In pages, if it has too many panels for one. */
  private void add(
      String name, String title, @Nullable Scale x, Scale y, List<Panel> all, List<String> own) {
    List<String> notes =
        Stream.concat(
                mixedCpus(file).map(warning -> "Caution: " + warning + ".").stream(), own.stream())
            .toList();
    int count = all.size();
    if (count > MAX_PANELS) {
      throw new BenchException(
          file.name() + ": its lines need " + count + " panels, past the limit of " + MAX_PANELS);
    }
    for (int from = 0; from < count; from += PANELS_PER_FIGURE) {
      List<Panel> panels = all.subList(from, Math.min(count, from + PANELS_PER_FIGURE));
      String page = from == 0 ? "" : "-" + (from / PANELS_PER_FIGURE + 1);
      figures.add(new Figure(name + page, title, x, y, panels, notes, false));
    }
  }

  private static Stream<Line> lines(List<Panel> panels) {
    return panels.stream().flatMap(panel -> panel.lines().stream());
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
