package org.repairplanner.bench;

import java.util.ArrayList;
import java.util.List;
import org.repairplanner.bench.ab.ForkJvm;
import org.repairplanner.bench.host.BenchException;
import picocli.CommandLine.Option;

/** The JVM that {@code ab}, {@code track} and {@code explain} time their cells in. */
final class JvmOptions {
  @Option(
      names = "--jvm-arg",
      paramLabel = "FLAG",
      description = "A flag for the forks of both sides, such as -XX:UseAVX=2. May be repeated.")
  private List<String> flags = new ArrayList<>();

  @Option(names = "--scalar", description = "Leaves the vector module out on both sides.")
  private boolean scalar;

  ForkJvm chosen() {
    for (String flag : flags) {
      if (!flag.startsWith("-")) {
        throw new BenchException("--jvm-arg takes one flag of the JVM, and '" + flag + "' is none");
      }
    }
    return new ForkJvm(flags, scalar);
  }
}
