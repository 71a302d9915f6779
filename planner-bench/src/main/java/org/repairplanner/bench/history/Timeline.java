package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.series.Series;
import org.repairplanner.bench.series.Shift;

/**
 * What one file says about a run of commits.
 *
 * @param machine the CPU model of saved runs; empty for a paired series, which holds on any
 * @param commits by their places in the series
 * @param panels the series to draw, in groups under their titles
 * @param reported the changes worth a line, each with its series
 */
public record Timeline(
    String file,
    String machine,
    List<String> commits,
    Map<String, List<Series>> panels,
    List<Map.Entry<Series, Shift>> reported) {

  List<Finding> findings() {
    return reported.stream()
        .sorted(Comparator.comparingInt(change -> change.getValue().to().place()))
        .map(change -> finding(change.getKey(), change.getValue()))
        .toList();
  }

  private Finding finding(Series series, Shift shift) {
    return new Finding(
        series.name(),
        commits.get(shift.from().place()),
        commits.get(shift.to().place()),
        Math.exp(shift.log()),
        shift.gradual() ? "drift" : "step",
        file,
        machine,
        series.coincidesWithNewHost(shift)
            ? "the host or its settings changed too: "
                + difference(shift.from().host(), shift.to().host())
            : "");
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
    for (Series series : panels.values().stream().flatMap(List::stream).toList()) {
      series
          .outliers()
          .forEach(
              one ->
                  byPlace
                      .computeIfAbsent(one.place(), place -> new ArrayList<>())
                      .add(series.name()));
    }
    return byPlace.entrySet().stream()
        .map(
            entry ->
                file
                    + ": "
                    + Repository.abbreviate(commits.get(entry.getKey()))
                    + " stands out from the commits on both sides in "
                    + entry.getValue().get(0)
                    + (entry.getValue().size() > 1
                        ? " and " + (entry.getValue().size() - 1) + " more"
                        : "")
                    + "; that is a bad run, or a change that was undone, and is not listed")
        .toList();
  }
}
