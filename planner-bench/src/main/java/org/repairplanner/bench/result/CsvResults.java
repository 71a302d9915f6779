package org.repairplanner.bench.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.repairplanner.bench.host.BenchException;

/** Reads our CSV and JMH's, also after a spreadsheet has saved them. */
final class CsvResults {
  private static final String PARAMETER = "param:";
  private static final Pattern ERROR_HEADER = Pattern.compile("score error \\((.*?) ?%\\)");
  private static final Pattern HEADER_LINE = Pattern.compile("(?im)^.*\\b(mean_ms|score)\\b.*$");

  /** Such as {@code run:gc.count}, {@code run:·gc.count} or {@code run:run·p0.50}. */
  private static final Pattern SECONDARY = Pattern.compile("[:·]");

  private CsvResults() {}

  static List<Measurement> parse(String name, String text) {
    Matcher headerLine = HEADER_LINE.matcher(text.substring(0, Math.min(text.length(), 20_000)));
    if (!headerLine.find()) {
      throw new BenchException(
          name + ":1: not a file of results: no column is named mean_ms or Score");
    }
    long firstLine = text.substring(0, headerLine.start()).lines().count() + 1;
    long line = firstLine;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter(headerLine.group()))
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Measurement> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text.substring(headerLine.start()), format)) {
      List<String> header = null;
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        if (header == null) {
          header = cells;
        } else if (!cells.stream().allMatch(String::isEmpty) && !cells.equals(header)) {
          row(header, cells, line).ifPresent(rows::add);
        }
        line = firstLine + parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BenchException(
          name + ":" + line + ": a quote is not closed; is the file cut short?", e);
    } catch (IllegalArgumentException e) {
      throw new BenchException(name + ":" + line + ": " + e.getMessage(), e);
    }
    return rows;
  }

  private static char delimiter(String header) {
    return Stream.of(',', ';', '\t', '|')
        .max(Comparator.comparingLong(mark -> header.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }

  private static Optional<Measurement> row(List<String> header, List<String> cells, long line) {
    Map<String, String> columns = new LinkedHashMap<>();
    Map<String, String> parameters = new TreeMap<>();
    for (int i = 0; i < Math.max(header.size(), cells.size()); i++) {
      String title = i < header.size() ? header.get(i) : "";
      if (i >= cells.size() ? !title.isEmpty() : i >= header.size() && !cells.get(i).isEmpty()) {
        throw new IllegalArgumentException(
            "the row has "
                + cells.size()
                + " cells and the header "
                + header.size()
                + "; is the file cut short?");
      }
      if (title.toLowerCase(Locale.ROOT).startsWith(PARAMETER)) {
        if (!cells.get(i).isEmpty()) {
          parameters.put(title.substring(PARAMETER.length()).strip(), cells.get(i));
        }
      } else if (!title.isEmpty()
          && columns.put(title.toLowerCase(Locale.ROOT), cells.get(i)) != null) {
        throw new IllegalArgumentException("two columns are named " + title);
      }
    }
    columns.put("line", Long.toString(line));
    return columns.containsKey("mean_ms")
        ? Optional.of(SuiteCsv.fromColumns(columns))
        : jmhRow(columns, parameters);
  }

  private static Optional<Measurement> jmhRow(
      Map<String, String> columns, Map<String, String> parameters) {
    String benchmark = required(columns, "benchmark");
    if (SECONDARY.matcher(benchmark).find()) {
      return Optional.empty();
    }
    double error = Double.NaN;
    double confidence = JmhJson.CONFIDENCE;
    for (Map.Entry<String, String> column : columns.entrySet()) {
      Matcher matcher = ERROR_HEADER.matcher(column.getKey());
      if (matcher.matches()) {
        error = Numbers.parse(column.getValue());
        confidence = Numbers.parse(matcher.group(1)) / 100;
      }
    }
    CellId id =
        new CellId(
            benchmark,
            parameters,
            required(columns, "mode").toLowerCase(Locale.ROOT),
            Numbers.parseCount(required(columns, "threads")));
    return Optional.of(
        new Measurement(
            id,
            Unit.parse(required(columns, "unit")),
            Numbers.parse(required(columns, "score")),
            error,
            confidence,
            Numbers.parseCount(required(columns, "samples")),
            List.of(),
            Map.of("line", required(columns, "line"))));
  }

  static String required(Map<String, String> columns, String name) {
    String value = columns.get(name);
    if (value == null || value.isEmpty()) {
      throw new IllegalArgumentException("there is no value for '" + name + "'");
    }
    return value;
  }
}
