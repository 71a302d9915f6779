package org.repairplanner.bench.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.table.ResultTable;

/** The versions of the results in git, by machine and suite, and the steps between them. */
public record History(List<Track> tracks, List<String> warnings) {
  private static final String FOLDER = "results";

  /** One commit's results, and how they differ from those before. */
  public record Version(String commit, ResultFile file, List<Change> steps) {}

  /** One suite on one machine, oldest first. */
  public record Track(String machine, String suite, List<Version> versions) {}

  public static History read(Repository repository, double threshold) {
    Map<List<String>, Track> tracks = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    if (repository.isShallow()) {
      warnings.add(
          "this clone is shallow, so earlier results are missing; git fetch --unshallow gets them");
    }
    for (String commit : repository.commitsChanging(FOLDER)) {
      String label = commit.substring(0, 7);
      for (String name : repository.filesChanged(commit, FOLDER + "/*.csv")) {
        try {
          ResultFile file = ResultFile.parse(label + ":" + name, repository.read(commit, name));
          warnings.addAll(file.warnings());
          String machine =
              file.distinct(Measurement::machine).stream().findFirst().orElse("unknown machine");
          List<Version> versions =
              tracks
                  .computeIfAbsent(
                      List.of(machine, file.stem()),
                      key -> new Track(machine, file.stem(), new ArrayList<>()))
                  .versions();
          versions.add(
              new Version(
                  label,
                  file,
                  versions.isEmpty()
                      ? List.of()
                      : steps(
                          versions.get(versions.size() - 1).file(), file, threshold, warnings)));
        } catch (BenchException e) {
          warnings.add("skipped " + e.getMessage());
        }
      }
    }
    return new History(List.copyOf(tracks.values()), warnings);
  }

  private static List<Change> steps(
      ResultFile before, ResultFile after, double threshold, List<String> warnings) {
    Set<CellId> known = before.rows().stream().map(Measurement::id).collect(Collectors.toSet());
    if (after.rows().stream().noneMatch(row -> known.contains(row.id()))) {
      return List.of();
    }
    if (!before.distinct(row -> row.fact("jvm")).equals(after.distinct(row -> row.fact("jvm")))) {
      warnings.add("the JVM changed at " + after.name());
    }
    if ((before.rows().get(0).steady() == null) != (after.rows().get(0).steady() == null)) {
      warnings.add(
          "only one of "
              + before.name()
              + " and "
              + after.name()
              + " has steady times, so their means are compared, and a step may come from the method");
    }
    if (!before.distinct(row -> row.fact("arguments")).isEmpty()
        && !before
            .distinct(row -> row.fact("arguments"))
            .equals(after.distinct(row -> row.fact("arguments")))) {
      warnings.add("the arguments of the run changed at " + after.name());
    }
    return Comparison.ofFiles(before, after, threshold).changes().stream()
        .filter(change -> change.verdict().isChange())
        .toList();
  }

  /** A line for each step, and one for each version that has none. */
  public ResultTable table() {
    List<List<String>> lines = new ArrayList<>();
    for (Track track : tracks) {
      for (Version version : track.versions()) {
        if (version.steps().isEmpty()) {
          lines.add(
              List.of(
                  track.machine(),
                  track.suite(),
                  version.commit(),
                  "",
                  "",
                  version.equals(track.versions().get(0)) ? "first" : "no step"));
        }
        for (Change step : version.steps()) {
          lines.add(
              List.of(
                  track.machine(),
                  track.suite(),
                  version.commit(),
                  step.name(),
                  Numbers.digits(step.ratio().estimate(), 3),
                  step.verdict().toString()));
        }
      }
    }
    return new ResultTable(
        "The committed results. A ratio is the time, or the bytes, over that of the version before, on the same machine.",
        List.of("machine", "suite", "commit", "cell", "ratio", "step"),
        lines);
  }
}
