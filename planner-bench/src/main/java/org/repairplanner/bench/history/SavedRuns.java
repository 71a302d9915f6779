package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.repairplanner.bench.ab.Change;
import org.repairplanner.bench.ab.Disturbance;
import org.repairplanner.bench.ab.HostSpeed;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.CellNames;
import org.repairplanner.bench.result.LogRatio;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Ratio;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Score;

/**
 * Makes series from the committed versions of a file of results, all from one CPU model.
 *
 * <p>Times are converted to one host. A time that supports no verdict, as in a quick or disturbed
 * run, is left out, so its neighbours are compared with each other.
 *
 * <p>Each cell is a series, and so is each algorithm: the mean over its cells shows a change too
 * small for any one of them. A change of an algorithm stands for those of its cells.
 */
final class SavedRuns {
  /** A version of the file, with the commit whose code it measured. */
  record Run(String commit, String path, ResultFile file) {}

  /** Runs of equal code differ in a cell by about this much more than their forks show. */
  private static final double CELL_NOISE = 0.02;

  /** Forks of equal code differ by about this much, which the iterations of one cannot show. */
  private static final double FORK_NOISE = 0.03;

  /** The error that is assumed where another project's file states none. */
  private static final double UNSTATED_ERROR = 0.05;

  /** A cell is listed beside its algorithm if it moved this many times as far. */
  private static final double EXCEPTIONAL = 2;

  private final List<Run> runs;
  private final double threshold;
  private final List<String> warnings;
  private final CellNames names;
  private final List<Timeline.Reported> reported = new ArrayList<>();

  SavedRuns(List<Run> runs, double threshold, List<String> warnings) {
    this.runs = runs;
    this.threshold = threshold;
    this.warnings = warnings;
    names = new CellNames(rows().map(Measurement::id));
  }

  Timeline timeline(String file, String machine) {
    Map<String, List<Series>> panels = search(times(), "");
    search(bytes(), Change.BYTES);
    boolean oneFork = runs.size() > 1 && rows().anyMatch(SavedRuns::isLoneFork);
    if (oneFork) {
      warnings.add(
          file
              + " has times from one fork. Forks of equal code can differ by more than its error says, so 3% is added to that; confirm a small change with -f 3");
    }
    List<Timeline.Place> places =
        runs.stream()
            .map(
                run ->
                    new Timeline.Place(
                        run.commit,
                        run.path.equals(file) ? "" : run.path,
                        run.file.rows().stream().anyMatch(SavedRuns::isLoneFork)))
            .toList();
    return new Timeline(file, machine, places, panels, reported, threshold);
  }

  /** One fork of ours is a quick run. Other projects often have nothing better. */
  private static boolean isLoneFork(Measurement row) {
    return !row.isOurs() && Double.isNaN(LogRatio.ofTime(row).variance());
  }

  private static Observation ofLoneFork(int place, Measurement row) {
    Score score = row.score();
    // JMH's interval is over the iterations, which are taken to be its default five.
    double stated = score.error() / score.value() / Score.quantile(score.confidence(), 4);
    double error = Double.isNaN(stated) ? UNSTATED_ERROR : stated;
    return new Observation(place, Math.log(row.seconds()), error, host(row))
        .withMoreError(FORK_NOISE);
  }

  private Stream<Measurement> rows() {
    return runs.stream().flatMap(run -> run.file().rows().stream());
  }

  private Map<CellId, List<Observation>> times() {
    // The lower quartile of the contentions is taken for that of a quiet core.
    double quiet = quantile(row -> row.number("contention"), 0.25);
    double yardstick = quantile(row -> row.number("yardstick_ns"), 0.5);
    Measurement usual =
        rows()
            .filter(row -> row.number("yardstick_ns") == yardstick)
            .findFirst()
            .orElse(runs.get(0).file().rows().get(0));
    Map<CellId, List<Observation>> cells = new LinkedHashMap<>();
    for (int place = 0; place < runs.size(); place++) {
      ResultFile file = runs.get(place).file();
      Map<CellId, String> leftOut = Disturbance.in(file.rows(), row -> quiet);
      for (Measurement row : file.rows()) {
        OptionalDouble factor = HostSpeed.factor(usual, row);
        Ratio time = LogRatio.ofTime(row).over(factor.orElse(1)).interval(0.05);
        if (Double.isNaN(time.low()) && row.isOurs()) {
          leftOut.put(row.id(), "the error is unknown, as in a quick run");
        } else if (factor.isEmpty()) {
          leftOut.put(row.id(), "the yardstick is too far from that of the other runs");
        } else if (!leftOut.containsKey(row.id())) {
          cells
              .computeIfAbsent(row.id(), id -> new ArrayList<>())
              .add(
                  isLoneFork(row)
                      ? ofLoneFork(place, row)
                      : Observation.of(place, time, host(row)).withMoreError(CELL_NOISE));
        }
      }
      if (!leftOut.isEmpty() && runs.size() > 1) {
        warnings.add(
            "%s: %s of %s times are left out: %s"
                .formatted(
                    file.name(),
                    leftOut.size(),
                    file.rows().size(),
                    leftOut.values().iterator().next()));
      }
    }
    return cells;
  }

