package org.repairplanner.bench.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Ties threads to CPUs, on Linux with {@code taskset}. Elsewhere it does nothing, and says so. */
public final class Affinity {
  private Affinity() {}

  /** The CPUs that this process may use, or none if the system does not say. */
  public static List<Integer> allowedCpus() {
    return Machine.field("self/status", "Cpus_allowed_list").map(Affinity::parse).orElse(List.of());
  }

  /** From the kernel's form, such as {@code 0-3,8}. */
  static List<Integer> parse(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(range -> range.split("-", -1))
        .flatMapToInt(
            ends ->
                IntStream.rangeClosed(
                    Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])))
        .boxed()
        .toList();
  }

  /** Moves all threads of a process. Returns whether it could. */
  public static boolean pinProcess(long pid, int cpu) {
    return taskset("-apc", cpu, Long.toString(pid));
  }

  /** Moves the calling thread, and whatever it starts later. Returns whether it could. */
  public static boolean pinThisThread(int cpu) {
    try {
      Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self"));
      return taskset("-pc", cpu, String.valueOf(thread.getFileName()));
    } catch (IOException | UnsupportedOperationException notLinux) {
      return false;
    }
  }

  private static boolean taskset(String options, int cpu, String task) {
    return Commands.text(new ProcessBuilder("taskset", options, Integer.toString(cpu), task))
        .isPresent();
  }
}
