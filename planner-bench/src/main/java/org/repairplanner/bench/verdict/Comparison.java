package org.repairplanner.bench.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Unit;
import org.repairplanner.bench.table.Table;

/**
 * The verdicts on a set of cells.
 *
 * <p>Each interval has the level 1 − 0.05/cells (Bonferroni), so that all hold together 95 times in
 * 100 and every verdict can be read off its own interval.
 *
 * @param threshold the least change that counts, as a fraction
 */
public record Comparison(List<Change> changes, double threshold, List<String> warnings) {
  private static final double ALPHA = 0.05;

  /** One cell, with both scores in the unit of the old one. */
  public record Change(
      CellId id, Unit unit, double before, double after, Ratio ratio, Verdict verdict) {}

  /** One cell's forks from an interleaved run: each pair's old time, and new time over old. */
  public record Pairs(CellId id, List<Double> beforeMs, List<Double> ratios) {}

  public static Comparison ofPairs(List<Pairs> cells, double threshold) {
    List<Change> changes = new ArrayList<>();
    for (Pairs cell : cells) {
      Ratio ratio = Ratio.ofPairs(cell.ratios(), ALPHA / cells.size());
      double before = cell.beforeMs().stream().mapToDouble(time -> time).average().orElseThrow();
      changes.add(
          new Change(
              cell.id(),
              Unit.MILLISECONDS,
              before,
              before * ratio.estimate(),
              ratio,
              Verdict.of(ratio, threshold)));
    }
    boolean tooFew = changes.stream().anyMatch(change -> Double.isNaN(change.ratio().low()));
    return new Comparison(
        changes,
        threshold,
        tooFew ? List.of("there are too few forks for any verdict") : List.of());
  }

  public static Comparison ofFiles(ResultFile before, ResultFile after, double threshold) {
    Map<CellId, Measurement> unmatched = new LinkedHashMap<>();
    after.rows().forEach(row -> unmatched.put(row.id(), row));
    long shared = before.rows().stream().filter(row -> unmatched.containsKey(row.id())).count();
    if (shared == 0) {
      throw new BenchException(
          before.name()
              + " and "
              + after.name()
              + " have no cell in common; the first has "
              + before.rows().get(0).id()
              + " and the second "
              + after.rows().get(0).id());
    }
    List<String> warnings = environmentWarnings(before, after);
    List<Change> changes = new ArrayList<>();
    for (Measurement old : before.rows()) {
      Measurement now = unmatched.remove(old.id());
      if (now == null) {
        warnings.add("only in " + before.name() + ": " + old.id());
      } else {
        Ratio ratio = Ratio.ofSaved(old, now, ALPHA / (double) shared);
        changes.add(
            new Change(
                old.id(),
                old.unit(),
                old.score(),
                old.unit().fromSeconds(now.seconds()),
                ratio,
                Verdict.of(ratio, threshold)));
      }
    }
    unmatched.keySet().forEach(id -> warnings.add("only in " + after.name() + ": " + id));
    long unknown = changes.stream().filter(change -> Double.isNaN(change.ratio().low())).count();
    if (unknown > 0) {
      warnings.add(
          "the error of "
              + unknown
              + " of "
              + shared
              + " cells is unknown, so they are inconclusive; run more forks");
    }
    return new Comparison(changes, threshold, warnings);
  }

  private static List<String> environmentWarnings(ResultFile before, ResultFile after) {
    List<String> warnings = new ArrayList<>();
    Map<String, Function<Measurement, String>> properties =
        new TreeMap<>(
            Map.of(
                "machine",
                Measurement::machine,
                "JVM",
                row -> row.fact("jvm"),
                "kernel",
                row -> row.fact("kernel")));
    properties.forEach(
        (name, property) -> {
          Set<String> old = before.distinct(property);
          Set<String> now = after.distinct(property);
          if (!old.isEmpty() && !now.isEmpty() && !old.equals(now)) {
            warnings.add(
                "the "
                    + name
                    + " differs: "
                    + String.join("; ", old)
                    + " against "
                    + String.join("; ", now));
          }
        });
    for (ResultFile file : new LinkedHashSet<>(List.of(before, after))) {
      if (file.distinct(Measurement::machine).isEmpty()) {
        warnings.add(file.name() + " does not say which machine it is from");
      }
      if (file.rows().stream()
          .anyMatch(
              row -> row.forks().size() < 2 && row.samples() != 1 && !Double.isNaN(row.error()))) {
        warnings.add(
            file.name()
                + " has no times by fork; its stated errors are used, which may miss the spread between forks");
      }
    }
    return warnings;
  }

  public boolean hasRegression() {
    return changes.stream().anyMatch(change -> change.verdict() == Verdict.SLOWER);
  }

  public Table table() {
    List<List<String>> lines = new ArrayList<>();
    for (Change change : changes) {
      Ratio ratio = change.ratio();
      lines.add(
          List.of(
              change.id().toString(),
              Numbers.digits(change.before(), 4),
              Numbers.digits(change.after(), 4),
              change.unit().name(),
              fixed(ratio.estimate()),
              fixed(ratio.low()),
              fixed(ratio.high()),
              change.verdict().toString()));
    }
    return new Table(
        "The ratio is new time over old time. The intervals hold together at 95%, and the threshold is "
            + Numbers.digits(100 * threshold, 3)
            + "%.",
        List.of("cell", "old", "new", "unit", "ratio", "low", "high", "verdict"),
        lines);
  }

  private static String fixed(double ratio) {
    return Double.isNaN(ratio)
        ? ""
        : String.format(Locale.ROOT, ratio < 0.01 || ratio > 1e6 ? "%.2e" : "%.3f", ratio);
  }
}
