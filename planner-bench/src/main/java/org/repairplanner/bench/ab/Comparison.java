package org.repairplanner.bench.ab;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.host.ShellWords;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.Ratio;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.ResultTable;
import org.repairplanner.bench.result.Unit;

/**
 * The verdicts on a set of cells.
 *
 * <p>Each interval has the level 1 − 0.05/intervals (Bonferroni), so that all hold together 95
 * times in 100 and every verdict can be read off its own interval.
 *
 * @param threshold the least change that counts, as a fraction
 * @param complete whether every old cell has an interval, however wide
 * @param nextSteps commands that say where the time of slower cells went
 */
public record Comparison(
    List<Change> changes,
    double threshold,
    boolean complete,
    List<String> warnings,
    List<String> nextSteps) {
  static final double ALPHA = 0.05;

  /**
   * Judges cells that were timed in pairs.
   *
   * @param known warnings so far
   * @param sides the arguments that name the two revisions and their JVM
   */
  public static Comparison ofPairs(
      List<Pairs> cells, double threshold, List<String> known, List<String> sides) {
    List<Change> changes = new ArrayList<>();
    for (Pairs cell : cells) {
      Ratio ratio = cell.ratio(cells.size(), threshold);
      double before = cell.meanBeforeMs();
      changes.add(
          new Change(
              cell.cell(),
              Unit.MILLISECONDS.name(),
              before,
              before * ratio.estimate(),
              ratio,
              Verdict.of(ratio, threshold)));
    }
    List<String> warnings = new ArrayList<>(known);
    boolean complete = changes.stream().noneMatch(change -> Double.isNaN(change.ratio().low()));
    if (!complete) {
      warnings.add("there are too few forks for any verdict");
    }
    for (Pairs cell : cells) {
      Change.ofBytes(cell.cell(), cell.bytesBefore(), cell.bytesAfter(), 0, threshold)
          .ifPresent(changes::add);
    }
    List<String> nextSteps =
        changes.stream()
            .filter(change -> change.verdict() == Verdict.SLOWER)
            .map(change -> nextStep(change.name(), sides))
            .toList();
    return new Comparison(changes, threshold, complete, warnings, nextSteps);
  }

  public static Comparison ofFiles(ResultFile before, ResultFile after, double threshold) {
    return new FileComparison(before, after, threshold).judge();
  }

  public boolean hasRegression() {
    return changes.stream().anyMatch(change -> change.verdict().isRegression());
  }

  /**
   * The inconclusive lines that leave open whether there is a regression. None once one is found.
   */
  public List<String> undecided() {
    if (hasRegression()) {
      return List.of();
    }
    return changes.stream()
        .filter(change -> change.verdict() == Verdict.INCONCLUSIVE)
        .filter(change -> !(change.ratio().high() <= 1 + threshold))
        .map(Change::name)
        .toList();
  }

  public ResultTable table() {
    List<List<String>> lines = new ArrayList<>();
    for (Change change : changes) {
      Ratio ratio = change.ratio();
      lines.add(
          List.of(
              change.name(),
              Numbers.digits(change.before(), 4),
              Numbers.digits(change.after(), 4),
              change.unit(),
              fixed(ratio.estimate()),
              fixed(ratio.low()),
              fixed(ratio.high()),
              change.verdict().toString()));
    }
    return new ResultTable(
        "A ratio is new over old, of time or of bytes. The intervals hold together at 95%, and the threshold is "
            + Numbers.digits(100 * threshold, 3)
            + "%.",
        List.of("cell", "old", "new", "unit", "ratio", "low", "high", "verdict"),
        lines);
  }

  private static String fixed(double ratio) {
    return !Double.isFinite(ratio)
        ? ""
        : String.format(Locale.ROOT, ratio < 0.01 || ratio > 1e6 ? "%.2e" : "%.3f", ratio);
  }

  /**
   * What a user runs after a verdict of "slower". The other arguments are the revisions, and then
   * any options. All are safe to paste.
   */
  public static String nextStep(String cell, List<String> arguments) {
    return Stream.concat(arguments.stream(), Stream.of("--cell", cell))
        .map(word -> word.matches("[-+=:/.\\w]+") ? word : ShellWords.quote(word))
        .collect(Collectors.joining(" ", "scripts/bench explain ", ""));
  }
}
