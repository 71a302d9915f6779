package org.repairplanner.bench.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.repairplanner.bench.host.BenchException;

/** Cuts a CSV into a header and rows, also after a spreadsheet has saved it. */
final class CsvRows {
  /** Throws {@link IllegalArgumentException} for a bad row, which is then named by its line. */
  interface Reader {
    /** The cells are by their titles, which are in lower case but for a parameter's name. */
    void row(Map<String, String> columns, long line);
  }

  /** Starts the title of a parameter's column in JMH's CSV. */
  static final String PARAMETER = "param:";

  private CsvRows() {}

  /** The first line near the top in which each of these patterns matches a whole word. */
  static Optional<MatchResult> findHeader(String text, String... words) {
    String all =
        Stream.of(words).map(word -> "(?=.*\\b(" + word + ")\\b)").collect(Collectors.joining());
    return Pattern.compile("(?im)^" + all + ".*$")
        .matcher(text.substring(0, Math.min(text.length(), 20_000)))
        .results()
        .findFirst();
  }

  /** Reads what follows the header, without empty rows and repeats of the header. */
  static void read(String name, String text, MatchResult headerLine, Reader reader) {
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
          reader.row(byTitle(header, cells), line);
        }
        line = firstLine + parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BenchException(
          name + ":" + line + ": a quote is not closed; is the file cut short?", e);
    } catch (IllegalArgumentException e) {
      throw new BenchException(name + ":" + line + ": " + e.getMessage(), e);
    }
  }

  static String required(Map<String, String> columns, String name) {
    String value = columns.get(name);
    if (value == null || value.isEmpty()) {
      throw new IllegalArgumentException("there is no value for '" + name + "'");
    }
    return value;
  }

  static String write(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows)
        .map(row -> CSVFormat.DEFAULT.format(row.toArray()) + "\n")
        .collect(Collectors.joining());
  }

  private static char delimiter(String header) {
    return Stream.of(',', ';', '\t', '|')
        .max(Comparator.comparingLong(mark -> header.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }

  private static Map<String, String> byTitle(List<String> header, List<String> cells) {
    Map<String, String> columns = new LinkedHashMap<>();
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
      String key = title.toLowerCase(Locale.ROOT);
      key = key.startsWith(PARAMETER) ? PARAMETER + title.substring(PARAMETER.length()) : key;
      if (!title.isEmpty() && columns.put(key, cells.get(i)) != null) {
        throw new IllegalArgumentException("two columns are named " + title);
      }
    }
    return columns;
  }
}
