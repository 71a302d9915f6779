package org.repairplanner.bench.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;

/** Tables of one suite's results. */
public final class SuiteTables {
  private SuiteTables() {}

  /**
   * Table 1 in the paper's shape: a group of rows for each branching, and a column for each depth.
   */
  public static Table paperGrid(ResultFile file) {
    Set<String> depths = file.distinct(row -> row.parameter("depth"));
    List<List<String>> lines = new ArrayList<>();
    for (String branching : file.distinct(row -> row.parameter("branching"))) {
      List<Measurement> group =
          file.rows().stream().filter(row -> row.parameter("branching").equals(branching)).toList();
      lines.add(
          line(
              "k = " + branching + "  Srinivas, 1995", depths, group, row -> row.fact("paper_ms")));
      for (String algorithm : file.distinct(row -> row.parameter("algorithm"))) {
        List<Measurement> own =
            group.stream().filter(row -> row.parameter("algorithm").equals(algorithm)).toList();
        lines.add(
            line(
                "       " + algorithm,
                depths,
                own,
                row ->
                    time(row)
                        + (speedUp(file, row).isEmpty() ? "" : " (" + speedUp(file, row) + "x)")));
      }
    }
    List<String> header =
        Stream.concat(Stream.of(""), depths.stream().map(depth -> "depth " + depth)).toList();
    return new Table(
        "Table 1: milliseconds per plan, with the 95% interval and the speed-up over paper in this run. The 1995 times, from Common Lisp on a Sun, are for reference.",
        header, lines);
  }

  /** One line for each cell. */
  public static Table cells(ResultFile file) {
    List<List<String>> lines = new ArrayList<>();
    for (Measurement row : file.rows()) {
      List<String> line = new ArrayList<>(row.id().parameters().values());
      line.addAll(
          List.of(
              row.fact("leaves"),
              time(row),
              rounded(row.fact("ns_per_node")),
              row.fact("bytes_per_plan"),
              speedUp(file, row)));
      lines.add(line);
    }
    List<String> header = new ArrayList<>(file.rows().get(0).id().parameters().keySet());
    header.addAll(List.of("leaves", "ms per plan", "ns per node", "bytes per plan", "speed-up"));
    return new Table(
        file.stem()
            + ": times with their 95% interval. A speed-up is over paper, or else over one thread.",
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

  private static String time(Measurement row) {
    return Numbers.digits(row.score(), 3)
        + (Double.isNaN(row.error())
            ? ""
            : " ±" + Math.round(100 * row.error() / row.score()) + "%");
  }

  private static String rounded(String number) {
    return Numbers.isNumber(number) ? Numbers.digits(Numbers.parse(number), 3) : number;
  }

  private static String speedUp(ResultFile file, Measurement row) {
    return file.twin(row, "algorithm", "paper")
        .or(() -> file.twin(row, "threads", "1"))
        .map(baseline -> Numbers.digits(baseline.seconds() / row.seconds(), 3))
        .orElse("");
  }
}
