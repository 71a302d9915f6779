package org.repairplanner.bench.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Unit;

/** Decides which charts a file of results gets. */
public final class Figures {
  private Figures() {}

  /** Plots against the given parameter, or one chosen from what varies if that is null. */
  public static List<Figure> of(ResultFile file, @Nullable String chosenAxis) {
    boolean ours = !file.distinct(row -> row.fact("leaves")).isEmpty();
    String axis = chosenAxis != null ? chosenAxis : ours ? ourAxis(file) : numericParameter(file);
    Map<String, List<Measurement>> byMode =
        file.rows().stream()
            .filter(row -> Numbers.isNumber(Curves.valueOn(axis, row)))
            .collect(
                Collectors.groupingBy(row -> row.id().mode(), TreeMap::new, Collectors.toList()));
    if (byMode.isEmpty()) {
      throw new BenchException(file.name() + ": no row has a number for '" + axis + "'");
    }
    List<Figure> figures = new ArrayList<>();
    byMode.forEach(
        (mode, rows) -> {
          Unit unit = rows.get(0).unit();
          String name = file.stem() + (byMode.size() > 1 ? "-" + mode : "");
          String yTitle =
              ours
                  ? "milliseconds per plan"
                  : unit.name()
                      + (unit.throughput() ? " (higher is better)" : " (lower is better)");
          String title =
              name
                  + ": "
                  + (unit.throughput() ? "throughput" : "time")
                  + " against "
                  + axis
                  + ", with "
                  + Numbers.digits(100 * rows.get(0).confidence(), 3)
                  + "% intervals";
          figures.add(
              new Figure(
                  name,
                  new Curves(rows, axis)
                      .draw(title, yTitle, row -> unit.fromSeconds(row.seconds()), true)));
        });
    if (ours) {
      addOurs(file, axis, figures);
    }
    return figures;
  }

  private static void addOurs(ResultFile file, String axis, List<Figure> figures) {
    int before = figures.size();
    for (String algorithm : file.distinct(row -> row.parameter("algorithm"))) {
      List<Measurement> rows =
          file.rows().stream().filter(row -> row.parameter("algorithm").equals(algorithm)).toList();
      HeatMap.draw(file.stem() + ", " + algorithm, rows)
          .ifPresent(
              chart -> figures.add(new Figure(file.stem() + "-heatmap-" + algorithm, chart)));
    }
    if (figures.size() == before
        && !axis.equals("branching")
        && file.rows().stream()
            .allMatch(
                row ->
                    Numbers.isNumber(row.fact("ns_per_node"))
                        && Numbers.isNumber(Curves.valueOn(axis, row)))) {
      String title = file.stem() + ": time per node against " + axis;
      figures.add(
          new Figure(
              file.stem() + "-per-node",
              new Curves(file.rows(), axis)
                  .draw(
                      title,
                      "nanoseconds per node",
                      row -> Numbers.parse(row.fact("ns_per_node")),
                      false)));
    }
  }

  /** Threads if they vary; else branching if each profile has one depth; else leaves. */
  private static String ourAxis(ResultFile file) {
    if (file.distinct(row -> row.parameter("threads")).size() > 1) {
      return "threads";
    }
    int shapes =
        file.distinct(row -> row.parameter("profile") + " " + row.parameter("depth")).size();
    return shapes == file.distinct(row -> row.parameter("profile")).size() ? "branching" : "leaves";
  }

  /** The parameter with the most different numbers. */
  private static String numericParameter(ResultFile file) {
    Function<String, Long> numbers =
        name ->
            file.distinct(row -> row.parameter(name)).stream().filter(Numbers::isNumber).count();
    return file.rows().stream()
        .flatMap(row -> row.id().parameters().keySet().stream())
        .distinct()
        .filter(name -> numbers.apply(name) > 0)
        .max(Comparator.comparing(numbers))
        .orElseThrow(
            () ->
                new BenchException(
                    file.name() + ": no parameter is a number, so there is no curve to draw"));
  }
}
