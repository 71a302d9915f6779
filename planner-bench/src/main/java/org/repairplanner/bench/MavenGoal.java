package org.repairplanner.bench;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.suite.SuiteRunner;
import org.repairplanner.cli.RepairPlan;
import org.repairplanner.generator.SystemGenerator;
import org.repairplanner.planner.Planner;
import org.repairplanner.reader.SystemReader;

/** What {@code jmh:run} starts: {@code bench run}, with the {@code jmh.*} properties as options. */
public final class MavenGoal {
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

  private MavenGoal() {}

  public static void main(String[] ignored) throws IOException, URISyntaxException {
    try {
      checkIsMeasured(Repository.current().root());
    } catch (BenchException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(Bench.FAILURE);
    }
    Bench.main(arguments(System.getProperties()));
  }

  static String[] arguments(Properties properties) {
    List<String> arguments = new ArrayList<>(List.of("run"));
    for (String name : new TreeSet<>(properties.stringPropertyNames())) {
      if (SuiteRunner.isOption(name)) {
        String value = properties.getProperty(name);
        arguments.add(
            "--"
                + name.substring("jmh.".length())
                + (name.matches("jmh\\.(quick|strict)") && value.isEmpty() ? "" : "=" + value));
      }
    }
    return arguments.toArray(String[]::new);
  }

  /**
   * Checks that the code to be timed was built from the checkout whose commit will label it.
   * Started inside planner-bench, Maven takes the other modules from its local repository.
   */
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
