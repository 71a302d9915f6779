package org.repairplanner.bench.ab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.repairplanner.bench.host.JvmFlags;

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

  List<String> arguments() {
    List<String> all = new ArrayList<>(List.of("-XX:-UsePerfData"));
    if (!scalar) {
      all.add("--add-modules=jdk.incubator.vector");
    }
    if (flags.stream().noneMatch(flag -> flag.matches("-XX:\\+Use\\w+GC"))) {
      all.addAll(List.of("-XX:+UseSerialGC", "-Xmn16m"));
    }
    // Where arrays fall in a cache line changes the vector kernel's time by up to a quarter.
    all.add("-XX:ObjectAlignmentInBytes=64");
    // Compiling in the foreground makes the compiler's input, and so its output, repeatable.
    all.add("-Xbatch");
    all.addAll(flags);
    return all;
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
