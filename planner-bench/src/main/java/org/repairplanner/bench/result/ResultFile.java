package org.repairplanner.bench.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.repairplanner.bench.host.BenchException;

/**
 * The rows of one file of results: ours, JMH's CSV or JMH's JSON, told apart by content.
 *
 * @param rows at least one, each for a different cell
 * @param warnings what the file has that could not be used
 */
public record ResultFile(String name, List<Measurement> rows, List<String> warnings) {
  /** The start of JMH's log, or the header of its table as text or LaTeX. */
  private static final Pattern PRINTED =
      Pattern.compile(
          "# (JMH (version|\\d)|Benchmark mode:)|^ *+Benchmark ++(\\(\\S++ ++)*+Mode +|^\\\\begin\\{tabular");

  public ResultFile {
    if (rows.isEmpty()) {
      throw new BenchException(
          name
              + ": there are no results in it"
              + (warnings.isEmpty() ? "" : "; " + warnings.get(0)));
    }
    Set<CellId> seen = new HashSet<>();
    for (Measurement row : rows) {
      if (!seen.add(row.id())) {
        throw new BenchException(
            name + ":" + row.fact("line") + ": a second result for " + row.id());
      }
    }
  }

  public static ResultFile read(Path file) {
    return parse(file.toString(), InputBytes.read(file));
  }

  public static ResultFile parse(String name, byte[] bytes) {
    String text = InputBytes.decode(name, bytes);
    if (text.isBlank()) {
      throw new BenchException(name + ": the file is empty");
    }
    List<String> start = text.lines().limit(1000).toList();
    for (int line = 0; line < start.size(); line++) {
      if (PRINTED.matcher(start.get(line)).find()) {
        throw new BenchException(
            name
                + ":"
                + (line + 1)
                + ": this is JMH's text output, which is rounded and has no forks; run JMH with -rf json");
      }
    }
    boolean json = text.stripLeading().startsWith("[") || text.stripLeading().startsWith("{");
    List<String> warnings = new ArrayList<>();
    List<Measurement> rows =
        json ? JmhJson.parse(name, text, warnings) : parseCsv(name, text, warnings);
    return new ResultFile(name, rows, Warnings.merged(warnings));
  }

  private static List<Measurement> parseCsv(String name, String text, List<String> warnings) {
    MatchResult header = CsvRows.findHeader(text, "mean_ms|score").orElse(null);
    if (header == null) {
      throw new BenchException(
          name + ":1: not a file of results: no column is named mean_ms or Score");
    }
    List<Measurement> ours = new ArrayList<>();
    JmhCsv jmh = new JmhCsv();
    CsvRows.read(
        name,
        text,
        header,
        (columns, line) -> {
          columns.put("line", Long.toString(line));
          Consumer<String> warn = warning -> warnings.add(name + ":" + line + ": " + warning);
          if (columns.containsKey("mean_ms")) {
            ours.add(SuiteCsv.fromColumns(columns, warn));
          } else {
            jmh.add(columns, warn);
          }
        });
    return ours.isEmpty() ? jmh.rows() : ours;
  }

  /** The file's name without folder and extension. */
  public String stem() {
    return name.replaceAll("^.*[/\\\\:]", "").replaceAll("\\.[^.]*$", "");
  }

  /** The other row that differs from this one only in having this value for a parameter. */
  public Optional<Measurement> counterpart(Measurement row, String parameter, String value) {
    Map<String, String> wanted = new HashMap<>(row.id().parameters());
    wanted.put(parameter, value);
    return rows.stream()
        .filter(other -> !other.equals(row) && other.id().parameters().equals(wanted))
        .findFirst();
  }

  /** The different values that the rows give for something, blanks left out. */
  public Set<String> distinct(Function<Measurement, String> property) {
    return rows.stream()
        .map(property)
        .filter(value -> !value.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
