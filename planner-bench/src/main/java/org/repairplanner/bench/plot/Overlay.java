package org.repairplanner.bench.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;

/** Joins runs of one suite into one file, so that their lines share a chart. */
public final class Overlay {
  /** The parameter that says which run a row is from. None of JMH's can have a space. */
  static final String RUN = "from run";

  private Overlay() {}

  /**
   * The groups of several files that are runs of one suite: they have most cells in common, or have
   * one name and any cell in common.
   */
  public static List<List<ResultFile>> groups(List<ResultFile> files) {
    List<List<ResultFile>> groups = new ArrayList<>();
    for (ResultFile file : files) {
      groups.stream()
          .filter(group -> isOneSuite(group.get(0), file))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(file), () -> groups.add(new ArrayList<>(List.of(file))));
    }
    groups.removeIf(group -> group.size() < 2);
    return groups;
  }

  private static boolean isOneSuite(ResultFile a, ResultFile b) {
    Set<CellId> cells = a.rows().stream().map(Measurement::id).collect(Collectors.toSet());
    long shared = b.rows().stream().map(Measurement::id).filter(cells::contains).count();
    return a.stem().equals(b.stem())
        ? shared > 0
        : 2 * shared > Math.max(a.rows().size(), b.rows().size());
  }

  /** It is named as its runs are, such as {@code table1} or {@code old-vs-new}. */
  public static ResultFile of(List<ResultFile> runs) {
    List<String> labels = labels(runs);
    Map<CellId, List<Measurement>> byCell = new LinkedHashMap<>();
    for (int run = 0; run < runs.size(); run++) {
      for (Measurement row : runs.get(run).rows()) {
        CellId id = row.id();
        Map<String, String> parameters = new LinkedHashMap<>(id.parameters());
        parameters.put(RUN, labels.get(run));
        CellId marked = new CellId(id.benchmark(), parameters, id.mode(), id.threads());
        byCell
            .computeIfAbsent(id, key -> new ArrayList<>())
            .add(new Measurement(marked, row.unit(), row.mean(), row.steady(), row.facts()));
      }
    }
    List<String> stems = runs.stream().map(ResultFile::stem).distinct().toList();
    String name =
        stems.size() > 2
            ? stems.get(0) + "-vs-" + (stems.size() - 1) + "-more"
            : String.join("-vs-", stems);
    return new ResultFile(
        name + ".csv", byCell.values().stream().flatMap(List::stream).toList(), List.of());
  }

  /** The files' names if those differ, else their folders', else their paths. */
  private static List<String> labels(List<ResultFile> runs) {
    Function<ResultFile, String> folder =
        run ->
            String.valueOf(
                Path.of(run.name()).toAbsolutePath().resolve("..").normalize().getFileName());
    return Stream.<Function<ResultFile, String>>of(ResultFile::stem, folder)
        .map(label -> runs.stream().map(label).distinct().toList())
        .filter(labels -> labels.size() == runs.size())
        .findFirst()
        .orElse(runs.stream().map(ResultFile::name).toList());
  }
}
