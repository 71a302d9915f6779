package org.repairplanner.bench.workload;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.cli.RepairPlan;

/** Runs {@code repair-plan} in a new JVM of the same JDK as this one. */
final class PlanProcess {
  private PlanProcess() {}

  /**
   * Writes the result as JSON, and returns its expected cost given a fault.
   *
   * @param way {@code launcher}, or a bare JVM with the vector module ({@code command}) or without.
   *     With {@code -analyze} at its end, the command is that and not {@code plan}.
   */
  static double run(String way, Path input, Path output, int threads) throws IOException {
    List<String> command =
        way.startsWith("launcher") ? launcher() : bareJvm(!way.endsWith("-scalar"));
    command.addAll(
        List.of(
            way.endsWith("-analyze") ? "analyze" : "plan",
            input.toString(),
            "--format=json",
            "--threads=" + threads,
            "--output=" + output));
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().keySet().removeAll(List.of("JAVA_OPTS", "MAVEN_BASEDIR"));

    if (Commands.output(process).isEmpty()) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    try (BufferedReader plan = Files.newBufferedReader(output)) {
      return Double.parseDouble(
          requireNonNull(plan.readLine())
              .replaceAll(".*\"expected_cost_given_fault\":([^,]*),.*", "$1"));
    }
  }

  private static List<String> launcher() {
    return new ArrayList<>(
        List.of(Repository.current().root().resolve("scripts/repair-plan").toString()));
  }

  private static List<String> bareJvm(boolean vectors) {
    List<String> command = new ArrayList<>(List.of(Commands.java(), "-Xmx512m"));
    if (vectors) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), RepairPlan.class.getName()));
    return command;
  }
}
