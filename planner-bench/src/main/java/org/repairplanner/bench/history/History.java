package org.repairplanner.bench.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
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

  /** The project that holds a folder. It may be a subfolder of its repository, or have none. */
  public static Repository projectAround(Path folder) {
    return Repository.around(folder, HistoryReader.FOLDER);
  }

  /** The paired series of one file, in the order of the repository's commits. */
  public static History of(TrackingFile file, Repository repository, double threshold) {
    List<String> warnings = new ArrayList<>();
    Timeline timeline =
        new PairedSeries(file, Ancestry.of(repository, warnings), warnings).timeline(threshold);
    warnings.addAll(timeline.outliers());
    return new History(List.of(timeline), List.of(), warnings);
  }

  /** The changes of time, those of the paired series first. */
  public List<Finding> changes() {
    return Stream.concat(findings(paired), findings(saved)).filter(one -> !isOfBytes(one)).toList();
  }

  public List<Finding> allocationChanges() {
    return findings(saved).filter(History::isOfBytes).toList();
  }

  public ResultTable pairedTable() {
    return table(
        "Changes in the paired series. A ratio is the time at the second commit over that at the first.",
        findings(paired).toList(),
        paired.size() > 1);
  }

  /**
   * A suite has dozens of cells, so a file gets one loss and one gain for each range of commits.
   */
  public ResultTable savedTable() {
    List<Finding> all = findings(saved).toList();
    Comparator<Finding> weight =
        Comparator.comparing((Finding one) -> !isOfBytes(one))
            .thenComparing(one -> Math.abs(Math.log(one.ratio())));
    Map<List<Object>, Finding> largest = new LinkedHashMap<>();
    for (Finding one : all) {
      largest.merge(
          List.of(one.file(), one.machine(), one.from(), one.to(), one.ratio() > 1),
          one,
          BinaryOperator.maxBy(weight));
    }
    return table(
        "Changes between saved runs on one CPU model."
            + (largest.size() == all.size()
                ? ""
                : " These are each file's largest loss and gain in a range; history --format json has all "
                    + all.size()
                    + "."),
        List.copyOf(largest.values()),
        true);
  }

  private static Stream<Finding> findings(List<Timeline> timelines) {
    return timelines.stream().flatMap(timeline -> timeline.findings().stream());
  }

  private static boolean isOfBytes(Finding finding) {
    return finding.series().endsWith(SavedRuns.BYTES);
  }

  private static ResultTable table(String caption, List<Finding> findings, boolean withFiles) {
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
    boolean bytes = isOfBytes(finding);
    return (finding.kind().equals("drift") ? "gradually " : "")
        + (finding.ratio() > 1 ? (bytes ? "grew" : "slower") : (bytes ? "shrank" : "faster"));
  }
}
