package org.repairplanner.bench.ab;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.BenchmarkLock;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.bench.workload.Cell;

/** Builds two revisions, times them in {@link PairedForks}, and judges each cell. */
public final class AbRun {
  /**
   * One for each path through the planner: the kernel, screening in lanes, the search of pairs,
   * branch and bound, and Gray code. The last mixes widths and copies.
   */
  public static final String PLANNER_CELLS =
      "auto/uniform/5/5,auto/scaled/12/2,auto/ties/64/1,auto/ties/250/1,gray/uniform/5/4,auto/bom/66/8";

  /** Those, reaching inside, reading an export with names, writing a plan, and a change to one. */
  public static final String ALL_CELLS =
      PLANNER_CELLS + ",reach/scaled/5/3,read-export/bom/66/8,write/bom/66/8,change/scaled/10/4";

  public static final int DEFAULT_PAIRS = 12;
  static final int MOST_PAIRS = 200;

  /** A cell that is measured further ends with this many times the pairs. */
  private static final int FURTHER = 3;

  private final List<Cell> cells;
  private final ForkJvm jvm;
  private final int pairs;
  private final double threshold;
  private final PrintWriter progress;

  public AbRun(List<Cell> cells, ForkJvm jvm, int pairs, double threshold, PrintWriter progress) {
    checkPairs(pairs);
    this.cells = cells;
    this.jvm = jvm;
    this.pairs = pairs;
    this.threshold = threshold;
    this.progress = progress;
  }

  static void checkPairs(int pairs) {
    if (pairs < 1 || pairs > MOST_PAIRS) {
      throw new BenchException("--forks must be from 1 to " + MOST_PAIRS);
    }
  }

  /**
   * Compares two revisions.
   *
   * @param head null for the working tree
   * @param insist whether to measure further while no cell is slower, but some may be
   */
  @SuppressWarnings("try") // The lock is only held.
  public Comparison run(Repository repository, String base, @Nullable String head, boolean insist)
      throws IOException {
    String baseCommit = repository.resolve(base);
    String headCommit = head == null ? null : repository.resolve(head);
    try (BenchmarkLock lock = new BenchmarkLock();
        Scratch scratch = new Scratch()) {
      progress.println("Building both sides");
      Side before = new Side(repository, base, baseCommit, scratch.resolve("base"), cells);
      Side after =
          before.against(
              head == null ? Side.WORKING_TREE : head, headCommit, scratch.resolve("head"));
      Set<String> warnings = new LinkedHashSet<>();
      List<PairedForks> all =
          cells.stream()
              .map(cell -> new PairedForks(cell, before, after, jvm, warnings::add))
              .toList();
      List<String> sides =
          Stream.concat(
                  Stream.concat(Stream.of(baseCommit), Stream.ofNullable(headCommit))
                      .map(Repository::abbreviate),
                  jvm.options())
              .toList();
      take(all, all, 1, pairs);
      Comparison comparison = judge(all, warnings, sides);
      List<String> open = comparison.undecided();
      if (insist && !open.isEmpty()) {
        progress.println("Measuring further: " + String.join(", ", open));
        take(
            all,
            all.stream().filter(forks -> open.contains(forks.cell.toString())).toList(),
            pairs + 1,
            Math.min(MOST_PAIRS, FURTHER * pairs));
        return judge(all, warnings, sides);
      }
      return comparison;
    }
  }

  /**
   * In rounds, so that a slow spell of the machine falls on all cells alike. A cell stops once its
   * verdict is clear.
   */
  private void take(List<PairedForks> all, List<PairedForks> chosen, int first, int last)
      throws IOException {
    List<PairedForks> open = new ArrayList<>(chosen);
    for (int pair = first; pair <= last && !open.isEmpty(); pair++) {
      progress.println(
          "Pair of forks %s of %s, for %s of %s cells"
              .formatted(pair, last, open.size(), all.size()));
      for (PairedForks forks : open) {
        forks.addPair();
      }
      int timed = (int) all.stream().filter(forks -> forks.whyUntimed().isEmpty()).count();
      open.removeIf(
          forks -> forks.whyUntimed().isPresent() || forks.pairs().isClear(timed, threshold));
    }
  }

  private Comparison judge(List<PairedForks> all, Set<String> warnings, List<String> sides) {
    List<String> untimed = all.stream().flatMap(forks -> forks.whyUntimed().stream()).toList();
    if (untimed.size() == all.size()) {
      throw new BenchException("there is nothing to time: " + String.join("; ", untimed));
    }
    return Comparison.ofPairs(
        all.stream().filter(forks -> forks.whyUntimed().isEmpty()).map(PairedForks::pairs).toList(),
        threshold,
        Stream.concat(untimed.stream(), warnings.stream()).toList(),
        sides);
  }
}
