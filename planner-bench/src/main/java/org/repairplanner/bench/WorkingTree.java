package org.repairplanner.bench;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.cli.RepairPlan;
import org.repairplanner.generator.SystemGenerator;
import org.repairplanner.planner.Planner;
import org.repairplanner.reader.SystemReader;

/**
 * Checks that the code to be timed was built from the checkout whose commit will label it. Started
 * inside planner-bench, Maven takes the other modules from its local repository.
 */
final class WorkingTree {
  private static final Map<String, Class<?>> MODULES =
      Map.of(
          "planner-core",
          Planner.class,
          "random-systems",
          SystemGenerator.class,
          "planner-io",
          SystemReader.class,
          "planner-cli",
          RepairPlan.class);

  private WorkingTree() {}

  static void checkIsMeasured(Path root) throws IOException, URISyntaxException {
    Path checkout = root.toRealPath();
    for (Map.Entry<String, Class<?>> module : new TreeMap<>(MODULES).entrySet()) {
      Path source =
          Path.of(module.getValue().getProtectionDomain().getCodeSource().getLocation().toURI());
      if (!source.toRealPath().startsWith(checkout.resolve(module.getKey()))) {
        throw new BenchException(
            "this would time "
                + source
                + " and not the working tree; run mvn -pl planner-bench jmh:run from "
                + checkout);
      }
    }
  }
}
