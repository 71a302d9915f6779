package org.repairplanner.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.FormatOption.Format;
import org.repairplanner.bench.history.ChangeTables;
import org.repairplanner.bench.history.Finding;
import org.repairplanner.bench.history.History;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.plot.Drawing;
import org.repairplanner.bench.plot.HistoryFigures;
import org.repairplanner.bench.plot.Report;
import org.repairplanner.bench.result.ResultTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "history",
    description =
        "Lists and plots the changes in the series of bench track, and in the results in git history.")
final class HistoryCommand extends Subcommand {
  /** With their captions and the last lines, so many rows and warnings fit a screen of 40 lines. */
  private static final int SCREEN_ROWS = 20;

  private static final int SCREEN_WARNINGS = 3;

  @Option(
      names = "--repo",
      paramLabel = "DIR",
      description = "The git repository to read. Default: this checkout.")
  Path repository = Repository.current().root();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the page with all changes and charts. Default: planner-bench/target/history; for json, no page.")
  @Nullable Path folder;

  @Mixin FormatOption output;

  @Option(
      names = "--check",
      description = "Exit with 1 if a loss ends at the newest commit of the paired series.")
  boolean check;

  @Mixin Threshold threshold;

  @Override
  public Integer call() throws IOException {
    if (folder != null) {
      Outputs.checkFolder(folder);
    }
    History history = History.read(History.projectAround(repository), threshold.fraction);
    if (history.paired().isEmpty() && history.saved().isEmpty()) {
      history.warnings().forEach(this::warn);
      throw new BenchException("no commit of " + repository + " has a file of results");
    }
    if (output.format == Format.JSON) {
      printJson(history);
    } else {
      printTables(history);
    }
    List<String> warnings = history.warnings();
    int shown = output.format == Format.TEXT ? SCREEN_WARNINGS : warnings.size();
    warnings.stream().limit(shown).forEach(this::warn);
    if (output.format != Format.JSON || folder != null) {
      Path page = writePage(history);
      if (output.format == Format.TEXT) {
        String more = warnings.size() > shown ? ", and all " + warnings.size() + " warnings" : "";
        out().println("Every change, with charts" + more + ": " + page);
      }
    }
    return check ? verdict(history) : 0;
  }

  private int verdict(History history) {
    if (history.paired().isEmpty()) {
      warn("--check judges a paired series, and there is none; bench track starts one");
    }
    List<Finding> losses = history.newestLosses();
    if (losses.isEmpty()) {
      return 0;
    }
    err()
        .println(
            "bench: the newest commit, %s, ends a loss in %s series"
                .formatted(Repository.abbreviate(losses.get(0).to()), losses.size()));
    return Bench.REGRESSION;
  }

  private void printJson(History history) throws IOException {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("format", 1);
    all.put("changes", history.changes());
    all.put("allocation_changes", history.allocationChanges());
    all.put("warnings", history.warnings());
    out().println(new ObjectMapper().writeValueAsString(all));
    if (!history.comparesAnything()) {
      warn(new ChangeTables(history).openLosses().caption());
    }
  }

  private void printTables(History history) {
    ChangeTables tables = new ChangeTables(history);
    int left = SCREEN_ROWS - print(tables.openLosses(), SCREEN_ROWS);
    tables
        .nextStep()
        .forEach(step -> out().println("To see where the time went:\n\n    " + step + "\n"));
    if (history.comparesAnything()) {
      print(tables.otherChanges(), left);
    }
  }

  /** As text, it prints only so many rows. Returns how many it printed. */
  private int print(ResultTable table, int mostRows) {
    int all = table.rows().size();
    int shown = output.format == Format.TEXT ? Math.min(all, mostRows) : all;
    ResultTable part =
        new ResultTable(table.caption(), table.header(), table.rows().subList(0, shown));
    String text = output.format == Format.TEXT ? part.text() : part.markdown();
    out()
        .println(
            (shown == 0 ? table.caption() + "\n" : text)
                + (shown < all ? "... and " + (all - shown) + " more\n" : ""));
    return shown;
  }

  /** Beside it goes its first picture as files, for use in other pages. */
  private Path writePage(History history) throws IOException {
    Path place = folder != null ? folder : Repository.current().outputFolder("history");
    Path page = place.resolve("history.html");
    Outputs outputs = new Outputs();
    outputs.add(page, Report.ofHistory(history, this::warn).getBytes(UTF_8));
    // The page has told of any failure to draw.
    Drawing.attempt(
        () ->
            HistoryFigures.of(history).stream().limit(1).forEach(one -> one.addTo(outputs, place)));
    outputs.publish();
    return page;
  }
}
