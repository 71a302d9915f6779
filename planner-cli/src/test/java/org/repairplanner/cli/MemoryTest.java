package org.repairplanner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heaps that the docs promise, each in a JVM of its own. */
class MemoryTest {
  @TempDir Path folder;

  /** Plans into {@code plan.json}, and returns the messages. */
  private String run(String heap, int status, Object... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path"),
                RepairPlan.class.getName(),
                "plan",
                "--format=json",
                "--output=" + folder.resolve("plan.json")));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(messages).isEqualTo(status);
    return messages;
  }

  private JsonNode planIn(String heap, Object... arguments) throws Exception {
    run(heap, 0, arguments);
    try (BufferedReader plan = Files.newBufferedReader(folder.resolve("plan.json"))) {
      return new ObjectMapper().readTree(plan.readLine() + "]}");
    }
  }

  /** Memory is linear in the rows, and a smaller heap has less to spare for the JVM's own needs. */
  @ParameterizedTest
  @CsvSource({"item, 512", "parent, 128", "level, 128"})
  void aMillionRowsPlanIn512MegabytesWithRoomToSpare(String hierarchy, int megabytes)
      throws Exception {
    Path file = folder.resolve("large.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(hierarchy + ",part number,name,replace_cost,inspect_cost,failure_probability\n");
      for (int row = 0; row < 1_200_000 / (512 / megabytes); row++) {
        int child = row % 10;
        String place =
            switch (hierarchy) {
              case "parent" -> child == 0 ? "" : "PN-" + (row - child);
              case "level" -> child == 0 ? "1" : "2";
              default -> (row / 10 + 1) + (child == 0 ? "" : "." + child);
            };
        out.write(
            place
                + ",PN-"
                + row
                + ",A part with a name of usual length,"
                + (10 + row % 89)
                + ","
                + (1 + row % 7)
                + (child == 0 ? ",\n" : ",0.0000" + (1 + row % 97) + "\n"));
      }
    }
    assertThat(planIn(megabytes + "m", file).get("optimal").asBoolean()).isTrue();
  }

  @Test
  void aChainPastTheLimitIsRefusedIn512Megabytes() throws Exception {
    Path file = folder.resolve("chain.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,parent,replace_cost,inspect_cost,failure_probability\nn0,,,,\n");
      for (int level = 1; level <= 2_000_001; level++) {
        out.write("n" + level + ",n" + (level - 1) + (level <= 2_000_000 ? ",9,1,\n" : ",9,1,0.1"));
      }
    }
    assertThat(run("512m", 2, file)).contains("chain.csv:2000002: ", "limit of 2,000,000 levels");
  }

  @Test
  void twentyFourDependentComponentsPlanInAGigabyte() throws Exception {
    StringBuilder network =
        new StringBuilder(
            "variable cause { type discrete [2] { yes, no }; } probability (cause) { table 0.1 0.9; }\n");
    StringBuilder components = new StringBuilder("id,ok_state,replace_cost\n");
    for (int i = 10; i < 34; i++) {
      network.append(
          "variable p# { type discrete [2] { ok, bad }; } probability (p# | cause) { (yes) 0.5 0.5; (no) 0.99 0.01; }\n"
              .replace("#", "" + i));
      components.append("p#,ok,#\n".replace("#", "" + i));
    }
    JsonNode plan =
        planIn(
            "1g",
            Files.writeString(folder.resolve("parts.csv"), components),
            "--network",
            Files.writeString(folder.resolve("net.bif"), network));
    assertThat(plan.get("optimal").asBoolean()).isTrue();
    // The parts differ only in cost, so cheapest first is the optimum.
    assertThat(plan.get("expected_cost_given_fault").asDouble())
        .isCloseTo(plan.at("/baselines/cheapest_first").asDouble(), withinPercentage(1e-9));
  }
}
