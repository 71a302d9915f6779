package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.repairplanner.bench.ab.Change;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.Ratio;
import org.repairplanner.bench.result.TrackingFile;

/**
 * Makes a series of each cell in a file of {@code bench track}.
 *
 * <p>Ratios to different references are chained where they have a commit in common, and a reference
 * counts as a commit with the ratio 1 to itself. If A is 1.2 of the old reference and 0.8 of the
 * new, then all old ratios are multiplied by 0.8 / 1.2.
 */
final class PairedSeries {
  private final TrackingFile file;
  private final Ancestry ancestry;
  private final List<String> warnings;
  private final List<String> commits;
  private final Map<String, Integer> places = new HashMap<>();

  PairedSeries(TrackingFile file, Ancestry ancestry, List<String> warnings) {
    this.file = file;
    this.ancestry = ancestry;
    this.warnings = warnings;
    commits =
        ancestry.sorted(file.rows().stream().map(row -> full(row, "commit")).distinct().toList());
    commits.forEach(commit -> places.put(commit, places.size()));
  }

  Timeline timeline(double threshold) {
    if (commits.isEmpty()) {
      warnings.add(file.name() + " has no rows");
    }
    long unknown = commits.stream().filter(commit -> ancestry.place(commit) < 0).count();
    if (unknown > 0) {
      warnings.add(
          file.name()
              + ": "
              + unknown
              + " of its commits are not in the history of HEAD, so each is taken to follow the rows before it");
    }
    Map<String, List<Series>> panels = new LinkedHashMap<>();

    List<Series> all = new ArrayList<>();
    byCellAndReference()
        .forEach(
            (cell, byReference) -> {
              for (Map.Entry<String, List<Observation>> chain :
                  chains(cell, byReference).entrySet()) {
                Series series = Series.of(cell, chain.getValue(), threshold);
                String title = "against " + Repository.abbreviate(chain.getKey());
                panels.computeIfAbsent(title, key -> new ArrayList<>()).add(series);
                all.add(series);
              }
            });
    bytesByCell().forEach((cell, own) -> all.add(Series.of(cell + Change.BYTES, own, threshold)));
    List<Timeline.Reported> reported = all.stream().flatMap(Series::changes).toList();
    List<Timeline.Place> measured =
        commits.stream().map(commit -> new Timeline.Place(commit, "", false)).toList();
    return new Timeline(file.name(), "", measured, panels, reported, threshold);
  }

  /** Bytes need no reference, and do not depend on the CPU but through the kernel. */
  private Map<String, List<Observation>> bytesByCell() {
    Map<String, List<Observation>> cells = new LinkedHashMap<>();
    for (TrackingFile.Row row : file.rows()) {
      if (Double.isFinite(row.number("bytes"))) {
        String host = Timeline.host(row.text("jvm"), row.text("jvm_args"), row.text("kernel"));
        int place = places.getOrDefault(full(row, "commit"), -1);
        cells
            .computeIfAbsent(row.text("cell"), cell -> new ArrayList<>())
            .add(Observation.ofBytes(place, row.number("bytes"), Double.NaN, host));
      }
    }
    return cells;
  }

  private Map<String, Map<String, List<Observation>>> byCellAndReference() {
    Map<String, Map<String, List<Observation>>> cells = new LinkedHashMap<>();
    for (TrackingFile.Row row : file.rows()) {
      Ratio ratio = new Ratio(row.number("ratio"), row.number("low"), row.number("high"));
      if (Double.isNaN(ratio.low() + ratio.high())) {
        warnings.add(file.name() + ":" + row.line() + ": the row has no interval, and is left out");
        continue;
      }
      String host =
          Timeline.host(
              row.text("cpu"),
              row.text("os"),
              row.text("jvm"),
              row.text("jvm_args"),
              row.text("kernel"));
      cells
          .computeIfAbsent(row.text("cell"), cell -> new LinkedHashMap<>())
          .computeIfAbsent(full(row, "reference"), reference -> new ArrayList<>())
          .add(Observation.of(places.getOrDefault(full(row, "commit"), -1), ratio, host));
    }
    return cells;
  }

  /** Joins each reference's observations to those of a later one, where that can be done. */
  private Map<String, List<Observation>> chains(
      String cell, Map<String, List<Observation>> byReference) {
    List<String> left = new ArrayList<>(byReference.keySet());
    Map<String, List<Observation>> chains = new LinkedHashMap<>();
    while (!left.isEmpty()) {
      String newest = left.remove(left.size() - 1);
      List<Observation> chain = new ArrayList<>(byReference.getOrDefault(newest, List.of()));
      Map<String, Double> known = logs(newest, chain);
      for (int i = left.size() - 1; i >= 0; i--) {
        List<Observation> own = byReference.getOrDefault(left.get(i), List.of());
        Map<String, Double> ownLogs = logs(left.get(i), own);
        OptionalDouble offset =
            ownLogs.entrySet().stream()
                .filter(entry -> known.containsKey(entry.getKey()))
                .mapToDouble(entry -> known.getOrDefault(entry.getKey(), 0.0) - entry.getValue())
                .average();
        if (offset.isPresent()) {
          own.forEach(one -> chain.add(one.plus(offset.getAsDouble())));
          ownLogs.forEach((commit, log) -> known.putIfAbsent(commit, log + offset.getAsDouble()));
          left.remove(i);
          // The longer chain may now reach one that it did not.
          i = left.size();
        }
      }
      chains.put(newest, chain);
    }
    if (chains.size() > 1) {
      warnings.add(
          file.name()
              + ": "
              + cell
              + " has references that no commit was measured against both of, so a change between them would be missed");
    }
    return chains;
  }

  private Map<String, Double> logs(String reference, List<Observation> observations) {
    Map<String, Double> logs = new HashMap<>();
    observations.forEach(one -> logs.put(commits.get(one.place()), one.log()));
    logs.put(reference, 0.0);
    return logs;
  }

  private String full(TrackingFile.Row row, String column) {
    return ancestry.full(row.text(column));
  }
}
