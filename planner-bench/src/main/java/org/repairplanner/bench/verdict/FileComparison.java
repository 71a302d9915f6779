package org.repairplanner.bench.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.ratio.LogRatio;
import org.repairplanner.bench.ratio.Ratio;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.CellNames;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Score;
import org.repairplanner.bench.result.Unit;

/** Judges two saved files: each cell's time and allocation, and each algorithm as a whole. */
final class FileComparison {
  /** Allocation must change by more than an object header, and by 1% whatever the threshold. */
  private static final double LEAST_BYTES = 16;

  private static final double LEAST_GROWTH = 0.01;

  /** Rounding past this part of a score gets a warning. */
  private static final double COARSE = 0.01;

  private final ResultFile before;
  private final ResultFile after;
  private final double threshold;
  private final CellNames names;
  private final List<String> warnings = new ArrayList<>();

  FileComparison(ResultFile before, ResultFile after, double threshold) {
    this.before = before;
    this.after = after;
    this.threshold = threshold;
    names =
        new CellNames(
            Stream.concat(before.rows().stream(), after.rows().stream()).map(Measurement::id));
  }

  Comparison judge() {
    for (ResultFile file : List.of(before, after)) {
      warnings.addAll(file.warnings());
    }
    List<Conditions> cells = match();
    warnings.addAll(Conditions.warnings(cells));
    warnOfQuality(before, cells.stream().map(Conditions::before).toList());
    warnOfQuality(after, cells.stream().map(Conditions::after).toList());

    Map<String, List<Conditions>> algorithms = byAlgorithm(cells);
    double alpha = Comparison.ALPHA / (cells.size() + algorithms.size());
    List<Change> changes = new ArrayList<>();
    cells.forEach(cell -> changes.add(time(cell, alpha)));
    long unknown = changes.stream().filter(change -> Double.isNaN(change.ratio().low())).count();
    if (unknown > 0) {
      warnings.add(
          "the error of "
              + unknown
              + " of "
              + cells.size()
              + " cells is unknown, so they are inconclusive; run several forks, with the same settings");
    }
    algorithms.forEach((name, own) -> changes.add(geometricMean(name, own, alpha)));
    cells.forEach(cell -> allocation(cell).ifPresent(changes::add));
    return new Comparison(changes, threshold, List.copyOf(new LinkedHashSet<>(warnings)));
  }

  /** The cells that both files have. A steady time is only ever compared with another. */
  private List<Conditions> match() {
    Map<CellId, Measurement> unmatched = new LinkedHashMap<>();
    after.rows().forEach(row -> unmatched.put(row.id(), row));
    List<Conditions> cells = new ArrayList<>();
    for (Measurement old : before.rows()) {
      Measurement now = unmatched.remove(old.id());
      if (now == null) {
        warnings.add("only in " + before.name() + ": " + names.cell(old.id()));
      } else if ((old.steady() == null) == (now.steady() == null)) {
        cells.add(new Conditions(old, now));
      } else {
        cells.add(new Conditions(old.withoutSteady(), now.withoutSteady()));
        warnings.add(
            (old.steady() == null ? before : after).name()
                + " has no steady times, so means are compared; they are noisier, and its forks were run differently");
      }
    }
    unmatched
        .keySet()
        .forEach(id -> warnings.add("only in " + after.name() + ": " + names.cell(id)));
    if (cells.isEmpty()) {
      throw new BenchException(
          before.name()
              + " and "
              + after.name()
              + " have no cell in common; the first has "
              + names.cell(before.rows().get(0).id())
              + " and the second "
              + names.cell(after.rows().get(0).id())
              + Stream.concat(before.warnings().stream(), after.warnings().stream())
                  .map(warning -> "\n" + warning)
                  .collect(Collectors.joining()));
    }
    return cells;
  }

  private void warnOfQuality(ResultFile file, List<Measurement> rows) {
    for (Measurement row : rows) {
      Score score = row.score();
      String cell = file.name() + ":" + row.fact("line") + ": " + names.cell(row.id());
      if (row.machine().isEmpty()) {
        warnings.add(file.name() + " does not say which machine it is from");
      }
      if (score.forks().size() < 2 && score.samples() != 1 && !Double.isNaN(score.error())) {
        warnings.add(
            file.name()
                + " has no times by fork; its stated errors are used, which may miss the spread between forks");
      }
      if (score.rounding() > COARSE * score.value()) {
        warnings.add(
            cell
                + " has too few digits, which widens its interval; run JMH with another -tu, or with -rf json");
      }
      if (!row.doubt().isEmpty()) {
        warnings.add(cell + ": " + row.doubt());
      }
    }
  }

  /** The algorithms that have several cells. */
  private static Map<String, List<Conditions>> byAlgorithm(List<Conditions> cells) {
    Map<String, List<Conditions>> algorithms =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.before().parameter("algorithm"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    algorithms.remove("");
    algorithms.values().removeIf(own -> own.size() < 2);
    return algorithms;
  }

  private Change time(Conditions cell, double alpha) {
    Measurement old = cell.before();
    Ratio ratio = cell.ratio().interval(alpha);
    return new Change(
        names.cell(old.id()),
        old.id(),
        old.unit().name(),
        old.score().value(),
        old.unit().fromSeconds(cell.after().seconds()),
        ratio,
        Verdict.of(ratio, threshold));
  }

  private Change geometricMean(String algorithm, List<Conditions> cells, double alpha) {
    Ratio ratio = LogRatio.mean(cells.stream().map(Conditions::ratio).toList()).interval(alpha);
    Unit unit = cells.get(0).before().unit();
    return new Change(
        algorithm + ": geometric mean of " + cells.size() + " cells",
        null,
        unit.name(),
        unit.fromSeconds(typicalSeconds(cells, Conditions::before)),
        unit.fromSeconds(typicalSeconds(cells, Conditions::after)),
        ratio,
        Verdict.of(ratio, threshold));
  }

  private static double typicalSeconds(
      List<Conditions> cells, Function<Conditions, Measurement> side) {
    return Math.exp(
        cells.stream().map(side).mapToDouble(row -> Math.log(row.seconds())).sum() / cells.size());
  }

  /** A line only if the bytes of one operation have changed by more than their errors explain. */
  private Optional<Change> allocation(Conditions cell) {
    double old = cell.before().number(Measurement.BYTES);
    double now = cell.after().number(Measurement.BYTES);
    if (Double.isNaN(old) != Double.isNaN(now)) {
      warnings.add(
          (Double.isNaN(old) ? before : after).name()
              + " lacks bytes allocated, so those are not compared");
    }
    double error = bytesError(cell.before()) + bytesError(cell.after());
    double least = Math.max(threshold, LEAST_GROWTH) * Math.min(old, now);
    if (!(Math.abs(now - old) > Math.max(LEAST_BYTES + error, least))) {
      return Optional.empty();
    }
    return Optional.of(
        new Change(
            names.cell(cell.before().id()) + ": bytes allocated",
            null,
            "B/op",
            old,
            now,
            new Ratio(now / old, Double.NaN, Double.NaN),
            now > old ? Verdict.GREW : Verdict.SHRANK));
  }

  private static double bytesError(Measurement row) {
    double error = row.number(Measurement.BYTES_ERROR);
    return Double.isNaN(error) ? 0 : error;
  }
}
