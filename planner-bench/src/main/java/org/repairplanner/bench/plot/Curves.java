package org.repairplanner.bench.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;

/** Scaling curves: a line for each combination of what varies besides the x axis. */
final class Curves {
  /** On a log axis a bar cannot reach zero, so it is cut at this part of its value. */
  private static final double LONGEST_BAR = 0.8;

  private final List<Measurement> rows;
  private final String axis;

  /** The parameters that tell the lines apart. */
  private final List<String> varying;

  Curves(List<Measurement> rows, String axis) {
    this.rows = rows;
    this.axis = axis;
    varying =
        rows.stream()
            .flatMap(row -> row.id().parameters().keySet().stream())
            .distinct()
            .filter(name -> !name.equals(axis) && !(axis.equals("leaves") && name.equals("depth")))
            .filter(name -> varies(row -> row.parameter(name)))
            .toList();
  }

  /** A row's place on an axis: a parameter, or a column such as {@code leaves}. */
  static String valueOn(String axis, Measurement row) {
    return row.id().parameters().getOrDefault(axis, row.fact(axis));
  }

  XYChart draw(String title, String yTitle, ToDoubleFunction<Measurement> y, boolean fit) {
    XYChart chart = Style.lineChart(title, fit ? axis + " (n)" : axis, yTitle);
    Style.scaleX(chart, rows.stream().mapToDouble(this::x));
    boolean logY = Style.scaleY(chart, rows.stream().flatMapToDouble(row -> ends(row, y)));
    Map<List<String>, List<Measurement>> lines =
        rows.stream()
            .collect(Collectors.groupingBy(this::label, LinkedHashMap::new, Collectors.toList()));
    List<String> colours = lines.keySet().stream().map(label -> label.get(0)).distinct().toList();
    List<List<String>> shapes =
        lines.keySet().stream().map(label -> label.subList(1, label.size())).distinct().toList();
    lines.forEach(
        (label, unsorted) -> {
          List<Measurement> line =
              unsorted.stream().sorted(Comparator.comparingDouble(this::x)).toList();
          double[] xs = line.stream().mapToDouble(this::x).toArray();
          double[] ys = line.stream().mapToDouble(y).toArray();
          double[] errors =
              line.stream()
                  .mapToDouble(row -> y.applyAsDouble(row) * relativeError(row, logY))
                  .toArray();
          String growth = fit ? Growth.describe(xs, ys) : "";
          String name =
              Style.clean(String.join(", ", label)) + (growth.isEmpty() ? "" : "  ~ " + growth);
          int colour = colours.indexOf(label.get(0));
          Style.apply(
              chart.addSeries(name, xs, ys, errors),
              colour,
              shapes.size() == 1 ? colour : shapes.indexOf(label.subList(1, label.size())));
        });
    return chart;
  }

  private static DoubleStream ends(Measurement row, ToDoubleFunction<Measurement> y) {
    return DoubleStream.of(-1, 1)
        .map(side -> y.applyAsDouble(row) * (1 + side * relativeError(row, true)));
  }

  private static double relativeError(Measurement row, boolean logAxis) {
    return Double.isNaN(row.error())
        ? 0
        : Math.min(row.error() / row.score(), logAxis ? LONGEST_BAR : 1);
  }

  private double x(Measurement row) {
    return Numbers.parse(valueOn(axis, row));
  }

  private List<String> label(Measurement row) {
    List<String> label = new ArrayList<>();
    boolean ours = !row.fact("leaves").isEmpty();
    if (varying.isEmpty() || (!ours && varies(other -> other.id().benchmark()))) {
      label.add(ours ? row.parameter("algorithm") : row.id().shortName());
    }
    for (String name : varying) {
      String value = row.parameter(name);
      label.add(value.isEmpty() || Numbers.isNumber(value) ? name + " " + value : value);
    }
    if (varies(other -> Integer.toString(other.id().threads()))) {
      label.add(row.id().threads() + " threads");
    }
    return label;
  }

  private boolean varies(Function<Measurement, String> property) {
    return rows.stream().map(property).distinct().count() > 1;
  }
}
