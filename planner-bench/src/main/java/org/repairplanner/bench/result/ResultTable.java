package org.repairplanner.bench.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repairplanner.format.SafeText;
import org.repairplanner.format.Wording;

/** Rows of text under a header. Every format keeps the cells' text as text. */
public record ResultTable(String caption, List<String> header, List<List<String>> rows) {
  /** A row for each item, from functions under their titles. */
  public static <T> ResultTable of(
      String caption, Map<String, Function<T, String>> columns, List<T> items) {
    Function<T, List<String>> row =
        item -> columns.values().stream().map(column -> column.apply(item)).toList();
    return new ResultTable(
        caption, List.copyOf(columns.keySet()), items.stream().map(row).toList());
  }

  /** For a terminal: aligned, with the first column to the left and the rest to the right. */
  public String text() {
    return wrap(caption)
        + "\n\n"
        + String.join("\n", Wording.aligned(lines(SafeText::oneLine), 0))
        + "\n";
  }

  /** In lines of at most 100 columns, where its words allow. */
  public static String wrap(String text) {
    return text.replaceAll("(?m)\\G(?:(.{0,100})(?:$\\n?| )|(\\S+) ?)", "$1$2\n").stripTrailing();
  }

  public String markdown() {
    List<List<String>> lines = new ArrayList<>(lines(ResultTable::escapeMarkdown));
    lines.add(
        1,
        IntStream.range(0, header.size())
            .mapToObj(column -> column == 0 ? "---" : "---:")
            .toList());
    return escapeMarkdown(caption)
        + "\n\n"
        + lines.stream()
            .map(line -> "| " + String.join(" | ", line) + " |\n")
            .collect(Collectors.joining());
  }

  /** Without the caption. A cell that a spreadsheet would run gets a leading apostrophe. */
  public String csv() {
    List<List<String>> lines = lines(cell -> Numbers.isNumber(cell) ? cell : SafeText.inert(cell));
    return CsvRows.write(lines.get(0), lines.stream().skip(1));
  }

  public static String escapeMarkdown(String text) {
    return SafeText.oneLine(text).replaceAll("[\\\\`*_\\[\\]<>|&~]", "\\\\$0");
  }

  private List<List<String>> lines(UnaryOperator<String> escape) {
    return Stream.concat(Stream.of(header), rows.stream())
        .map(line -> line.stream().map(escape).toList())
        .toList();
  }
}
