package org.repairplanner.bench.ab;

import java.util.List;
import java.util.stream.Stream;
import org.repairplanner.bench.host.JvmFlags;
import org.repairplanner.bench.workload.ForkFlags;
import org.repairplanner.bench.workload.Task;

/**
 * How the forks of both sides are started.
 *
 * @param flags the user's, which come last and so win
 * @param scalar whether the vector module is left out
 */
public record ForkJvm(List<String> flags, boolean scalar) {
  public static final ForkJvm USUAL = new ForkJvm(List.of(), false);

  public ForkJvm {
    flags = List.copyOf(flags);
  }

  List<String> arguments(Task task) {
    return Stream.concat(ForkFlags.ofProbe(task, scalar, flags).stream(), flags.stream()).toList();
  }

  /** With what the flight recorder needs. */
  ForkJvm sampled() {
    return new ForkJvm(Stream.concat(ForkFlags.SAMPLED.stream(), flags.stream()).toList(), scalar);
  }

  /** The options of a command that ask for it. */
  Stream<String> options() {
    return Stream.concat(
        flags.stream().map(flag -> "--jvm-arg=" + flag), Stream.of("--scalar").filter(o -> scalar));
  }

  /** For the column {@code jvm_args}. */
  String describe() {
    return JvmFlags.describe(
        System.getenv(),
        Stream.concat(flags.stream(), scalar ? Stream.of("--scalar") : Stream.empty()).toList());
  }

  /** Whether a row with this in that column was measured so. */
  boolean gave(String described) {
    return described.equals(describe()) || (equals(USUAL) && described.matches("(\\[])?"));
  }
}
