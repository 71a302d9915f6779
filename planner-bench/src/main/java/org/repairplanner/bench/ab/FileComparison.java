package org.repairplanner.bench.ab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.CellNames;
import org.repairplanner.bench.result.Groups;
import org.repairplanner.bench.result.LogRatio;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Ratio;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Score;
import org.repairplanner.bench.result.Unit;
import org.repairplanner.bench.workload.Cell;

/** Judges two saved files: each cell's time and allocation, and each algorithm as a whole. */
final class FileComparison {
  /** Rounding past this part of a score gets a warning. */
  private static final double COARSE = 0.01;

  /**
   * Hosts of one model differ a little by cell too. So a cell's interval grows by this share of the
   * factor between the hosts, where a mean over cells averages it out.
   */
  private static final double HOST_DOUBT = 0.25;

  private final ResultFile before;
  private final ResultFile after;
  private final double threshold;
  private final CellNames names;
  private final List<String> warnings = new ArrayList<>();

  /** The cells that get no verdict on time. */
  private final Set<CellId> unjudged = new HashSet<>();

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

    withholdVerdicts(cells);

    Map<String, List<Conditions>> algorithms = byAlgorithm(cells);
    double alpha = Comparison.ALPHA / (cells.size() + algorithms.size());
    List<Change> changes = new ArrayList<>();
    List<String> nextSteps = new ArrayList<>();
    for (Conditions cell : cells) {
      Change time = time(cell, alpha);
      changes.add(time);
      nextStep(cell).filter(step -> time.verdict() == Verdict.SLOWER).ifPresent(nextSteps::add);
    }
    algorithms.forEach((name, own) -> changes.add(geometricMean(name, own, alpha)));
    cells.forEach(cell -> allocation(cell).ifPresent(changes::add));
    boolean complete = unjudged.isEmpty() && cells.size() == before.rows().size();
    return new Comparison(
        changes, threshold, complete, List.copyOf(new LinkedHashSet<>(warnings)), nextSteps);
  }

  /** For a cell of ours that forks can time in pairs. */
  private static Optional<String> nextStep(Conditions cell) {

    return Optional.of(cell.before())
        .filter(Measurement::isOurs)
        .flatMap(row -> Cell.paired(row.id().parameters()))
        .map(paired -> Comparison.nextStep(paired.toString(), revisions(cell)));
  }

  /** Finds the cells whose times cannot be judged, and says why and what to run instead. */
  private void withholdVerdicts(List<Conditions> cells) {
    List<Conditions> blocked = cells.stream().filter(cell -> cell.obstacle().isPresent()).toList();
    Groups.of(blocked, cell -> cell.obstacle().orElseThrow())
        .forEach(
            (why, own) ->
                warnings.add(
                    "no verdict on time for %s of %s cells: %s"
                        .formatted(own.size(), cells.size(), why)));
    blocked.forEach(cell -> unjudged.add(cell.before().id()));
    withholdDisturbed(before, cells);
    withholdDisturbed(after, cells.stream().map(Conditions::reversed).toList());
    if (!unjudged.isEmpty() && cells.get(0).before().isOurs()) {
      warnings.add(
          "timing both revisions in turns works on any machine: scripts/bench ab "
              + String.join(" ", revisions(cells.get(0))));
    }
  }

  /** The file's own row comes first in each of these cells. */
  private void withholdDisturbed(ResultFile file, List<Conditions> cells) {
    Map<CellId, Double> quiet = new HashMap<>();
    cells.stream()
        .filter(cell -> cell.before().model().equals(cell.after().model()))
        .forEach(cell -> quiet.put(cell.before().id(), cell.after().number("contention")));
    List<Measurement> rows = cells.stream().map(Conditions::before).toList();
    Map<CellId, String> reasons =
        Disturbance.in(rows, row -> quiet.getOrDefault(row.id(), Double.NaN));
    for (List<CellId> ids : Groups.of(reasons.keySet(), reasons::get).values()) {
      Measurement first =
          rows.stream().filter(row -> row.id().equals(ids.get(0))).findFirst().orElseThrow();
      String more = ids.size() > 1 ? " and " + (ids.size() - 1) + " more" : "";
      warnings.add(
          "%s%s: no verdict on time, since the run was disturbed: %s"
              .formatted(place(file, first), more, reasons.get(first.id())));
    }
    unjudged.addAll(reasons.keySet());
  }

  private String place(ResultFile file, Measurement row) {
    return file.name() + ":" + row.fact("line") + ": " + names.cell(row.id());
  }

  /** The old one and, if it is known, the new one, as a command takes them. */
  private static List<String> revisions(Conditions cell) {
    return Stream.concat(
            Stream.of(commit(cell.before()).orElse("OLD_COMMIT")), commit(cell.after()).stream())
        .toList();
  }

  /** Only a hash goes into a command. A dirty tree has none. */
  private static Optional<String> commit(Measurement row) {
    return Optional.of(row.fact("commit")).filter(commit -> commit.matches("\\p{XDigit}{7,64}"));
  }

  private void warnOfUnmatched(ResultFile file, List<CellId> cells) {
    if (!cells.isEmpty()) {
      String all = cells.stream().map(names::cell).collect(Collectors.joining("; "));
      warnings.add("only in " + file.name() + ": " + all);
    }
  }

  /** The cells that both files have. A steady time is only ever compared with another. */
  private List<Conditions> match() {
    Map<CellId, Measurement> unmatched = new LinkedHashMap<>();
    after.rows().forEach(row -> unmatched.put(row.id(), row));
    List<Conditions> cells = new ArrayList<>();
    List<CellId> lost = new ArrayList<>();
    for (Measurement old : before.rows()) {
      Measurement now = unmatched.remove(old.id());
      if (now == null) {
        lost.add(old.id());
      } else if ((old.steady() == null) == (now.steady() == null)) {
        cells.add(new Conditions(old, now));
      } else {
        cells.add(new Conditions(old.withoutSteady(), now.withoutSteady()));
        warnings.add(
            (old.steady() == null ? before : after).name()
                + " has no steady times, so means are compared; they are noisier, and its forks were run differently");
      }
    }
    warnOfUnmatched(before, lost);
    warnOfUnmatched(after, List.copyOf(unmatched.keySet()));
    if (cells.isEmpty()) {
      String message =
          "%s and %s have no cell in common; the first has %s and the second %s"
              .formatted(
                  before.name(),
                  after.name(),
                  names.cell(lost.get(0)),
                  names.cell(after.rows().get(0).id()));
      throw new BenchException(
          Stream.of(List.of(message), before.warnings(), after.warnings())
              .flatMap(List::stream)
              .collect(Collectors.joining("\n")));
    }
    return cells;
  }

  private void warnOfQuality(ResultFile file, List<Measurement> rows) {
    for (Measurement row : rows) {
      Score score = row.score();

      if (row.machine().isEmpty()) {
        warnings.add(file.name() + " does not say which machine it is from");
      } else if (!row.namesItsCpu()) {
        warnings.add(file.name() + " does not say which CPU model it is from");
      }
      if (score.forks().size() < 2 && score.samples() != 1 && !Double.isNaN(score.error())) {
        warnings.add(
            file.name()
                + " has no times by fork; its stated errors are used, which may miss the spread between forks");
      }
      if (score.rounding() > COARSE * score.value()) {
        warnings.add(
            place(file, row)
                + " has too few digits, which widens its interval; run JMH with another -tu, or with -rf json");
      }
    }
  }

  /** The algorithms that have several cells. */
  private static Map<String, List<Conditions>> byAlgorithm(List<Conditions> cells) {
    Map<String, List<Conditions>> algorithms =
        Groups.of(cells, cell -> cell.before().parameter("algorithm"));
    algorithms.remove("");
    algorithms.values().removeIf(own -> own.size() < 2);
    return algorithms;
  }

  private Change time(Conditions cell, double alpha) {
    Measurement old = cell.before();
    LogRatio ratio = cell.ratio().widened(HOST_DOUBT * Math.abs(Math.log(cell.hostFactor())));
    return change(names.cell(old.id()), old.unit(), old.seconds(), ratio, isJudged(cell), alpha);
  }

  /** Over the cells that have a verdict, if they are several. */
  private Change geometricMean(String algorithm, List<Conditions> all, double alpha) {
    List<Conditions> judged = all.stream().filter(this::isJudged).toList();
    List<Conditions> cells = judged.size() > 1 ? judged : all;
    double logSeconds = cells.stream().mapToDouble(cell -> Math.log(cell.before().seconds())).sum();
    return change(
        algorithm + ": geometric mean of " + cells.size() + " cells",
        cells.get(0).before().unit(),
        Math.exp(logSeconds / cells.size()),
        LogRatio.mean(cells.stream().map(Conditions::ratio).toList()),
        judged.size() > 1,
        alpha);
  }

  private boolean isJudged(Conditions cell) {
    return !unjudged.contains(cell.before().id());
  }

  /** The new value is the one that the old host would have measured. */
  private Change change(
      String name, Unit unit, double oldSeconds, LogRatio log, boolean judged, double alpha) {
    Ratio ratio = (judged ? log : log.withoutInterval()).interval(alpha);
    return new Change(
        name,
        unit.name(),
        unit.fromSeconds(oldSeconds),
        unit.fromSeconds(oldSeconds * ratio.estimate()),
        ratio,
        Verdict.of(ratio, threshold));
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
    Optional<Change> change =
        Change.ofBytes(names.cell(cell.before().id()), old, now, error, threshold);
    if (change.isEmpty() || cell.bytesCompare()) {
      return change;
    }
    warnings.add(
        "bytes allocated differ, but so do the JVMs or their settings: no verdict on those");
    return change.map(Change::withoutVerdict);
  }

  private static double bytesError(Measurement row) {
    double error = row.number(Measurement.BYTES_ERROR);
    return Double.isNaN(error) ? 0 : error;
  }
}
