package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code explain} with real forks and the real flight recorder. */
@DisabledOnOs(OS.WINDOWS)
class ExplainTest {
  /** Its forks settle in a fraction of the time. */
  private static final String QUICK_COMPILER = "--jvm-arg=-XX:TieredStopAtLevel=1";

  private static final String PLANNER = "org/repairplanner/planner/Planner.java";

  /** Many times the work of a plan, so that no machine's noise decides the test. */
  private static final String PLANTED =
      """
      static long[] litter;

      private static void wasteTime() {
        litter = new long[1000];
        for (int i = 1; i < 1_000_000; i++) {
          litter[0] = litter[0] * litter[0] + i;
        }
      }

      """;

  @Test
  void aPlantedMethodLeadsTheListAndIsInOneFlameGraph(@TempDir Path root, @TempDir Path out)
      throws IOException {
    String source = Files.readString(Path.of("../planner-core/src/main/java", PLANNER));
    String entry = "public Plan plan(RepairSystem system) {";
    assertThat(source).containsOnlyOnce(entry);
    try (ScriptedRevisions revisions = new ScriptedRevisions(root)) {
      String base = revisions.commit("");
      revisions.replaceClass(
          "Planner.java", source.replace(entry, PLANTED + entry + "wasteTime();"));
      String cell = "paper/uniform/12/1";
      Run run =
          Run.of(
              "explain",
              base,
              "--cell",
              cell,
              "--forks=1",
              "--format=json",
              "--out",
              out,
              QUICK_COMPILER);
      JsonNode first = new ObjectMapper().readTree(run.exits(0).out()).get("methods").get(0);
      assertThat(first.get("method").asText())
          .isEqualTo("org.repairplanner.planner.Planner.wasteTime");
      assertThat(first.get("old_ms").asDouble()).isZero();
      assertThat(first.get("new_ms").asDouble()).isPositive();
      assertThat(out.resolve("paper-uniform-12-1-new.html")).content().contains("wasteTime");
      assertThat(out.resolve("paper-uniform-12-1-old.html"))
          .content()
          .contains("<canvas")
          .doesNotContain("wasteTime");

      // The real probe counts bytes too.
      assertThat(Run.of("ab", base, "--cells", cell, "--forks=1").exits(1).out()).contains("grew");
    }
  }

  @Test
  void whatCannotBeProfiledIsRefused(@TempDir Path root) throws IOException {
    try (ScriptedRevisions revisions = new ScriptedRevisions(root)) {
      String base = revisions.commit("7 1.0");
      Run.of("explain", base).failsWith("--cell");
      Run.of("explain", base, "--cell=fast/ties/5/5").failsWith("is not a cell");
      Run.of("explain", base, "--cell=reach/ties/5/5").failsWith("lacks what it times");
      Run.of("explain", base, "--cell=auto/ties/5/5", "--out", root.resolve("script"))
          .failsWith("is not a folder");
    }
  }
}
