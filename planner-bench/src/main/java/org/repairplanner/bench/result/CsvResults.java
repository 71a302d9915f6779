package org.repairplanner.bench.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  private static final Pattern HEADER_LINE = Pattern.compile("(?im)^.*\\b(mean_ms|score)\\b.*$");

  private final String name;
  private final List<String> warnings;
  private final List<Measurement> ours = new ArrayList<>();
  private final JmhCsv jmh;

  CsvResults(String name, List<String> warnings) {
    this.name = name;
    this.warnings = warnings;
    jmh = new JmhCsv(name, warnings);
  }

  List<Measurement> parse(String text) {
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
    try (CSVParser parser = CSVParser.parse(text.substring(headerLine.start()), format)) {
      List<String> header = null;
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        if (header == null) {
          header = cells;
        } else if (!cells.stream().allMatch(String::isEmpty) && !cells.equals(header)) {
          add(header, cells, line);
        }
        line = firstLine + parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BenchException(
          name + ":" + line + ": a quote is not closed; is the file cut short?", e);
    } catch (IllegalArgumentException e) {
      throw new BenchException(name + ":" + line + ": " + e.getMessage(), e);
    }
    return ours.isEmpty() ? jmh.rows() : ours;
  }

  private static char delimiter(String header) {
    return Stream.of(',', ';', '\t', '|')
        .max(Comparator.comparingLong(mark -> header.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }

  private void add(List<String> header, List<String> cells, long line) {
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
    if (columns.containsKey("mean_ms")) {
      ours.add(
          SuiteCsv.fromColumns(columns, text -> warnings.add(name + ":" + line + ": " + text)));
    } else {
      jmh.add(columns, parameters);
    }
  }

  static String required(Map<String, String> columns, String name) {
    String value = columns.get(name);
    if (value == null || value.isEmpty()) {
      throw new IllegalArgumentException("there is no value for '" + name + "'");
    }
    return value;
  }
}
