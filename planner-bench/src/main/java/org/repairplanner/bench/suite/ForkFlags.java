package org.repairplanner.bench.suite;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.workload.Workload;

/** The JVM flags of a cell's forks. The user's come after them, and so win. */
final class ForkFlags {
  /** The packages that run while a plan is timed. */
  private static final List<String> TIMED = List.of("planner", "engine");

  /** Those among them that only build systems. */
  private static final List<String> SET_UP = List.of("planner.SystemBuilder", "engine.layout");

  private ForkFlags() {}

  /** This JVM's flags, which JMH passes on, without those that only steer the runner. */
  static List<String> inherited() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !flag.startsWith("-D" + Repository.ROOT_PROPERTY + "="))
        .filter(flag -> !flag.matches("(?s)-Djmh\\.[a-z]+=.*"))
        .toList();
  }

  static List<String> of(Cell cell, Stream<String> users) {
    List<String> flags = new ArrayList<>();
    // The heap that the docs promise for work of this kind and size.
    int heap =
        cell.nodes() > 2_000_000 ? 1500 : cell.benchmark() == Workload.DEPENDENT ? 1024 : 512;
    flags.addAll(List.of("-Xms" + heap + "m", "-Xmx" + heap + "m"));
    boolean small =
        cell.nodes() <= 500_000
            && List.of(Workload.PLAN, Workload.REPLAN, Workload.FLOOR).contains(cell.benchmark());
    if (small && users.noneMatch(flag -> flag.matches("-XX:\\+Use\\w+GC"))) {
      // G1 moves the planner's scratch space at every collection, and where it lands changes the
      // vector kernel's time by a tenth. Here it stays put, and forks agree three times as well.
      flags.addAll(List.of("-XX:+UseSerialGC", "-Xmn16m"));
    } else {
      // Otherwise the first pass over the heap times the system's page faults.
      flags.add("-XX:+AlwaysPreTouch");
    }
    if (System.getProperty("os.name").equals("Linux")) {
      // With small pages, which cache sets the inputs share is each fork's luck.
      flags.add("-XX:+UseTransparentHugePages");
    }
    if (cell.algorithm().startsWith("launcher")) {
      flags.add("-D" + Repository.ROOT_PROPERTY + "=" + Repository.current().root());
    }
    flags.addAll(foregroundCompilation(cell));
    if (!cell.algorithm().endsWith("-scalar")) {
      flags.add("--add-modules=jdk.incubator.vector");
    }
    if (cell.algorithm().endsWith("-avx2")) {
      flags.add("-XX:UseAVX=2");
    }
    return flags;
  }

  /**
   * Compiling in the foreground makes the compiler's input, and so its output, more repeatable. It
   * also shows a long compilation to the warm-up, which could otherwise end in the middle of one.
   * For the whole JVM it adds a second to every fork, so short forks have it for the planner alone.
   */
  private static List<String> foregroundCompilation(Cell cell) {
    if (cell.benchmark() != Workload.PLAN) {
      // The reader shares the JDK's classes with JMH, whose first iteration has some recompiled.
      return cell.benchmark() == Workload.LOAD ? List.of() : List.of("-Xbatch");
    }
    String command = "-XX:CompileCommand=BackgroundCompilation,org.repairplanner.";
    List<String> flags = new ArrayList<>(List.of("-XX:CompileCommand=quiet"));
    TIMED.forEach(name -> flags.add(command + name + "*::*,false"));
    SET_UP.forEach(name -> flags.add(command + name + "*::*,true"));
    return flags;
  }
}
