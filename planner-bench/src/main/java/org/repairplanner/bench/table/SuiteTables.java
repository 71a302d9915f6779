package org.repairplanner.bench.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.repairplanner.bench.ratio.LogRatio;
import org.repairplanner.bench.ratio.Ratio;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Score;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.workload.Task;

/** Tables of one suite's results. */
public final class SuiteTables {
  private SuiteTables() {}

  /** Every cell with its mean, and then Table 1 in the paper's shape if the cells fit that. */
  public static List<ResultTable> of(ResultFile file) {
    boolean grid =
        file.stem().equals("table1")
            && file.distinct(row -> row.parameter("profile") + row.parameter("threads")).size()
                == 1;
    return grid ? List.of(cells(file), paperGrid(file)) : List.of(cells(file));
  }

  /** A group of rows for each branching, and a column for each depth. */
  private static ResultTable paperGrid(ResultFile file) {
    Set<String> depths = file.distinct(row -> row.parameter("depth"));
    List<List<String>> lines = new ArrayList<>();
    for (String branching : file.distinct(row -> row.parameter("branching"))) {
      List<Measurement> group =
          file.rows().stream().filter(row -> row.parameter("branching").equals(branching)).toList();
      lines.add(
          line("k = " + branching + "  Srinivas, 1995", depths, group, SuiteTables::papersTime));
      for (String algorithm : file.distinct(row -> row.parameter("algorithm"))) {
        List<Measurement> own =
            group.stream().filter(row -> row.parameter("algorithm").equals(algorithm)).toList();
        lines.add(
            line(
                "       " + algorithm,
                depths,
                own,
                row -> time(row) + speedUp(file, row).map(ratio -> "  " + ratio).orElse("")));
      }
    }
    List<String> header =
        Stream.concat(Stream.of(""), depths.stream().map(depth -> "depth " + depth)).toList();
    return new ResultTable(
        "Table 1: "
            + kind(file)
            + " microseconds per plan and the speed-up over paper in this run, with 95% intervals. The 1995 times, from Common Lisp on a Sun, are for reference."
            + doubts(file),
        header,
        lines);
  }

  /** One line for each cell. */
  private static ResultTable cells(ResultFile file) {
    List<List<String>> lines = new ArrayList<>();
    for (Measurement row : file.rows()) {
      List<String> line =
          new ArrayList<>(SuiteCsv.PARAMETERS.stream().map(row::parameter).toList());
      line.addAll(
          List.of(
              row.fact("leaves"),
              time(row),
              microseconds(row, row.mean()),
              Numbers.digits(row.nanosecondsPerNode(), 3),
              row.fact(Measurement.BYTES),
              speedUp(file, row).orElse("")));
      lines.add(line);
    }
    List<String> header = new ArrayList<>(SuiteCsv.PARAMETERS);
    header.addAll(
        List.of(
            "leaves", kind(file) + " µs", "mean µs", "ns per node", "bytes per plan", "speed-up"));
    return new ResultTable(
        file.stem()
            + ": times for one plan, with 95% intervals. A speed-up is over paper, over planning again for a change, or else over one thread."
            + doubts(file),
        header,
        lines);
  }

  private static List<String> line(
      String title,
      Set<String> depths,
      List<Measurement> rows,
      Function<Measurement, String> cell) {
    Stream<String> cells =
        depths.stream()
            .map(
                depth ->
                    rows.stream()
                        .filter(row -> row.parameter("depth").equals(depth))
                        .findFirst()
                        .map(cell)
                        .orElse(""));
    return Stream.concat(Stream.of(title), cells).toList();
  }

  private static String kind(ResultFile file) {
    return file.rows().stream().allMatch(row -> row.steady() != null) ? "steady" : "mean";
  }

  private static String doubts(ResultFile file) {
    Set<String> doubts = file.distinct(Measurement::doubt);
    return doubts.isEmpty() ? "" : " A ? means that " + String.join(", or ", doubts) + ".";
  }

  private static String papersTime(Measurement row) {
    return Numbers.digits(1000 * row.number("paper_ms"), 6);
  }

  private static String time(Measurement row) {
    return microseconds(row, row.score()) + (row.doubt().isEmpty() ? "" : "?");
  }

  private static String microseconds(Measurement row, Score score) {
    return Numbers.digits(1e6 * row.unit().toSeconds(score.value()), 3)
        + plusOrMinus(score.error() / score.value());
  }

  private static String plusOrMinus(double fraction) {
    return Double.isNaN(fraction) ? "" : String.format(Locale.ROOT, " ±%.1f%%", 100 * fraction);
  }

  private static Optional<String> speedUp(ResultFile file, Measurement row) {
    return Task.named(row.parameter("algorithm"))
        .flatMap(task -> file.twin(row, "algorithm", task.baseline().toString()))
        .or(() -> file.twin(row, "threads", "1"))
        .map(
            baseline -> {
              Ratio ratio = LogRatio.of(row, baseline).interval(1 - SuiteCsv.CONFIDENCE);
              return Numbers.digits(ratio.estimate(), 3)
                  + "×"
                  + plusOrMinus(ratio.high() / ratio.estimate() - 1);
            });
  }
}
