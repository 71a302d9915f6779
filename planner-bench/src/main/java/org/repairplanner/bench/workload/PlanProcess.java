package org.repairplanner.bench.workload;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.cli.RepairPlan;

/** Runs {@code repair-plan} in a new JVM of the same JDK as this one. */
final class PlanProcess {
  private PlanProcess() {}

  /** Writes the result as JSON, and returns its expected cost given a fault. */
  static double run(Task task, Path input, Path output, int threads) throws IOException {
    List<String> command = task.usesLauncher() ? launcher() : bareJvm(!task.isScalar());
    command.addAll(
        List.of(
            task == Task.LAUNCHER_ANALYZE ? "analyze" : "plan",
            input.toString(),
            "--format=json",
            "--threads=" + threads,
            "--output=" + output));
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().keySet().removeAll(List.of("JAVA_OPTS", "MAVEN_BASEDIR"));
    Commands.demand(process);
    try (BufferedReader plan = Files.newBufferedReader(output)) {
      return Double.parseDouble(
          requireNonNull(plan.readLine())
              .replaceAll(".*\"expected_cost_given_fault\":([^,]*),.*", "$1"));
    }
  }

  /** Why the launcher cannot be started here. */
  static Optional<String> launcherObstacle() {
    if (!Files.isRegularFile(script())) {
      return Optional.of("there is no " + script());
    }
    return Commands.text(new ProcessBuilder("sh", "-c", ":")).isPresent()
        ? Optional.empty()
        : Optional.of("the launcher needs a POSIX sh on the PATH, such as that of Git for Windows");
  }

  private static Path script() {
    return Repository.current().root().resolve("scripts/repair-plan");
  }

  /** Through {@code sh}, since Windows runs no script by itself. */
  private static List<String> launcher() {
    return new ArrayList<>(List.of("sh", script().toString().replace(File.separatorChar, '/')));
  }

  private static List<String> bareJvm(boolean vectors) {
    List<String> command = new ArrayList<>(List.of(Commands.java(), "-Xmx512m"));
    if (vectors) {
      command.add(ForkFlags.VECTORS);
    }
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), RepairPlan.class.getName()));
    return command;
  }
}
