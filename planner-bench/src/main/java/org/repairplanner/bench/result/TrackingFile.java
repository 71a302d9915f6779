package org.repairplanner.bench.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.repairplanner.bench.host.BenchException;

/**
 * The paired series that {@code bench track} keeps: a row for each commit and cell, with its time
 * over that of a fixed revision, the reference.
 */
public record TrackingFile(String name, List<Row> rows) {
  public static final String DEFAULT_PATH = "results/tracking.csv";

  /** The first six are all that a reader needs. */
  private static final List<String> COLUMNS =
      List.of(
          "commit",
          "reference",
          "cell",
          "ratio",
          "low",
          "high",
          "pairs",
          "reference_ms",
          "date",
          "cpu",
          "cores",
          "os",
          "jvm",
          "jvm_args",
          "kernel",
          "format",
          "bytes",
          "reference_bytes");

  private static final String FORMAT = "1";

  /** Keeps logarithms and axes finite. */
  private static final double LARGEST = 1e50;

  /**
   * One measurement. Its interval is at 95%, and its ends are NaN if it is unknown.
   *
   * @param columns all that the file has, so that a rewrite loses none
   */
  public record Row(Map<String, String> columns, long line) {
    public Row {
      columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }

    public String text(String column) {
      return columns.getOrDefault(column, "");
    }

    public double number(String column) {
      return Numbers.parse(text(column));
    }

    /** Whether it measured this, given the commits in full. The file may abbreviate them. */
    public boolean measures(String commit, String reference, String cell) {
      return commit.startsWith(text("commit").toLowerCase(Locale.ROOT))
          && reference.startsWith(text("reference").toLowerCase(Locale.ROOT))
          && cell.equals(text("cell"));
    }
  }

  /** A file that does not exist yet has no rows. */
  public static TrackingFile readOrStart(Path file) {
    return parse(file.toString(), Files.exists(file) ? InputBytes.read(file) : new byte[0]);
  }

  public static TrackingFile parse(String name, byte[] bytes) {
    String text = InputBytes.decode(name, bytes);
    List<Row> rows = new ArrayList<>();
    if (!text.isBlank()) {
      MatchResult header = header(text).orElse(null);
      if (header == null) {
        String first = String.join(", ", COLUMNS.subList(0, 6));
        throw new BenchException(
            name + ":1: not a file of bench track, whose columns start with " + first);
      }
      CsvRows.read(name, text, header, (columns, line) -> rows.add(row(columns, line)));
    }
    return new TrackingFile(name, rows);
  }

  /** The file with one more row. It keeps the columns that it had, in their order. */
  public byte[] with(Map<String, String> measured) {
    Map<String, String> added = new HashMap<>(measured);
    added.put("format", FORMAT);
    List<String> header =
        Stream.concat(
                rows.stream().limit(1).flatMap(row -> row.columns.keySet().stream()),
                COLUMNS.stream())
            .distinct()
            .toList();
    return CsvRows.write(
            header,
            Stream.concat(rows.stream().map(Row::columns), Stream.of(added))
                .map(row -> header.stream().map(column -> row.getOrDefault(column, "")).toList()))
        .getBytes(UTF_8);
  }

  static Optional<MatchResult> header(String text) {
    return CsvRows.findHeader(text, "commit", "reference", "ratio");
  }

  private static Row row(Map<String, String> columns, long line) {
    Row row = new Row(columns, line);
    COLUMNS.subList(0, 4).forEach(column -> CsvRows.required(columns, column));
    if (!row.text("format").isEmpty() && row.number("format") != Numbers.parse(FORMAT)) {
      throw new IllegalArgumentException(
          "the format is '" + row.text("format") + "', and this release reads " + FORMAT);
    }
    double ratio = row.number("ratio");
    if (Double.isNaN(ratio)
        || DoubleStream.of(ratio, row.number("low"), row.number("high"))
            .anyMatch(value -> value < 1 / LARGEST || value > LARGEST)) {
      throw new IllegalArgumentException("a ratio is not a positive number from 1e-50 to 1e50");
    }
    if (row.number("bytes") < 0 || row.number("bytes") > LARGEST) {
      throw new IllegalArgumentException("the bytes are negative or too many");
    }
    if (row.number("low") > ratio || row.number("high") < ratio) {
      throw new IllegalArgumentException("the ratio is not between low and high");
    }
    return row;
  }
}
