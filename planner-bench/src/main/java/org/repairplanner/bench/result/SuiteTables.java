package org.repairplanner.bench.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Task;

/** Tables of one suite's results. */
public final class SuiteTables {
  private SuiteTables() {}

  /**
   * What a run ends with, in 100 columns: Table 1 if the cells fit that, or else a line for each.
   */
  public static ResultTable summary(ResultFile file) {
    boolean grid =
        file.stem().equals("table1")
            && file.distinct(row -> row.parameter("algorithm")).size() <= 3
            && file.distinct(row -> row.parameter("profile") + row.parameter("threads")).size()
                == 1;
    return grid ? paperGrid(file) : cells(file, false);
  }

  /** Every cell, with its mean too. */
  public static ResultTable details(ResultFile file) {
    return cells(file, true);
  }

  /** Such as "auto is 20× ±4% as fast as paper at …", for Table 1's largest system. */
  public static Optional<String> headline(ResultFile file) {
    return file.rows().stream()
        .filter(row -> row.parameter("algorithm").equals(Task.AUTO.toString()))
        .max(Comparator.comparingDouble(row -> row.number("leaves")))
        .flatMap(
            row ->
                speedUp(file, row)
                    .map(
                        ratio ->
                            "The planner is %s as fast as the paper's algorithm: %s for a plan of %s parts, at branching %s."
                                .formatted(
                                    ratio,
                                    time(row),
                                    row.fact("leaves"),
                                    row.parameter("branching"))));
  }

  /** A line for each shape of system, and a column for each algorithm. */
  private static ResultTable paperGrid(ResultFile file) {
    Set<String> algorithms = file.distinct(row -> row.parameter("algorithm"));
    Map<List<String>, Map<String, String>> shapes = new LinkedHashMap<>();
    for (Measurement row : file.rows()) {
      String old =
          row.fact("paper_ms").isEmpty() ? "" : Numbers.seconds(row.number("paper_ms") / 1000);
      shapes
          .computeIfAbsent(
              List.of(row.parameter("branching"), row.parameter("depth"), row.fact("leaves"), old),
              key -> new HashMap<>())
          .put(
              row.parameter("algorithm"),
              time(row) + speedUp(file, row).map(ratio -> " %10s".formatted(ratio)).orElse(""));
    }
    List<List<String>> lines = new ArrayList<>();
    shapes.forEach(
        (shape, times) ->
            lines.add(
                Stream.concat(
                        shape.stream(), algorithms.stream().map(one -> times.getOrDefault(one, "")))
                    .toList()));
    return new ResultTable(
        "Table 1: the "
            + kind(file)
            + " time for one plan at branching k, and the speed-up over paper in this run, with 95% intervals. The 1995 times are from Common Lisp on a Sun."
            + doubts(file),
        Stream.concat(Stream.of("k", "depth", "leaves", "1995"), algorithms.stream()).toList(),
        lines);
  }

  private static ResultTable cells(ResultFile file, boolean detailed) {
    Map<String, Function<Measurement, String>> columns = new LinkedHashMap<>();
    for (String name : Cell.PARAMETERS) {
      columns.put(name.equals("branching") ? "k" : name, row -> row.parameter(name));
    }
    columns.put("leaves", row -> row.fact("leaves"));
    columns.put(kind(file), SuiteTables::time);
    if (detailed) {
      columns.put("JMH's mean", row -> time(row, row.mean()));
      columns.put("ns per node", row -> Numbers.digits(row.nanosecondsPerNode(), 3));
      columns.put("bytes", row -> row.fact(Measurement.BYTES));
    }
    columns.put("speed-up", row -> speedUp(file, row).orElse(""));
    columns.values().removeIf(column -> file.distinct(column).isEmpty());
    return ResultTable.of(
        file.stem()
            + ": times at branching k, with 95% intervals."
            + (columns.containsKey("speed-up")
                ? " A speed-up is over paper, over planning again for a change, or else over one thread."
                : "")
            + doubts(file),
        columns,
        file.rows());
  }

  private static String kind(ResultFile file) {
    return file.rows().stream().allMatch(row -> row.steady() != null) ? "steady" : "mean";
  }

  private static String doubts(ResultFile file) {
    Set<String> doubts = file.distinct(Measurement::doubt);
    return doubts.isEmpty() ? "" : " A ? means that " + String.join(", or ", doubts) + ".";
  }

  private static String time(Measurement row) {
    return time(row, row.score()) + (row.doubt().isEmpty() ? "" : "?");
  }

  private static String time(Measurement row, Score score) {
    return Numbers.seconds(row.unit().toSeconds(score.value()))
        + plusOrMinus(score.error() / score.value());
  }

  /** Rounded up, so that it claims no more than was measured. */
  private static String plusOrMinus(double fraction) {
    return Double.isNaN(fraction) ? "" : " ±" + (long) Math.ceil(100 * fraction - 1e-9) + "%";
  }

  private static Optional<String> speedUp(ResultFile file, Measurement row) {
    return Task.named(row.parameter("algorithm"))
        .flatMap(task -> file.counterpart(row, "algorithm", task.baseline().toString()))
        .or(() -> file.counterpart(row, "threads", "1"))
        .map(
            baseline -> {
              Ratio ratio = LogRatio.of(row, baseline).interval(1 - SuiteCsv.CONFIDENCE);
              return Numbers.digits(ratio.estimate(), 3)
                  + "×"
                  + plusOrMinus(ratio.high() / ratio.estimate() - 1);
            });
  }
}
