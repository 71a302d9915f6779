package org.repairplanner.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Fork;
import org.repairplanner.bench.host.Commands;

class ForkFlagsTest {
  private static final String AVX2 = "-XX:UseAVX=2";

  private static List<String> flags(Task task, String... users) {
    List<String> flags =
        new ArrayList<>(ForkFlags.ofSuite(Cell.of(task, "uniform", 5, 5), List.of(users)));
    flags.addAll(ForkFlags.defining(task));
    return flags;
  }

  @Test
  void eachPathGetsItsVectors() {
    assertThat(flags(Task.AUTO)).contains(ForkFlags.VECTORS).doesNotContain(AVX2);
    assertThat(flags(Task.AUTO_AVX2)).contains(ForkFlags.VECTORS, AVX2);
    assertThat(flags(Task.AUTO_SCALAR)).doesNotContain(ForkFlags.VECTORS, AVX2);
    assertThat(ForkFlags.ofProbe(Task.AUTO, false, List.of())).contains(ForkFlags.VECTORS);
    assertThat(ForkFlags.ofProbe(Task.AUTO, true, List.of())).doesNotContain(ForkFlags.VECTORS);
    assertThat(PlanBenchmark.class.getAnnotation(Fork.class).jvmArgsPrepend())
        .contains(ForkFlags.VECTORS, "-Xmx1500m");
  }

  @Test
  void theUsersCollectorReplacesOurs() {
    String ours = "-XX:+UseSerialGC";
    assertThat(List.of(flags(Task.AUTO), ForkFlags.ofProbe(Task.AUTO, false, List.of())))
        .allMatch(flags -> flags.contains(ours));
    assertThat(flags(Task.AUTO, "-XX:+UseG1GC")).doesNotContain(ours);
    assertThat(ForkFlags.ofProbe(Task.AUTO, false, List.of("-XX:+UseG1GC"))).doesNotContain(ours);
  }

  /** A package that is renamed or added would otherwise change how forks compile, in silence. */
  @Test
  void theNamedPackagesAreThoseThatAPlanLoads() {
    List<String> command = new ArrayList<>(List.of(Commands.java(), "-verbose:class"));
    command.addAll(flags(Task.AUTO));
    command.addAll(
        List.of(
            "-cp", System.getProperty("java.class.path"), Probe.class.getName(), "auto/bom/66/8"));
    List<String> loaded =
        Commands.text(new ProcessBuilder(command))
            .orElseThrow()
            .lines()
            .filter(line -> line.contains("planner-core"))
            .map(line -> line.replaceFirst(".*] (\\S+) source: .*", "$1"))
            // These hold only constants and enums.
            .filter(name -> !name.matches("org\\.repairplanner\\.(limits|fact)\\..*"))
            .toList();
    assertThat(loaded).allMatch(name -> ForkFlags.TIMED.stream().anyMatch(name::startsWith));
    for (List<String> prefixes : List.of(ForkFlags.TIMED, ForkFlags.SET_UP)) {
      assertThat(prefixes)
          .allMatch(prefix -> loaded.stream().anyMatch(name -> name.startsWith(prefix)));
    }
  }
}
