package org.repairplanner.bench.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import org.repairplanner.bench.host.BenchException;

/** Reads our CSV and JMH's, also after a spreadsheet has saved them. */
final class CsvResults {
  private static final String PARAMETER = "param:";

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
    MatchResult header =
        CsvRows.findHeader(text, "mean_ms|score")
            .orElseThrow(
                () ->
                    new BenchException(
                        name + ":1: not a file of results: no column is named mean_ms or Score"));
    CsvRows.read(name, text, header, this::add);
    return ours.isEmpty() ? jmh.rows() : ours;
  }

  private void add(List<String> titles, List<String> cells, long line) {
    Map<String, String> columns = new LinkedHashMap<>();
    Map<String, String> parameters = new TreeMap<>();
    for (int i = 0; i < titles.size(); i++) {
      String title = titles.get(i);
      if (!title.toLowerCase(Locale.ROOT).startsWith(PARAMETER)) {
        CsvRows.put(columns, title, cells.get(i));
      } else if (!cells.get(i).isEmpty()) {
        parameters.put(title.substring(PARAMETER.length()).strip(), cells.get(i));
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
}
