package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.repairplanner.bench.host.Repository;

/**
 * What one file says about a run of commits.
 *
 * @param machine the CPU model of saved runs; empty for a paired series, which holds on any
 * @param places by their indices in the series
 * @param panels the series of times, in groups under their titles
 * @param reported the changes worth a line
 * @param threshold the least change that counts, as a fraction
 */
public record Timeline(
    String file,
    String machine,
    List<Place> places,
    Map<String, List<Series>> panels,
    List<Reported> reported,
    double threshold) {
  /** A change in a series. */
  record Reported(Series series, Shift shift) {}

  /**
   * One measured commit.
   *
   * @param path its file, if each version or date has its own; else empty
   * @param oneFork whether a time there comes from a single fork
   */
  public record Place(String commit, String path, boolean oneFork) {}

  public List<Series> series() {
    return panels.values().stream().flatMap(List::stream).toList();
  }

  List<Finding> findings() {
    return findings(change -> true);
  }

  /** The losses that no later gain has made good. */
  List<Finding> openLosses() {
    return findings(change -> change.series.isOpenLoss(change.shift, threshold));
  }

  List<Finding> newestLosses() {
    return findings(
        change -> change.shift.log() > 0 && change.shift.to().place() == places.size() - 1);
  }

  /** Whether any cell has times at two commits. */
  boolean comparesAnything() {
    return series().stream().anyMatch(series -> series.observations().size() > 1);
  }

  private List<Finding> findings(Predicate<Reported> wanted) {
    return reported.stream()
        .filter(wanted)
        .sorted(Comparator.comparingInt(change -> change.shift.to().place()))
        .map(change -> finding(change.series, change.shift))
        .toList();
  }

  private Finding finding(Series series, Shift shift) {
    Place from = places.get(shift.from().place());
    Place to = places.get(shift.to().place());
    StringJoiner note = new StringJoiner("; ");
    if (!to.path.isEmpty()) {
      note.add(from.path + " to " + to.path);
    }
    if (from.oneFork || to.oneFork) {
      note.add("from one fork only");
    }
    if (series.coincidesWithNewHost(shift)) {
      note.add(
          "the host or its settings changed too: "
              + difference(shift.from().host(), shift.to().host()));
    }
    return new Finding(
        series.name(),
        from.commit,
        to.commit,
        Math.exp(shift.log()),
        shift.gradual() ? "drift" : "step",
        file,
        machine,
        note.toString());
  }

  /** Names a host by these facts. */
  static String host(String... facts) {
    return String.join("\n", facts);
  }

  private static String difference(String before, String after) {
    return without(before, after) + " to " + without(after, before);
  }

  private static String without(String host, String other) {
    String own =
        host.lines()
            .filter(fact -> !fact.isEmpty() && other.lines().noneMatch(fact::equals))
            .collect(Collectors.joining(", "));
    return own.isEmpty() ? "not recorded" : own;
  }

  /** A warning for each commit with values that were set aside. */
  List<String> outliers() {
    Map<Integer, List<String>> byPlace = new TreeMap<>();
    for (Series series : series()) {
      for (Observation one : series.outliers()) {
        byPlace.computeIfAbsent(one.place(), place -> new ArrayList<>()).add(series.name());
      }
    }
    List<String> warnings = new ArrayList<>();
    byPlace.forEach(
        (place, names) -> {
          String commit = Repository.abbreviate(places.get(place).commit);
          String more = names.size() > 1 ? " and " + (names.size() - 1) + " more" : "";
          warnings.add(
              "%s: %s stands out from the commits on both sides in %s%s; that is a bad run, or a change that was undone, and is not listed"
                  .formatted(file, commit, names.get(0), more));
        });
    return warnings;
  }
}
