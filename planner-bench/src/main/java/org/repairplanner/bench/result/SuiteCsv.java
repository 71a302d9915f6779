package org.repairplanner.bench.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.repairplanner.bench.workload.Cell;

/** Our own format: one row for each cell, with its samples and the machine that measured it. */
public final class SuiteCsv {
  public static final double CONFIDENCE = 0.95;

  private static final String FORMAT = "1";
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,' ]\\d{3}){1,5}");

  /** Programs may read by position, so new columns go at the end. The last is never blank. */
  private static final List<String> COLUMNS =
      List.of(
          "algorithm",
          "profile",
          "branching",
          "depth",
          "threads",
          "leaves",
          "mean_ms",
          "error_ms",
          "paper_ms",
          "plans_per_s",
          "ns_per_node",
          "bytes_per_plan",
          "benchmark",
          "kernel",
          "samples_ms",
          "commit",
          "date",
          "cpu",
          "cores",
          "os",
          "jvm",
          "format",
          "steady_ms",
          "steady_error_ms",
          "steady_samples_ms",
          "yardstick_ns",
          "contention",
          "retaken_forks",
          "disturbed_forks",
          "arguments",
          "settled",
          "jvm_args");

  private SuiteCsv() {}

  /** Leaves {@code paper_ms} out unless a row has it. */
  public static byte[] write(List<Measurement> rows) {
    boolean hasPaper = rows.stream().anyMatch(row -> !row.fact("paper_ms").isEmpty());
    List<String> columns =
        COLUMNS.stream().filter(name -> hasPaper || !name.equals("paper_ms")).toList();
    return CsvRows.write(
            columns,
            rows.stream().map(row -> columns.stream().map(column -> cell(row, column)).toList()))
        .getBytes(UTF_8);
  }

  private static String cell(Measurement row, String column) {
    return switch (column) {
      case "benchmark" -> row.id().benchmark();
      case "mean_ms" -> Numbers.digits(row.mean().value(), 6);
      case "error_ms" -> Numbers.digits(row.mean().error(), 6);
      case "samples_ms" -> samples(row.mean().forks());
      case "plans_per_s" -> Numbers.digits(1 / row.unit().toSeconds(row.mean().value()), 6);
      case "steady_ms" -> Numbers.digits(row.score().value(), 6);
      case "steady_error_ms" -> Numbers.digits(row.score().error(), 6);
      case "format" -> FORMAT;
      default -> Cell.PARAMETERS.contains(column) ? row.parameter(column) : row.fact(column);
    };
  }

  /** As a cell of the file. */
  public static String samples(List<Double> forks) {
    return forks.stream().map(fork -> Numbers.digits(fork, 6)).collect(Collectors.joining(" "));
  }

  static Measurement fromColumns(Map<String, String> columns, Consumer<String> warn) {
    String format = columns.getOrDefault("format", FORMAT);
    if (Numbers.parse(format) != Numbers.parse(FORMAT)) {
      throw new IllegalArgumentException(
          "the format is '"
              + format
              + "', and this release reads "
              + FORMAT
              + "; is the file newer, or cut short?");
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String name : Cell.PARAMETERS) {
      String value = CsvRows.required(columns, name);
      boolean word = name.equals("algorithm") || name.equals("profile");
      parameters.put(
          name,
          word ? value.toLowerCase(Locale.ROOT) : Integer.toString(Numbers.parseCount(value)));
    }
    if (!columns.getOrDefault("settled", "yes").matches("(?i)yes|no")) {
      throw new IllegalArgumentException("'settled' is neither yes nor no; is the file cut short?");
    }
    if (!columns.getOrDefault("jvm_args", "[]").endsWith("]")) {
      throw new IllegalArgumentException("'jvm_args' does not end in ]; is the file cut short?");
    }
    for (String name : List.of("leaves", "paper_ms", Measurement.BYTES, "yardstick_ns")) {
      // These are whole, so a mark in one can only be a spreadsheet's between thousands.
      columns.computeIfPresent(
          name, (key, text) -> GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text);
    }
    for (String name :
        List.of(Measurement.BYTES, "yardstick_ns", "contention", "disturbed_forks")) {
      String text = columns.getOrDefault(name, "");
      if (!text.isEmpty() && !Numbers.isNumber(text)) {
        warn.accept(name + " is '" + text + "', which is no number, and is not used");
      }
    }
    return new Measurement(
        new CellId(
            columns.getOrDefault("benchmark", "plan").toLowerCase(Locale.ROOT),
            parameters,
            "avgt",
            1),
        Unit.MILLISECONDS,
        score(columns, "mean_ms", "", warn),
        columns.getOrDefault("steady_ms", "").isEmpty()
            ? null
            : score(columns, "steady_ms", "steady_", warn),
        columns);
  }

  private static Score score(
      Map<String, String> columns, String column, String prefix, Consumer<String> warn) {
    List<Double> forks =
        Arrays.stream(columns.getOrDefault(prefix + "samples_ms", "").split("\\s+", -1))
            .filter(text -> !text.isEmpty())
            .map(Numbers::parse)
            .toList();
    double value = Numbers.parse(CsvRows.required(columns, column));
    // Up to release 0.3.0, a steady time was the mean of all its forks too.
    if (!prefix.isEmpty() && !isMean(value, forks) && isMean(value, Score.withoutSlowed(forks))) {
      forks = Score.withoutSlowed(forks);
    }
    boolean agree = isMean(value, forks);
    if (!agree) {
      warn.accept(column + " is not the mean of " + prefix + "samples_ms, so those are not used");
    }
    return new Score(
        value,
        Numbers.parse(columns.getOrDefault(prefix + "error_ms", "")),
        CONFIDENCE,
        forks.size(),
        agree ? forks : List.of(),
        0);
  }

  private static boolean isMean(double value, List<Double> forks) {
    return Math.abs(forks.stream().mapToDouble(fork -> fork).average().orElse(value) / value - 1)
        < 1e-3;
  }
}
