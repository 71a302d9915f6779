package org.repairplanner.bench.workload;

import static org.repairplanner.bench.workload.Workload.DEPENDENT;
import static org.repairplanner.bench.workload.Workload.LOAD;
import static org.repairplanner.bench.workload.Workload.REPLAN;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a cell times: one of the planner's algorithms, or a stage on the way from a file to a
 * written plan. Result files and commands call it the cell's {@code algorithm}.
 *
 * <p>All that the suites, the paired runs, the tables and the charts know about one is here, and
 * {@link Work} has its code.
 */
public enum Task {
  /** The paper's enumeration. */
  PAPER(Workload.PLAN, 0x0072b2),
  /** Enumeration in Gray-code order. */
  GRAY(Workload.PLAN, 0xd55e00),
  /** The default algorithm. */
  AUTO(Workload.PLAN, 0x009e73),
  /** That, in a fork that is held to 256-bit vectors. */
  AUTO_AVX2(Workload.PLAN, 0xccbb44),
  /** That, in a fork without the vector module. */
  AUTO_SCALAR(Workload.PLAN, 0xcc79a7),
  /** The default algorithm, reaching inside subassemblies. */
  REACH(Workload.PLAN, 0xaa4499),
  /** That, with deduction. */
  REACH_DEDUCE(Workload.PLAN, 0x44aa99),

  /** Gives a system one symptom, and plans it by the default algorithm. */
  SYMPTOM(Workload.PLAN, 0x88ccee),
  /** Sets one number of a {@code Scenario}, and gets the new cost. */
  CHANGE(REPLAN, 0xee7733),
  /** Marks a part of a {@code Scenario} as broken, or takes that back. */
  EVIDENCE(REPLAN, 0x33bbee),
  /** Sets one number, for a plan that reaches inside. */
  CHANGE_REACH(REPLAN, 0x661100),

  /** One pass over a system's numbers, which no planner can beat. */
  FLOOR(Workload.FLOOR, 0x777777),

  /** Only parses a CSV file, which no reader can beat. */
  PARSE(LOAD, 0xbbbbbb),
  /** Makes a system from that file. */
  READ(LOAD, 0x004488),
  /** Makes it from a {@link NamedExport} in memory. */
  READ_EXPORT(LOAD, 0x6699cc),
  /** The builder's part of reading. */
  BUILD(LOAD, 0xddaa33),
  /** Plans the system that was read. */
  PLAN(LOAD, 0x117733),
  /**
   * Turns a plan and its baselines into JSON. It goes to no disk, which would add its own noise.
   */
  WRITE(LOAD, 0xcc3311),
  /** Turns them into text in the same way. */
  WRITE_TEXT(LOAD, 0xee3377),
  /** Reads a file and plans it. */
  LIBRARY(LOAD, 0x56b4e9),
  /** The whole command {@code plan}, started by {@code scripts/repair-plan}. */
  LAUNCHER(LOAD, 0x0077bb),
  /** The whole command, in a bare JVM with the vector module. */
  COMMAND(LOAD, 0x000000),
  /** The whole command, in a bare JVM without it. */
  COMMAND_SCALAR(LOAD, 0xe69f00),
  /** Analyses a plan, with the default options. */
  ANALYZE(LOAD, 0x997700),
  /** The whole command {@code analyze}, started by {@code scripts/repair-plan}. */
  LAUNCHER_ANALYZE(LOAD, 0xbb5566),

  /** Orders components with common causes, from all subset probabilities computed together. */
  EXACT(DEPENDENT, 0x332288),
  /** The same programme, with one inference for each subset. */
  INFERENCE_EACH(DEPENDENT, 0x882255),
  /** The paper's search, from the order for independent faults. */
  LOCAL_SEARCH(DEPENDENT, 0x999933);

  /** Those that {@code ab}, {@code track} and {@code explain} take. */
  public static final List<Task> PAIRED =
      List.of(AUTO, GRAY, PAPER, REACH, CHANGE, BUILD, READ_EXPORT, WRITE);

  private final Workload workload;
  private final int colour;

  Task(Workload workload, int colour) {
    this.workload = workload;
    this.colour = colour;
  }

  /** The one that files and commands call so, such as {@code read-export}. */
  public static Optional<Task> named(String name) {
    return Arrays.stream(values()).filter(task -> task.toString().equals(name)).findFirst();
  }

  /** The JMH benchmark that runs it. */
  public Workload workload() {
    return workload;
  }

  /** Its own in every chart, as RGB. They are from Okabe and Ito's palette, and Paul Tol's. */
  public int colour() {
    return colour;
  }

  /** What one of its times is for. */
  public String operation() {
    return switch (workload) {
      case PLAN, FLOOR -> "plan";
      case REPLAN -> "change";
      case LOAD -> startsProcess() ? "command" : this == ANALYZE ? "analysis" : "stage";
      case DEPENDENT -> "order";
    };
  }

  /** What a user would do instead, against which its speed-up is given. */
  public Task baseline() {
    return this == CHANGE_REACH ? REACH : workload == REPLAN || this == SYMPTOM ? AUTO : PAPER;
  }

  /** The largest branching that it ends on in reasonable time. */
  public int widest() {
    return switch (this) {
      case PAPER, EXACT, INFERENCE_EACH -> 24;
      case GRAY -> 28;
      default -> Integer.MAX_VALUE;
    };
  }

  boolean reachesInside() {
    return this == REACH || this == REACH_DEDUCE || this == CHANGE_REACH;
  }

  boolean isScalar() {
    return this == AUTO_SCALAR || this == COMMAND_SCALAR;
  }

  boolean usesLauncher() {
    return this == LAUNCHER || this == LAUNCHER_ANALYZE;
  }

  /** Why it cannot run on this machine. */
  public Optional<String> obstacle() {
    return usesLauncher() ? PlanProcess.launcherObstacle() : Optional.empty();
  }

  boolean startsProcess() {
    return usesLauncher() || this == COMMAND || this == COMMAND_SCALAR;
  }

  /** Whether it runs the readers or writers, which take as long to build as the planner. */
  public boolean usesFiles() {
    return workload == LOAD && this != BUILD && this != PLAN && this != ANALYZE;
  }

  /** The nanoseconds for one input, within a factor of three or so. */
  double roughNanos(Cell cell) {
    double nodes = (double) cell.nodes();
    int depth = cell.depth();
    double subsets = Math.scalb(1.0, Math.min(cell.branching(), 30));
    return switch (this) {
      case PAPER -> 8 * nodes * subsets;
      case GRAY -> nodes * (50 + subsets / 2);
      case AUTO, AUTO_AVX2, AUTO_SCALAR ->
          nodes * (cell.branching() <= 6 ? 12 : cell.profile().equals("ties") ? 200 : 50);
      case FLOOR -> nodes;
      case REACH, REACH_DEDUCE -> 1200 * nodes * depth;
      case CHANGE, EVIDENCE -> 1000.0 * depth;
      case CHANGE_REACH, READ_EXPORT -> 1200 * nodes;
      case BUILD, PLAN, SYMPTOM -> 100 * nodes;
      case PARSE, READ, WRITE, WRITE_TEXT, LIBRARY -> 400 * nodes;
      case LAUNCHER, COMMAND, COMMAND_SCALAR -> 4e8 + 2000 * nodes;
      case ANALYZE -> 1e5 * nodes;
      case LAUNCHER_ANALYZE -> 6e8 + 1.5e5 * nodes;
      case EXACT -> 3e4 + 50 * subsets;
      case INFERENCE_EACH -> 4000 * subsets;
      case LOCAL_SEARCH -> 1500 * nodes * nodes;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
