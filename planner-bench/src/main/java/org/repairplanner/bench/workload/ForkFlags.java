package org.repairplanner.bench.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.generator.SystemGenerator;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.SystemBuilder;

/**
 * The JVM flags of every fork: of a suite, of a paired run, and of plain JMH, which takes the
 * constants through {@link TaskBenchmark}. The user's flags win over all but {@link #defining}.
 */
public final class ForkFlags {
  static final String VECTORS = "--add-modules=jdk.incubator.vector";

  /** Without it, the first pass over the heap times the system's page faults. */
  static final String PRE_TOUCH = "-XX:+AlwaysPreTouch";

  /**
   * Compiling in the foreground makes the compiler's input, and so its output, more repeatable. It
   * also shows a long compilation to the warm-up, which could otherwise end in the middle of one.
   */
  static final String FOREGROUND = "-Xbatch";

  /** The megabytes of heap that the docs promise for the largest systems. */
  static final int LARGEST_HEAP = 1500;

  /**
   * For a fork under the flight recorder. Without them a sample is put down to the method of the
   * nearest safepoint, and a stack is cut at 64 calls.
   */
  public static final List<String> SAMPLED =
      List.of(
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:+DebugNonSafepoints",
          "-XX:FlightRecorderOptions=stackdepth=2048");

  private static final String NO_COUNTERS = "-XX:-UsePerfData";
  private static final String QUIET = "-XX:CompileCommand=quiet";
  private static final String ENGINE = "org.repairplanner.engine";

  /** How the names start of the classes that run while a plan is timed. */
  static final List<String> TIMED = List.of(Planner.class.getPackageName(), ENGINE);

  /** Those among them that only build systems. */
  static final List<String> SET_UP = List.of(SystemBuilder.class.getName(), ENGINE + ".layout");

  private ForkFlags() {}

  /** For a suite's fork, beside the user's flags. */
  public static List<String> ofSuite(Cell cell, List<String> users) {
    Task task = cell.task();
    Workload workload = task.workload();
    int heap = heap(cell);
    List<String> flags = new ArrayList<>(List.of("-Xms" + heap + "m", "-Xmx" + heap + "m"));
    // Its sampling would wake a sleeping fork twenty times a second.
    flags.add(NO_COUNTERS);
    List<String> collector = isSmall(cell) ? collector(users) : List.of();
    flags.addAll(collector.isEmpty() ? List.of(PRE_TOUCH) : collector);
    if (System.getProperty("os.name").equals("Linux")) {
      // With small pages, which cache sets the inputs share is each fork's luck.
      flags.add("-XX:+UseTransparentHugePages");
    }
    if (task.usesLauncher()) {
      flags.add("-D" + Repository.ROOT_PROPERTY + "=" + Repository.current().root());
    }
    if (workload == Workload.PLAN) {
      flags.addAll(plannerInForeground());
      flags.addAll(cheapSetUp());
    } else if (workload != Workload.LOAD) {
      // The reader shares the JDK's classes with JMH, whose first iteration has some recompiled.
      flags.add(FOREGROUND);
    }
    if (!task.isScalar()) {
      flags.add(VECTORS);
    }
    return flags;
  }

  /** The flags without which it would be another task. They alone come after the user's. */
  public static List<String> defining(Task task) {
    return task == Task.AUTO_AVX2 ? List.of("-XX:UseAVX=2") : List.of();
  }

  /** About what such a fork takes of the machine's memory. A small one hardly touches its heap. */
  public static int megabytes(Cell cell) {
    return 150 + (isSmall(cell) && cell.nodes() < 100_000 ? 0 : heap(cell));
  }

  private static int heap(Cell cell) {
    return cell.nodes() > 2_000_000
        ? LARGEST_HEAP
        : cell.task().workload() == Workload.DEPENDENT ? 1024 : 512;
  }

  private static boolean isSmall(Cell cell) {
    return cell.nodes() <= 500_000
        && !List.of(Workload.LOAD, Workload.DEPENDENT).contains(cell.task().workload());
  }

  /** For a {@link Probe}, beside the user's flags. A scalar one has no vector module. */
  public static List<String> ofProbe(Task task, boolean scalar, List<String> users) {
    List<String> flags = new ArrayList<>(List.of(NO_COUNTERS, FOREGROUND));
    if (!scalar) {
      flags.add(VECTORS);
    }
    flags.addAll(collector(users));
    // Where arrays fall in a cache line changes the vector kernel's time by up to a quarter.
    flags.add("-XX:ObjectAlignmentInBytes=64");
    flags.addAll(
        List.of(QUIET, "-XX:CompileCommand=exclude," + StackOffset.class.getName() + "::*"));
    flags.addAll(task.workload() == Workload.PLAN ? cheapSetUp() : List.of());
    return flags;
  }

  /**
   * G1 moves the planner's scratch space at every collection, and where it lands changes the vector
   * kernel's time by a tenth. With these flags it stays put, and forks agree three times as well.
   * There are none if the user chose a collector, since a JVM refuses two.
   */
  private static List<String> collector(List<String> users) {
    return users.stream().anyMatch(flag -> flag.matches("-XX:\\+Use\\w+GC"))
        ? List.of()
        : List.of("-XX:+UseSerialGC", "-Xmn16m");
  }

  /** The optimising compiler gives up early on the large methods that only make the inputs. */
  private static List<String> cheapSetUp() {
    return Stream.concat(SET_UP.stream(), Stream.of(SystemGenerator.class.getPackageName()))
        .map(name -> "-XX:CompileCommand=MaxNodeLimit," + name + "*::*,3000")
        .toList();
  }

  /** {@link #FOREGROUND} for the whole JVM would add a second to every fork. */
  private static List<String> plannerInForeground() {
    String command = "-XX:CompileCommand=BackgroundCompilation,";
    List<String> flags = new ArrayList<>(List.of(QUIET));
    TIMED.forEach(name -> flags.add(command + name + "*::*,false"));
    SET_UP.forEach(name -> flags.add(command + name + "*::*,true"));
    return flags;
  }
}