  /** Bytes hold however short or busy a run was. */
  private Map<CellId, List<Observation>> bytes() {
    Map<CellId, List<Observation>> cells = new LinkedHashMap<>();
    for (int place = 0; place < runs.size(); place++) {
      for (Measurement row : runs.get(place).file().rows()) {
        double bytes = row.number(Measurement.BYTES);
        if (Double.isFinite(bytes)) {
          String host = Timeline.host(row.fact("jvm"), row.jvmFlags());
          cells
              .computeIfAbsent(row.id(), id -> new ArrayList<>())
              .add(Observation.ofBytes(place, bytes, row.number(Measurement.BYTES_ERROR), host));
        }
      }
    }
    return cells;
  }

  private static String host(Measurement row) {
    return Timeline.host(
        row.fact("jvm"),
        row.jvmFlags(),
        row.fact("kernel"),
        row.fact("arguments"),
        row.fact("batch_size"));
  }

  /** NaN if no row has the number. */
  private double quantile(ToDoubleFunction<Measurement> number, double share) {
    double[] values = rows().mapToDouble(number).filter(value -> value > 0).sorted().toArray();
    return values.length == 0 ? Double.NaN : values[(int) (share * (values.length - 1))];
  }

  /** Reports the changes, and returns the cells' series by algorithm. */
  private Map<String, List<Series>> search(Map<CellId, List<Observation>> cells, String suffix) {
    Map<String, List<Series>> byAlgorithm = new LinkedHashMap<>();
    cells.forEach(
        (id, observations) ->
            byAlgorithm
                .computeIfAbsent(
                    id.parameters().getOrDefault("algorithm", ""), key -> new ArrayList<>())
                .add(Series.of(names.cell(id) + suffix, observations, threshold)));
    byAlgorithm.forEach(
        (algorithm, own) -> {
          boolean several = !algorithm.isEmpty() && own.size() > 1;
          Series whole = Series.of(algorithm + suffix, several ? mean(own) : List.of(), threshold);
          whole.changes().forEach(reported::add);
          own.stream()
              .flatMap(Series::changes)
              .filter(one -> whole.shifts().stream().noneMatch(all -> standsFor(all, one.shift())))
              .forEach(reported::add);
        });
    return byAlgorithm;
  }

  private static boolean standsFor(Shift algorithm, Shift cell) {
    return algorithm.overlaps(cell) && cell.log() / algorithm.log() < EXCEPTIONAL;
  }

  /**
   * The mean logarithm over cells that not every run has. Each run is placed by how far its cells
   * are from their own last values, so a cell that comes or goes does not move the mean.
   */
  private List<Observation> mean(List<Series> cells) {
    Map<Integer, Map<String, Observation>> byPlace = new TreeMap<>();
    for (Series cell : cells) {
      cell.observations()
          .forEach(
              one ->
                  byPlace
                      .computeIfAbsent(one.place(), place -> new LinkedHashMap<>())
                      .put(cell.name(), one));
    }
    // For each cell, how far above the mean it was when last seen.
    Map<String, Double> offsets = new HashMap<>();
    List<Observation> means = new ArrayList<>();
    byPlace.forEach(
        (place, run) -> {
          double level =
              run.entrySet().stream()
                  .filter(cell -> offsets.containsKey(cell.getKey()))
                  .mapToDouble(
                      cell -> cell.getValue().log() - offsets.getOrDefault(cell.getKey(), 0.0))
                  .average()
                  .orElse(means.isEmpty() ? 0 : means.get(means.size() - 1).log());
          run.forEach((cell, one) -> offsets.put(cell, one.log() - level));
          double squares =
              run.values().stream().mapToDouble(one -> one.error() * one.error()).sum();
          means.add(
              new Observation(
                  place,
                  level,
                  Math.sqrt(squares) / run.size(),
                  run.values().iterator().next().host()));
        });
    return means;
  }
}
