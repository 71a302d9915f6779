package org.repairplanner.bench;

import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.suite.SuiteRunner;

/** What {@code jmh:run} starts: {@code bench run}, with the {@code jmh.*} properties as options. */
public final class MavenGoal {
  private MavenGoal() {}

  public static void main(String[] ignored) throws IOException, URISyntaxException {
    try {
      WorkingTree.checkIsMeasured(Repository.current().root());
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
}
