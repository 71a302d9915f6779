package org.repairplanner.bench.suite;

import static java.lang.Integer.parseInt;
import static org.repairplanner.bench.workload.Task.AUTO;
import static org.repairplanner.bench.workload.Task.GRAY;
import static org.repairplanner.bench.workload.Task.PAPER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Machine;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Task;
import org.repairplanner.bench.workload.Workload;

/** A list of cells with a CSV file of its own. */
public enum Suite {
  /** The paper's grid. */
  TABLE1(6),
  /**
   * The 512-bit, 256-bit and scalar paths against the paper's algorithm, on easy and hard inputs.
   */
  KERNELS(4),
  /** One assembly of growing width. */
  WIDTH(3),
  /** Trees of growing size, beside the floor. */
  DEPTH(3),
  THREADS(4),
  /** From a CSV file to a plan, whole and stage by stage. */
  LOAD(4),
  /** Dependent faults, from a Bayesian network. */
  DEPENDENT(3),
  /** Plans that reach inside subassemblies, against size. */
  REACH(3),
  /** One change to a scenario, against planning again. */
  REPLAN(3),
  /** The whole command {@code analyze} against {@code plan}, and the analysis alone. */
  ANALYZE(4),
  /** A plan for a symptom against a plain one. */
  SYMPTOMS(4);

  final int forks;

  Suite(int forks) {
    this.forks = forks;
  }

  /** The suite with this name, or every suite for {@code all}. */
  public static List<Suite> named(String name) {
    List<Suite> found =
        Arrays.stream(values())
            .filter(suite -> name.equals("all") || suite.toString().equals(name))
            .toList();
    if (found.isEmpty()) {
      throw new BenchException(
          "there is no suite '" + name + "'; choose all or one of " + Arrays.toString(values()));
    }
    return found;
  }

  /** Cells that are compared are neighbours, so that they meet the same state of the machine. */
  List<Cell> cells(boolean quick) {
    return switch (this) {
      case TABLE1 -> grid("uniform/3,4,5/3,4,5", PAPER, GRAY, AUTO).toList();
      case KERNELS -> kernels(Machine.hasAvx512());
      case WIDTH -> {
        String widths = quick ? "2,12,14,20,1000" : "2,5,8,12,14,20,24,28,64,250,1000";
        yield grid("scaled,ties/" + widths + "/1", GRAY, PAPER, AUTO).toList();
      }
      // Branching 5 runs in the kernel, and 10 gives whole powers of ten.
      case DEPTH ->
          grid(
                  (quick ? "" : "uniform/5/3,4,7,9,6,10 ") + "uniform/10/2,3,5,6,4,7",
                  Task.FLOOR,
                  AUTO)
              .toList();
      case THREADS ->
          grid(quick ? "uniform/5/5,9 uniform/10/6" : "uniform/5/5,9,10 uniform/10/6,7", AUTO)
              .flatMap(Suite::onMoreThreads)
              .toList();
      case LOAD -> loads(quick ? "uniform/10/2,4" : "uniform/10/2,4,6");
      case REACH ->
          grid(
                  quick
                      ? "scaled,ties,uniform/5/2,3,4,5"
                      : "scaled/5/2,3,4,5,6,7 ties,uniform/5/2,3,4,5,6",
                  Task.REACH,
                  PAPER,
                  Task.REACH_DEDUCE)
              .filter(
                  cell ->
                      cell.task() != Task.REACH_DEDUCE
                          || (cell.profile().equals("scaled") && cell.depth() <= 5))
              .toList();
      case REPLAN -> replans(quick);
      case ANALYZE -> analyses(quick ? "scaled/10/2,3" : "scaled/10/2,3,4,5");
      // At branching 5 a plain plan is at its fastest, so weighing the parts adds most.
      case SYMPTOMS ->
          grid("scaled/5,10/" + (quick ? "2,4" : "2,4,6"), AUTO, Task.SYMPTOM).toList();
      case DEPENDENT ->
          grid(
                  "common-cause/4,8,12,16,20" + (quick ? "/1" : ",24/1"),
                  Task.EXACT,
                  Task.INFERENCE_EACH,
                  Task.LOCAL_SEARCH)
              .filter(cell -> cell.branching() <= 16 || cell.task() != Task.INFERENCE_EACH)
              .toList();
    };
  }

  /**
   * Each of these tasks on each shape that is not too wide for it. The shapes are words of the form
   * profiles/branchings/depths: {@code ties/3,4/5} stands for two.
   */
  private static Stream<Cell> grid(String shapes, Task... tasks) {
    List<Cell> cells = new ArrayList<>();
    for (String word : shapes.split(" ", -1)) {
      String[] lists = word.split("/", -1);
      for (String profile : lists[0].split(",", -1)) {
        for (String branching : lists[1].split(",", -1)) {
          for (String depth : lists[2].split(",", -1)) {
            for (Task task : tasks) {
              cells.add(Cell.of(task, profile, parseInt(branching), parseInt(depth)));
            }
          }
        }
      }
    }
    return cells.stream().filter(cell -> cell.branching() <= cell.task().widest());
  }

  /** Without AVX-512, {@code auto-avx2} would only repeat {@code auto}. */
  static List<Cell> kernels(boolean hasAvx512) {
    String shapes = "uniform,ties/3,4,5/5 uniform/10/3 scaled/12,40/3 bom/66/8";
    return grid(shapes, AUTO, Task.AUTO_AVX2, PAPER, Task.AUTO_SCALAR)
        .filter(cell -> hasAvx512 || cell.task() != Task.AUTO_AVX2)
        .toList();
  }

  private static Stream<Cell> onMoreThreads(Cell cell) {
    return Stream.iterate(1, count -> count <= Math.max(2, Machine.cores()), count -> 2 * count)
        .map(count -> cell.with(Map.of("threads", count.toString())));
  }

  private static List<Cell> loads(String shapes) {
    List<Task> ways = new ArrayList<>(Workload.LOAD.tasks());
    ways.removeAll(List.of(Task.READ_EXPORT, Task.ANALYZE, Task.LAUNCHER_ANALYZE));
    return grid(shapes, ways.toArray(Task[]::new)).toList();
  }

  /** On all cores, as the commands are by default. */
  private static List<Cell> analyses(String shapes) {
    return grid(shapes, Task.LAUNCHER, Task.LAUNCHER_ANALYZE, Task.ANALYZE)
        .filter(cell -> cell.depth() < 5 || cell.task() != Task.ANALYZE)
        .map(cell -> cell.with(Map.of("threads", Integer.toString(Machine.cores()))))
        .toList();
  }

  /**
   * The changes, after the whole plan that they replace. At branching 5 that is at its fastest, so
   * a change gains least.
   */
  private static List<Cell> replans(boolean quick) {
    String shapes = quick ? "uniform/10/4,5" : "uniform/10/4,5,6 uniform/5/6,9";
    return Stream.concat(
            grid(shapes + " bom/66/8", AUTO, Task.CHANGE, Task.EVIDENCE),
            grid(quick ? "scaled/10/3" : "scaled/10/3,4", Task.REACH, Task.CHANGE_REACH))
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
