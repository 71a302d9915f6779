package org.repairplanner.bench.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.FileKind;
import org.repairplanner.bench.result.InputBytes;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.TrackingFile;

/** Finds a repository's files of results, and sorts their versions into those that compare. */
final class HistoryReader {
  static final String FOLDER = "results";

  /** Runs compare if they are of one file and CPU model, and all have steady times or none. */
  record Kin(String path, String model, boolean steady) {}

  private final Repository repository;
  private final double threshold;
  private final Ancestry ancestry;
  private final List<String> warnings = new ArrayList<>();

  /**
   * How to get each paired series: from the working tree if it is there, else as last committed.
   */
  private final Map<String, Supplier<byte[]>> tracked = new TreeMap<>();

  private final Map<Kin, List<SavedRuns.Run>> runs = new LinkedHashMap<>();

  HistoryReader(Repository repository, double threshold) {
    this.repository = repository;
    this.threshold = threshold;
    ancestry = Ancestry.of(repository, warnings);
  }

  History read() {
    if (repository.isShallow()) {
      warnings.add(
          "this clone is shallow, so earlier results are missing; git fetch --unshallow gets them");
    }
    readCommitted(FOLDER + "/");
    readUncommitted();
    if (runs.isEmpty() && tracked.isEmpty()) {
      readCommitted("");
    }
    List<Timeline> paired =
        tracked.entrySet().stream()
            .map(file -> TrackingFile.parse(file.getKey(), file.getValue().get()))
            .map(file -> new PairedSeries(file, ancestry, warnings).timeline(threshold))
            .toList();
    List<Timeline> saved = new ArrayList<>();
    Map<Kin, List<SavedRuns.Run>> joined = FileFamilies.join(runs, ancestry);
    joined.forEach(
        (kin, own) -> {
          boolean superseded = !kin.steady && runs.containsKey(new Kin(kin.path, kin.model, true));
          String machine =
              (kin.model.isEmpty() ? "unknown machine" : kin.model)
                  + (superseded ? ", by means" : "");
          saved.add(new SavedRuns(own, threshold, warnings).timeline(kin.path, machine));
        });
    if (runs.size() > runs.keySet().stream().map(Kin::path).distinct().count()) {
      warnings.add(
          "runs from different CPU models are not compared, nor runs with steady times and runs without");
    }
    Stream.concat(paired.stream(), saved.stream())
        .forEach(timeline -> warnings.addAll(timeline.outliers()));
    return new History(paired, saved, warnings.stream().distinct().toList());
  }

  private void readCommitted(String folder) {
    if (ancestry.isEmpty()) {
      return;
    }
    Map<String, List<Repository.Version>> byPath =
        repository.versions(folder + "*.csv", folder + "*.json").stream()
            .collect(
                Collectors.groupingBy(Repository.Version::path, TreeMap::new, Collectors.toList()));
    byPath.forEach(
        (path, versions) -> {
          // A suite's JSON repeats the forks of its CSV.
          if (!path.endsWith(".json") || !byPath.containsKey(path.replaceFirst("json$", "csv"))) {
            readFile(path, versions, !folder.isEmpty() && path.endsWith(".csv"));
          }
        });
  }

  /** A file of no known kind gets warnings only where results are expected. */
  private void readFile(String path, List<Repository.Version> versions, boolean expected) {
    Repository.Version last = versions.get(versions.size() - 1);
    FileKind kind = FileKind.UNKNOWN;
    try {
      kind = FileKind.of(path, bytes(last));
    } catch (BenchException unreadable) {
      // Its earlier versions may be whole, and this one is named below.
    }
    if (kind == FileKind.TRACKING) {
      tracked.put(path, () -> bytes(last));
    } else if (kind == FileKind.RESULTS || (kind == FileKind.UNKNOWN && expected)) {
      for (Repository.Version version : versions) {
        try {
          add(version, ResultFile.parse(label(version), bytes(version)));
        } catch (BenchException e) {
          warnings.add("skipped " + e.getMessage());
        }
      }
    }
  }

  /** Rows of {@code bench track} count before they are committed. */
  private void readUncommitted() {
    Set<String> paths = new TreeSet<>(tracked.keySet());
    paths.add(TrackingFile.DEFAULT_PATH);
    for (String path : paths) {
      Path file = repository.root().resolve(path);
      if (Files.isRegularFile(file)) {
        tracked.put(path, () -> InputBytes.read(file));
      }
    }
  }

  private void add(Repository.Version version, ResultFile file) {
    warnings.addAll(file.warnings());
    Measurement first = file.rows().get(0);
    List<SavedRuns.Run> own =
        runs.computeIfAbsent(
            new Kin(version.path(), first.model(), first.steady() != null),
            kin -> new ArrayList<>());
    // Results are often committed well after the code that they measured, which the file names.
    int earliest = own.isEmpty() ? 0 : ancestry.place(own.get(own.size() - 1).commit()) + 1;
    String measured =
        ancestry
            .find(first.fact("commit"))
            .filter(commit -> ancestry.place(commit) >= earliest)
            .orElse(version.commit());
    own.add(new SavedRuns.Run(measured, version.path(), file));
  }

  private byte[] bytes(Repository.Version version) {
    try {
      return repository.read(version, InputBytes.MAX_BYTES);
    } catch (BenchException e) {
      throw new BenchException(label(version) + ": " + e.getMessage(), e);
    }
  }

  private static String label(Repository.Version version) {
    return Repository.abbreviate(version.commit()) + ":" + version.path();
  }
}
