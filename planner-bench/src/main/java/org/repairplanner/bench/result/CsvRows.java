package org.repairplanner.bench.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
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
    /** There is a cell for each title, and no title is blank. */
    void row(List<String> titles, List<String> cells, long line);
  }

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
          pass(header, cells, line, reader);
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

  /** Puts a cell under its title in lower case, which no other column may have. */
  static void put(Map<String, String> columns, String title, String cell) {
    if (columns.put(title.toLowerCase(Locale.ROOT), cell) != null) {
      throw new IllegalArgumentException("two columns are named " + title);
    }
  }

  static String required(Map<String, String> columns, String name) {
    String value = columns.get(name);
    if (value == null || value.isEmpty()) {
      throw new IllegalArgumentException("there is no value for '" + name + "'");
    }
    return value;
  }

  static byte[] write(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows)
        .map(row -> CSVFormat.DEFAULT.format(row.toArray()) + "\n")
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  private static char delimiter(String header) {
    return Stream.of(',', ';', '\t', '|')
        .max(Comparator.comparingLong(mark -> header.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }

  private static void pass(List<String> header, List<String> cells, long line, Reader reader) {
    List<String> titles = new ArrayList<>();
    List<String> titled = new ArrayList<>();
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
      if (!title.isEmpty()) {
        titles.add(title);
        titled.add(cells.get(i));
      }
    }
    reader.row(titles, titled, line);
  }
}
