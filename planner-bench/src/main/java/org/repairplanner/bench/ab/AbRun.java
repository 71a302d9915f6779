package org.repairplanner.bench.ab;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.commons.statistics.descriptive.Median;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.Affinity;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.BenchmarkLock;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.verdict.Comparison;

/**
 * Times two revisions in pairs of forks.
 *
 * <p>A shared machine changes speed by half within seconds, and differently on each CPU. So the two
 * forks of a pair are alive together, on one CPU, and take turns of a few milliseconds in random
 * order, both planning the same systems. A pair yields one ratio for each cell, the median over its
 * turns. What is left is the luck of each fork's compiler, and only more pairs can average that
 * out.
 */
public final class AbRun {
  /**
   * One for each path through the planner: the kernel, screening in lanes, the search of pairs,
   * branch and bound, and Gray code. The last mixes widths and copies.
   */
  public static final String DEFAULT_CELLS =
      "auto/uniform/5/5,auto/scaled/12/2,auto/ties/64/1,auto/ties/250/1,gray/uniform/5/4,auto/bom/66/8";

  private static final Pattern CELL =
      Pattern.compile("(auto|gray|paper|build)/((uniform|scaled|ties)/\\d{1,7}/\\d{1,7}|bom/66/8)");
  private static final double TURN_MILLIS = 5;
  private static final int TURNS = 20;
  private static final double COST_TOLERANCE = 1e-9;

  private final List<String> cells;
  private final int pairs;
  private final PrintWriter progress;
  private final Random random = new Random();

  public AbRun(List<String> cells, int pairs, PrintWriter progress) {
    for (String cell : cells) {
      if (!CELL.matcher(cell).matches()) {
        throw new BenchException(
            "'"
                + cell
                + "' is not a cell; write algorithm/profile/branching/depth, such as auto/ties/5/5 or auto/bom/66/8");
      }
    }
    if (pairs < 1 || pairs > 200) {
      throw new BenchException("--forks must be from 1 to 200");
    }
    this.cells = cells;
    this.pairs = pairs;
    this.progress = progress;
  }

  /** Compares two revisions; a null {@code head} is the working tree. */
  @SuppressWarnings("try") // The lock is only held.
  public List<Comparison.Pairs> run(Repository repository, String base, @Nullable String head)
      throws IOException {
    String baseCommit = repository.resolve(base);
    String headCommit = head == null ? null : repository.resolve(head);
    try (BenchmarkLock lock = new BenchmarkLock();
        Scratch scratch = new Scratch()) {
      progress.println("Building both sides");
      Side before = new Side(repository, base, baseCommit, scratch.resolve("base"));
      Side after =
          new Side(
              repository,
              head == null ? "the working tree" : head,
              headCommit,
              scratch.resolve("head"));
      boolean afterBuilt = after.awaitBuild();
      if (!before.awaitBuild()) {
        throw new BenchException(before.name + " does not build:\n" + before.logExcerpt());
      }
      if (!afterBuilt) {
        throw new Side.DoesNotBuild(after.name + " does not build:\n" + after.logExcerpt());
      }
      List<Comparison.Pairs> results =
          cells.stream()
              .map(cell -> new Comparison.Pairs(id(cell), new ArrayList<>(), new ArrayList<>()))
              .toList();
      for (int pair = 1; pair <= pairs; pair++) {
        progress.println("Pair of forks " + pair + " of " + pairs);
        runPair(before, after, results);
      }
      return results;
    }
  }

  private void runPair(Side before, Side after, List<Comparison.Pairs> results) throws IOException {
    boolean swapped = random.nextBoolean();
    try (ProbeProcess first = new ProbeProcess(swapped ? after : before, cells);
        ProbeProcess second = new ProbeProcess(swapped ? before : after, cells)) {
      ProbeProcess old = swapped ? second : first;
      ProbeProcess now = swapped ? first : second;
      checkCosts(cells, old.costs(), now.costs());
      double[] millis = new double[cells.size()];
      // Twice through, since a later cell can undo the compiled code of an earlier one.
      for (int step = 0; step < 2 * cells.size(); step++) {
        millis[step % cells.size()] = settle(first, second, step % cells.size());
      }
      List<Integer> cpus = Affinity.allowedCpus();
      if (!cpus.isEmpty()) {
        first.pin(cpus.get(cpus.size() - 1));
        second.pin(cpus.get(cpus.size() - 1));
      }
      for (int cell = 0; cell < cells.size(); cell++) {
        int plans = (int) Math.ceil(TURN_MILLIS / millis[cell]);
        takeTurns(old, now, cell, plans, results.get(cell));
      }
    }
  }

  /** Returns the slower side's milliseconds per plan. */
  private double settle(ProbeProcess first, ProbeProcess second, int cell) throws IOException {
    first.startSettling(cell);
    second.startSettling(cell);
    double a = first.finish();
    double b = second.finish();
    if (a < 0 || b < 0) {
      progress.println("bench: warning: a fork never settled on " + cells.get(cell));
    }
    return Math.max(Math.abs(a), Math.abs(b));
  }

  private void takeTurns(
      ProbeProcess old, ProbeProcess now, int cell, int plans, Comparison.Pairs result)
      throws IOException {
    double[] oldTimes = new double[TURNS];
    double[] ratios = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      boolean oldFirst = random.nextBoolean();
      double firstTime = (oldFirst ? old : now).time(cell, (long) turn * plans, plans);
      double secondTime = (oldFirst ? now : old).time(cell, (long) turn * plans, plans);
      oldTimes[turn] = oldFirst ? firstTime : secondTime;
      ratios[turn] = oldFirst ? secondTime / firstTime : firstTime / secondTime;
    }
    result.beforeMs().add(Median.withDefaults().evaluate(oldTimes));
    result
        .ratios()
        .add(
            Math.exp(
                Median.withDefaults().evaluate(Arrays.stream(ratios).map(Math::log).toArray())));
  }

  static void checkCosts(List<String> cells, double[] before, double[] after) {
    for (int cell = 0; cell < cells.size(); cell++) {
      if (!(Math.abs(after[cell] - before[cell]) <= COST_TOLERANCE * before[cell])) {
        throw new BenchException(
            "the two sides' plans cost differently on "
                + cells.get(cell)
                + ": "
                + before[cell]
                + " against "
                + after[cell]
                + ". One of them is wrong, so their speed is not compared");
      }
    }
  }

  private static CellId id(String cell) {
    return new CellId(cell, Map.of(), "avgt", 1);
  }
}
