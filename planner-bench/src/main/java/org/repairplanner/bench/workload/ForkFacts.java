package org.repairplanner.bench.workload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.repairplanner.planner.Planner;

/** What only the fork knows, passed to the runner in the file that a system property names. */
public final class ForkFacts {
  public static final String FILE_PROPERTY = "bench.facts";

  private ForkFacts() {}

  /** Ends a benchmark's set-up: reports the kernel, and collects the set-up's garbage. */
  static void finishSetUp() throws IOException {
    String file = System.getProperty(FILE_PROPERTY);
    if (file != null) {
      Files.writeString(Path.of(file), Planner.kernel());
      System.gc();
    }
  }
}
