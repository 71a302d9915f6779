package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.TrackingFile;
import org.repairplanner.bench.table.ResultTable;

/**
 * The changes of speed that a repository has on record.
 *
 * @param paired from files of {@code bench track}, as the working tree has them
 * @param saved from the committed versions of files of results, by file and CPU model
 */
public record History(List<Timeline> paired, List<Timeline> saved, List<String> warnings) {
  /** Reads {@code results/}, or every folder of a repository that keeps none there. */
  public static History read(Repository repository, double threshold) {
    return new HistoryReader(repository, threshold).read();
  }

  /** The paired series of one file, in the order of the repository's commits. */
  public static History of(TrackingFile file, Repository repository, double threshold) {
    List<String> warnings = new ArrayList<>();
    Timeline timeline =
        new PairedSeries(file, new Ancestry(repository.ancestry()), warnings).timeline(threshold);
    warnings.addAll(timeline.outliers());
    return new History(List.of(timeline), List.of(), warnings);
  }

  /** Those of the paired series first. */
  public List<Finding> findings() {
    return findings(Stream.concat(paired.stream(), saved.stream()).toList());
  }

  public ResultTable pairedTable() {
    return table(
        "Changes in the paired series. A ratio is the time at the second commit over that at the first.",
        paired,
        paired.size() > 1);
  }

  public ResultTable savedTable() {
    return table("Changes between saved runs on one CPU model, of time or of bytes.", saved, true);
  }

  private static List<Finding> findings(List<Timeline> timelines) {
    return timelines.stream().flatMap(timeline -> timeline.findings().stream()).toList();
  }

  private static ResultTable table(String caption, List<Timeline> timelines, boolean withFiles) {
    List<Finding> findings = findings(timelines);
    Map<String, Function<Finding, String>> columns = new LinkedHashMap<>();
    columns.put("series", Finding::series);
    columns.put("from", finding -> Repository.abbreviate(finding.from()));
    columns.put("to", finding -> Repository.abbreviate(finding.to()));
    columns.put("ratio", finding -> Numbers.digits(finding.ratio(), 3));
    columns.put("change", History::inWords);
    if (withFiles) {
      columns.put("file", Finding::file);
    }
    if (findings.stream().map(Finding::machine).distinct().count() > 1) {
      columns.put("machine", Finding::machine);
    }
    if (findings.stream().anyMatch(finding -> !finding.note().isEmpty())) {
      columns.put("note", Finding::note);
    }
    return new ResultTable(
        caption + (findings.isEmpty() ? " None was found." : ""),
        List.copyOf(columns.keySet()),
        findings.stream()
            .map(finding -> columns.values().stream().map(column -> column.apply(finding)).toList())
            .toList());
  }

  private static String inWords(Finding finding) {
    boolean bytes = finding.series().endsWith(SavedRuns.BYTES);
    return (finding.kind().equals("drift") ? "gradually " : "")
        + (finding.ratio() > 1 ? (bytes ? "grew" : "slower") : (bytes ? "shrank" : "faster"));
  }
}
