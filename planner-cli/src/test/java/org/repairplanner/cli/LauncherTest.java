package org.repairplanner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launchers under {@code sh}, in a checkout whose Maven and Java are scripts. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo built >>builds
      sleep "${BUILD_SECONDS:-0}"
      touch planner-cli/target/repair-plan.jar
      """;

  private static final String JAVA =
      """
      printf '[%s]' "$@"
      printf 'WARNING: Using incubator modules: x\\n\\na note\\n' >&2
      exit 7
      """;

  @TempDir Path folder;

  private Path checkout(String name) throws IOException {
    Path root = Files.createDirectories(folder.resolve(name));
    for (String module : List.of("planner-cli", "planner-core", "planner-io", "random-systems")) {
      Files.createDirectories(root.resolve(module).resolve("src/main"));
      Files.createFile(root.resolve(module).resolve("pom.xml"));
    }
    for (String part : List.of(".mvn", "target", "scripts", "bin")) {
      Files.createDirectory(root.resolve(part));
    }
    Files.createFile(root.resolve("pom.xml"));
    try (Stream<Path> scripts = Files.list(Path.of("../scripts"))) {
      for (Path script : scripts.toList()) {
        Files.copy(script, root.resolve("scripts").resolve(script.getFileName()));
      }
    }
    for (Map.Entry<String, String> tool : Map.of("mvn", MAVEN, "java", JAVA).entrySet()) {
      Path file = root.resolve("bin").resolve(tool.getKey());
      assertThat(
              Files.writeString(file, "#!/bin/sh\n" + tool.getValue()).toFile().setExecutable(true))
          .isTrue();
    }
    return root;
  }

  private static Process start(Path root, Map<String, String> variables, String... command)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("sh"), Stream.of(command)).toList())
            .directory(root.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().putAll(variables);
    return builder.start();
  }

  private static Run ending(Process process) throws IOException, InterruptedException {
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("the launcher hangs");
    }
    return new Run(
        process.exitValue(),
        new String(process.getInputStream().readAllBytes(), UTF_8),
        new String(process.getErrorStream().readAllBytes(), UTF_8));
  }

  @Test
  void argumentsAndTheStatusPassThroughWhole() throws Exception {
    Path root = checkout("a checkout");
    String[] command = {"scripts/repair-plan", "plan", "pom.xml", "", "a  b", "*", "$HOME"};
    Run first = ending(start(root, Map.of(), command));
    assertThat(first.status()).isEqualTo(7);
    assertThat(first.out())
        .contains("[-XX:TieredStopAtLevel=1]")
        .endsWith("repair-plan.jar][plan][pom.xml][][a  b][*][$HOME]");

    Run vectors =
        ending(start(root, Map.of("JAVA_OPTS", "--add-modules jdk.incubator.vector"), command));
    assertThat(vectors.status()).isEqualTo(7);
    assertThat(vectors.out()).contains("[--add-modules][jdk.incubator.vector][-jar]");
    assertThat(vectors.err()).isEqualTo("\na note\n");
    assertThat(root.resolve("builds")).hasContent("built");
  }

  @Test
  void onlyASmallAnalysisGetsTheQuickCompilerAlone() throws Exception {
    Path root = checkout("checkout");
    Files.write(root.resolve("large.csv"), new byte[3 << 20]);
    String quick = "[-XX:TieredStopAtLevel=1]";
    assertThat(ending(start(root, Map.of(), "scripts/repair-plan", "analyze", "pom.xml")).out())
        .contains(quick);
    assertThat(ending(start(root, Map.of(), "scripts/repair-plan", "analyze", "large.csv")).out())
        .contains("[analyze]")
        .doesNotContain(quick);
  }

  /** The cases wait side by side. */
  @Test
  void aLockIsWaitedForOnlyWhileItsBuildLives() throws Exception {
    List<Path> roots = List.of(checkout("file"), checkout("reused id"), checkout("slow build"));
    String lock = "target/launcher.lock";
    Files.createFile(roots.get(0).resolve(lock));
    Files.createSymbolicLink(
        roots.get(1).resolve(lock), Path.of(Long.toString(ProcessHandle.current().pid())));
    List<Process> processes = new ArrayList<>();
    for (Path root : roots) {
      Map<String, String> variables =
          Map.of("BUILD_SECONDS", root.equals(roots.get(2)) ? "8" : "0");
      processes.add(start(root, variables, "scripts/repair-plan"));
      processes.add(start(root, variables, "scripts/repair-plan"));
    }
    for (int i = 0; i < roots.size(); i++) {
      Run one = ending(processes.get(2 * i));
      Run other = ending(processes.get(2 * i + 1));
      assertThat(List.of(one.status(), other.status())).as(one.err() + other.err()).containsOnly(7);
      assertThat(one.err() + other.err()).contains("waiting for another launcher", lock);
      assertThat((one.err() + other.err()).contains("taken over")).isEqualTo(i < 2);
      assertThat(roots.get(i).resolve("builds")).hasContent("built");
      assertThat(roots.get(i).resolve("target")).isEmptyDirectory();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"repair-plan", "bench"})
  void aWrongJavaHomeGetsOneLine(String launcher) throws Exception {
    Path root = checkout("old");
    Files.writeString(root.resolve("release"), "JAVA_VERSION=\"11.0.2\"\n");
    for (Path home : List.of(root, root.resolve("missing"))) {
      Run run = ending(start(root, Map.of("JAVA_HOME", home.toString()), "scripts/" + launcher));
      run.failsWith(launcher + ": JAVA_HOME is " + home, "JDK 17 or later");
      assertThat(run.err()).hasLineCount(1);
    }
  }
}
