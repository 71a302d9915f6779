package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.repairplanner.bench.ab.Comparison;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultTable;

/** A history's changes as a reader wants them: the open losses, and then the rest, newest first. */
public final class ChangeTables {
  private final History history;
  private final List<Finding> open;

  public ChangeTables(History history) {
    this.history = history;
    open = newestFirst(history.openLosses().stream());
  }

  public ResultTable openLosses() {
    String caption =
        !history.comparesAnything()
            ? "Nothing could be compared: no benchmark has a usable time at two commits."
            : open.isEmpty()
                ? "No loss is open."
                : "Open losses, which no later commit has made good. A ratio is new over old.";
    return table(caption, open);
  }

  /** For the newest open loss in time of a paired series, if there is one. */
  public Stream<String> nextStep() {
    return open.stream()
        .filter(loss -> loss.machine().isEmpty() && !History.isOfBytes(loss))
        .limit(1)
        .map(
            loss ->
                Comparison.nextStep(
                    loss.series(),
                    Stream.of(loss.from(), loss.to()).map(Repository::abbreviate).toList()));
  }

  /** The other changes of the paired series, or of the saved runs if there is none. */
  public ResultTable otherChanges() {
    if (history.paired().isEmpty()) {
      return savedChanges();
    }
    List<Finding> others = others(history.paired());
    return table(
        "Other changes in the paired series, each file's newest first."
            + noneIn(others, history.paired()),
        others);
  }

  /**
   * A suite has dozens of cells, so a file gets one loss and one gain for each range of commits.
   */
  public ResultTable savedChanges() {
    List<Finding> all = others(history.saved());
    Comparator<Finding> weight =
        Comparator.comparing((Finding one) -> !History.isOfBytes(one))
            .thenComparing(one -> Math.abs(Math.log(one.ratio())));
    Map<List<Object>, Finding> largest = new LinkedHashMap<>();
    for (Finding one : all) {
      largest.merge(
          List.of(one.file(), one.machine(), one.from(), one.to(), one.note(), one.ratio() > 1),
          one,
          BinaryOperator.maxBy(weight));
    }
    return table(
        "Other changes between saved runs on one CPU model, each file's newest first."
            + noneIn(all, history.saved())
            + (largest.size() == all.size()
                ? ""
                : "\nThese are each file's largest loss and gain in a range; --format json has all "
                    + all.size()
                    + "."),
        List.copyOf(largest.values()));
  }

  private List<Finding> others(List<Timeline> timelines) {
    return newestFirst(History.findings(timelines).filter(one -> !open.contains(one)));
  }

  private static List<Finding> newestFirst(Stream<Finding> oldestFirst) {
    List<Finding> findings = new ArrayList<>(oldestFirst.toList());
    Collections.reverse(findings);
    return findings;
  }

  private static String noneIn(List<Finding> findings, List<Timeline> timelines) {
    return !findings.isEmpty()
        ? ""
        : timelines.stream().anyMatch(Timeline::comparesAnything)
            ? " None was found."
            : " There is nothing to compare yet.";
  }

  private ResultTable table(String caption, List<Finding> findings) {
    Map<String, Function<Finding, String>> columns = new LinkedHashMap<>();
    columns.put("series", Finding::series);
    columns.put("from", finding -> Repository.abbreviate(finding.from()));
    columns.put("to", finding -> Repository.abbreviate(finding.to()));
    columns.put("ratio", finding -> Numbers.digits(finding.ratio(), 3));
    columns.put("change", ChangeTables::inWords);
    if (history.paired().size() > 1
        || findings.stream().anyMatch(one -> !one.machine().isEmpty())) {
      columns.put("file", Finding::file);
    }
    if (findings.stream().map(Finding::machine).distinct().count() > 1) {
      columns.put("machine", Finding::machine);
    }
    if (findings.stream().anyMatch(finding -> !finding.note().isEmpty())) {
      columns.put("note", Finding::note);
    }
    return ResultTable.of(caption, columns, findings);
  }

  private static String inWords(Finding finding) {
    boolean bytes = History.isOfBytes(finding);
    return (finding.kind().equals("drift") ? "gradually " : "")
        + (finding.ratio() > 1 ? (bytes ? "grew" : "slower") : (bytes ? "shrank" : "faster"));
  }
}
