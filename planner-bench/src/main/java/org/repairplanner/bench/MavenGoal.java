package org.repairplanner.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;

/** What {@code jmh:run} starts: {@code bench run}, with the {@code jmh.*} properties as options. */
public final class MavenGoal {
  private MavenGoal() {}

  public static void main(String[] ignored) {
    Bench.main(arguments(System.getProperties()));
  }

  static String[] arguments(Properties properties) {
    List<String> arguments = new ArrayList<>(List.of("run"));
    for (String name : new TreeSet<>(properties.stringPropertyNames())) {
      // JMH's own properties, such as jmh.ignoreLock, have capitals or more dots.
      if (name.matches("jmh\\.[a-z]+")) {
        String value = properties.getProperty(name);
        arguments.add(
            "--"
                + name.substring("jmh.".length())
                + (name.equals("jmh.quick") && value.isEmpty() ? "" : "=" + value));
      }
    }
    return arguments.toArray(String[]::new);
  }
}
