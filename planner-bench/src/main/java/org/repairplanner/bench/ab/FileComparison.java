package org.repairplanner.bench.ab;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.CellNames;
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
    List<String> sides =
        Stream.concat(
                Stream.of(commit(cell.before()).orElse("OLD_COMMIT")),
                commit(cell.after()).stream())
            .toList();
    return Optional.of(cell.before())
        .filter(Measurement::isOurs)
        .flatMap(row -> Cell.paired(row.id().parameters()))
        .map(paired -> Comparison.nextStep(paired.toString(), sides));
  }

  /** Finds the cells whose times cannot be judged, and says why and what to run instead. */
  private void withholdVerdicts(List<Conditions> cells) {
    Map<CellId, String> obstacles = new LinkedHashMap<>();
    cells.forEach(cell -> cell.obstacle().ifPresent(why -> obstacles.put(cell.before().id(), why)));
    byReason(obstacles)
        .forEach(
            (why, ids) ->
                warnings.add(
                    "no verdict on time for "
                        + ids.size()
                        + " of "
                        + cells.size()
                        + " cells: "
                        + why));
    unjudged.addAll(obstacles.keySet());
    withholdDisturbed(before, cells, Conditions::before, Conditions::after);
    withholdDisturbed(after, cells, Conditions::after, Conditions::before);
    Conditions first = cells.get(0);
    if (!unjudged.isEmpty() && first.before().isOurs()) {
      warnings.add(
          "timing both revisions in turns works on any machine: scripts/bench ab "
              + commit(first.before()).orElse("OLD_COMMIT")
              + commit(first.after()).map(commit -> " " + commit).orElse(""));
    }
  }

  private void withholdDisturbed(
      ResultFile file,
      List<Conditions> cells,
      Function<Conditions, Measurement> own,
      Function<Conditions, Measurement> other) {
    Map<CellId, Conditions> byId =
        cells.stream().collect(Collectors.toMap(cell -> cell.before().id(), cell -> cell));
    Map<CellId, String> reasons =
        Disturbance.in(
            cells.stream().map(own).toList(),
            row -> {
              Measurement twin = other.apply(requireNonNull(byId.get(row.id())));
              return twin.model().equals(row.model()) ? twin.number("contention") : Double.NaN;
            });
    byReason(reasons)
        .forEach(
            (why, ids) ->
                warnings.add(
                    file.name()
                        + ":"
                        + own.apply(requireNonNull(byId.get(ids.get(0)))).fact("line")
                        + ": "
                        + names.cell(ids.get(0))
                        + (ids.size() > 1 ? " and " + (ids.size() - 1) + " more" : "")
                        + ": no verdict on time, since the run was disturbed: "
                        + why));
    unjudged.addAll(reasons.keySet());
  }

  private static Map<String, List<CellId>> byReason(Map<CellId, String> reasons) {
    Map<String, List<CellId>> cells = new LinkedHashMap<>();
    reasons.forEach((id, why) -> cells.computeIfAbsent(why, key -> new ArrayList<>()).add(id));
    return cells;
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
            cell
                + " has too few digits, which widens its interval; run JMH with another -tu, or with -rf json");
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
