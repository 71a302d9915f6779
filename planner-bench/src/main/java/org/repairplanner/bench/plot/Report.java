package org.repairplanner.bench.plot;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.repairplanner.bench.chart.Drawing;
import org.repairplanner.bench.chart.Figure;
import org.repairplanner.bench.history.ChangeTables;
import org.repairplanner.bench.history.History;
import org.repairplanner.bench.history.Timeline;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.table.ResultTable;
import org.repairplanner.bench.table.SuiteTables;

/** One HTML page that needs no other file: the history, Table 1, the curves and the environment. */
public final class Report {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <title>Repair planner benchmarks</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; color: #1b1b1b; background: #fff; }
      img { display: block; max-width: 100%; margin: 1rem 0; }
      .scroll { overflow-x: auto; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin: 1rem 0; }
      caption { text-align: left; color: #555; }
      th, td { padding: .2rem .7rem; text-align: right; border-bottom: 1px solid #ddd; }
      th:first-child, td:first-child { text-align: left; white-space: pre-wrap; }
      summary { cursor: pointer; }
      nav a { margin-right: 1rem; }
      </style>
      <h1>Repair planner benchmarks</h1>
      """;

  private static final String CONTENTS =
      """
      <nav><a href="#history">History</a><a href="#table1">Table 1</a><a href="#curves">Scaling curves</a><a href="#environment">Environment</a></nav>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  private final Consumer<String> warn;

  private Report(Consumer<String> warn) {
    this.warn = warn;
  }

  public static String of(List<ResultFile> files, History history, Consumer<String> warn) {
    Report report = new Report(warn);
    report.html.append(CONTENTS);
    report.addHistory(history);
    report.html.append("<h2 id=\"table1\">Table 1</h2>\n");
    files.stream()
        .filter(Report::isTable1)
        .findFirst()
        .ifPresentOrElse(
            file -> {
              List<ResultTable> tables = SuiteTables.of(file);
              report.add(tables.get(tables.size() - 1));
              report.addFiguresAndCells(file);
            },
            () -> report.html.append("<p>The suite table1 has not been run.</p>\n"));
    report.html.append("<h2 id=\"curves\">Scaling curves</h2>\n");
    files.stream().filter(file -> !isTable1(file)).forEach(report::addSuite);
    report.html.append("<h2 id=\"environment\">Environment</h2>\n");
    report.add(environment(files));
    return report.html.append("</html>\n").toString();
  }

  /** A page with the history alone. */
  public static String ofHistory(History history, Consumer<String> warn) {
    Report report = new Report(warn);
    report.addHistory(history);
    return report.html.append("</html>\n").toString();
  }

  private static boolean isTable1(ResultFile file) {
    return file.stem().equals("table1");
  }

  private static ResultTable environment(List<ResultFile> files) {
    List<List<String>> lines = new ArrayList<>();
    for (ResultFile file : files) {
      List<String> line =
          new ArrayList<>(
              List.of(file.stem(), String.join("; ", file.distinct(Measurement::machine))));
      Stream.of("jvm", "kernel", "commit", "date")
          .forEach(fact -> line.add(String.join("; ", file.distinct(row -> row.fact(fact)))));
      lines.add(line);
    }
    return new ResultTable(
        "Where each suite was measured.",
        List.of("suite", "machine", "JVM", "kernel", "commit", "date"),
        lines);
  }

  private void addHistory(History history) {
    html.append("<h2 id=\"history\">History</h2>\n");
    ChangeTables tables = new ChangeTables(history);
    add(tables.openLosses());
    tables.nextStep().forEach(step -> addParagraph("To see where the time went: " + step));
    if (history.paired().isEmpty()) {
      addParagraph("There is no paired series yet; bench track starts one.");
    } else {
      addFigures(() -> HistoryFigures.paired(history));
      add(tables.otherChanges());
    }
    html.append("<details><summary>Saved runs, and warnings</summary>\n");
    add(tables.savedChanges());
    history.warnings().forEach(this::addParagraph);
    // One run is no history, and its chart is among the curves.
    List<Timeline> several =
        history.saved().stream().filter(runs -> runs.places().size() > 1).toList();
    addFigures(() -> HistoryFigures.saved(new History(List.of(), several, List.of())));
    html.append("</details>\n");
  }

  private void addFigures(Supplier<List<Figure>> figures) {
    Drawing.attempt(() -> figures.get().forEach(this::add))
        .ifPresent(warn.andThen(this::addParagraph));
  }

  private void addSuite(ResultFile file) {
    html.append("<h3>").append(ResultTable.escapeHtml(file.stem())).append("</h3>\n");
    addFiguresAndCells(file);
  }

  private void addFiguresAndCells(ResultFile file) {
    file.warnings().forEach(this::addParagraph);
    addFigures(() -> Figures.ofSuite(file));
    html.append("<details><summary>All cells</summary>\n");
    add(SuiteTables.of(file).get(0));
    html.append("</details>\n");
  }

  private void addParagraph(String text) {
    html.append("<p>").append(ResultTable.escapeHtml(text)).append("</p>\n");
  }

  private void add(ResultTable table) {
    if (table.rows().isEmpty()) {
      addParagraph(table.caption());
    } else {
      html.append("<div class=\"scroll\">").append(table.html()).append("</div>\n");
    }
  }

  private void add(Figure figure) {
    String png = Base64.getEncoder().encodeToString(figure.png());
    html.append("<img alt=\"")
        .append(ResultTable.escapeHtml(figure.title()))
        .append("\" src=\"data:image/png;base64,")
        .append(png)
        .append("\">\n");
  }
}
