package org.repairplanner.bench.result;

import static org.repairplanner.bench.result.CsvRows.required;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the rows of JMH's CSV, in which a score's secondary metrics have rows of their own. */
final class JmhCsv {
  private static final Pattern ERROR_HEADER = Pattern.compile("score error ?[(（](.*?) ?[%％][)）]");

  /** Such as {@code run:gc.count}, {@code run:·gc.count} or {@code run:run·p0.50}. */
  private static final Pattern SECONDARY = Pattern.compile("[:·]");

  private final List<Measurement> rows = new ArrayList<>();
  private final Map<CellId, Map<String, String>> allocations = new LinkedHashMap<>();

  void add(Map<String, String> columns, Consumer<String> warn) {
    String[] benchmark = SECONDARY.split(required(columns, "benchmark"), 2);
    if (benchmark.length > 1 && !benchmark[1].endsWith(JmhJson.ALLOCATION)) {
      return;
    }
    Map<String, String> parameters = new TreeMap<>();
    String error = "";
    double confidence = JmhJson.CONFIDENCE;
    for (Map.Entry<String, String> column : columns.entrySet()) {
      Matcher matcher = ERROR_HEADER.matcher(column.getKey());
      if (matcher.matches()) {
        error = column.getValue();
        confidence = Numbers.parse(matcher.group(1)) / 100;
      } else if (column.getKey().startsWith(CsvRows.PARAMETER) && !column.getValue().isEmpty()) {
        parameters.put(
            column.getKey().substring(CsvRows.PARAMETER.length()).strip(), column.getValue());
      }
    }
    CellId id =
        new CellId(
            benchmark[0],
            parameters,
            required(columns, "mode").toLowerCase(Locale.ROOT),
            Numbers.parseCount(required(columns, "threads")));
    String score = required(columns, "score");
    if (benchmark.length > 1) {
      allocations.put(id, Map.of(Measurement.BYTES, score, Measurement.BYTES_ERROR, error));
      return;
    }
    Unit unit = Unit.parse(required(columns, "unit"));

    if (Numbers.parse(score) == 0) {
      warn.accept(JmhJson.roundedToZero(id, unit));
      return;
    }
    // JMH prints both with the same decimals. A spreadsheet drops the zeros at their ends.
    double rounding = Math.min(Numbers.lastPlace(score), Numbers.lastPlace(error)) / 2;
    Score mean =
        new Score(
            Numbers.parse(score),
            Numbers.parse(error),
            confidence,
            Numbers.parseCount(required(columns, "samples")),
            List.of(),
            rounding);
    rows.add(new Measurement(id, unit, mean, null, Map.of("line", required(columns, "line"))));
  }

  List<Measurement> rows() {
    return rows.stream()
        .map(row -> row.withFacts(allocations.getOrDefault(row.id(), Map.of())))
        .toList();
  }
}
