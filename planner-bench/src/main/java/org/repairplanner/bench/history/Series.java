package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.result.Groups;

/**
 * One quantity over the commits, with its changes.
 *
 * <p>A change can be worth more on one host than on another, so hosts that take turns would make a
 * zigzag of steady code. Each is therefore searched alone, and then their findings are merged. A
 * host that starts after all others have ended replaces the last of them, and continues its search.
 *
 * @param observations in the order of their places
 * @param outliers those that the search left out
 */
public record Series(
    String name, List<Observation> observations, List<Shift> shifts, List<Observation> outliers) {
  /** Keeps the weight of an exact value finite. */
  private static final double LEAST_ERROR = 1e-4;

  /** The threshold is the least change that counts, as a fraction. */
  public static Series of(String name, List<Observation> measured, double threshold) {
    List<Observation> observations = onePerPlaceAndHost(measured);
    List<ChangeFinder> finders =
        strands(observations).stream().map(strand -> new ChangeFinder(strand, threshold)).toList();
    return new Series(
        name,
        observations,
        merge(finders.stream().flatMap(finder -> finder.shifts.stream()).toList()),
        finders.stream().flatMap(finder -> finder.outliers.stream()).toList());
  }

  /** A commit that a host measured several times gets their mean, weighted by precision. */
  private static List<Observation> onePerPlaceAndHost(List<Observation> measured) {
    Map<Map.Entry<Integer, String>, Observation> means = new LinkedHashMap<>();
    for (Observation one : measured) {
      means.merge(Map.entry(one.place(), one.host()), one, Series::mean);
    }
    return means.values().stream().sorted(Comparator.comparingInt(Observation::place)).toList();
  }

  private static Observation mean(Observation a, Observation b) {
    double first = Math.pow(Math.max(a.error(), LEAST_ERROR), -2);
    double second = Math.pow(Math.max(b.error(), LEAST_ERROR), -2);
    double log = (first * a.log() + second * b.log()) / (first + second);
    return new Observation(a.place(), log, 1 / Math.sqrt(first + second), a.host());
  }

  /** The lists that are searched apart. */
  private static List<List<Observation>> strands(List<Observation> observations) {

    List<List<Observation>> strands = new ArrayList<>();
    List<Observation> latest = null;
    for (List<Observation> own : Groups.of(observations, Observation::host).values()) {
      if (latest != null && end(latest) < own.get(0).place()) {
        latest.addAll(own);
      } else {
        List<Observation> strand = new ArrayList<>(own);
        strands.add(strand);
        latest = latest == null || end(strand) > end(latest) ? strand : latest;
      }
    }
    return strands;
  }

  private static int end(List<Observation> strand) {
    return strand.get(strand.size() - 1).place();
  }

  /**
   * Findings that overlap are one change. A drift stands for the steps that a host with fewer
   * observations sees in it. A step lies where the ranges of all hosts meet.
   */
  private static List<Shift> merge(List<Shift> found) {
    List<Shift> merged = new ArrayList<>();
    Comparator<Shift> bestFirst =
        Comparator.comparingInt(shift -> shift.gradual() ? -shift.length() : shift.length());
    for (Shift shift : found.stream().sorted(bestFirst).toList()) {
      Shift same = merged.stream().filter(shift::overlaps).findFirst().orElse(null);
      if (same == null) {
        merged.add(shift);
      } else if (!same.gradual()) {
        merged.set(
            merged.indexOf(same),
            new Shift(
                shift.from().place() > same.from().place() ? shift.from() : same.from(),
                shift.to().place() < same.to().place() ? shift.to() : same.to(),
                same.log(),
                false));
      }
    }
    merged.sort(Comparator.comparingInt(shift -> shift.to().place()));
    return merged;
  }

  Stream<Timeline.Reported> changes() {
    return shifts.stream().map(shift -> new Timeline.Reported(this, shift));
  }

  /** Whether a change is a loss that later gains have not brought back under the threshold. */
  public boolean isOpenLoss(Shift shift, double threshold) {
    double net = 0;
    for (Shift later : shifts.subList(shifts.indexOf(shift), shifts.size())) {
      net += later.log();
      if (net < Math.log1p(threshold)) {
        return false;
      }
    }
    return true;
  }

  /** Whether no host measured both sides of a change, so that the host may be its cause. */
  public boolean coincidesWithNewHost(Shift shift) {
    Set<String> earlier =
        observations.stream()
            .filter(one -> one.place() <= shift.from().place())
            .map(Observation::host)
            .collect(Collectors.toSet());
    return observations.stream()
        .noneMatch(one -> one.place() >= shift.to().place() && earlier.contains(one.host()));
  }
}
