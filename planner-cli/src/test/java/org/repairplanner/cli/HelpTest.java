package org.repairplanner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class HelpTest {
  @ParameterizedTest
  @CsvSource({"No space left on device, 2", "Broken pipe, 0"})
  void lostOutputIsAFailureUnlessItsReaderLeft(String cause, int status) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    for (String command :
        List.of("--help", "plan --help", "--version", "plan ../examples/lamp.csv")) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      assertThat(RepairPlan.run(InputStream.nullInputStream(), full, err, command.split(" ", -1)))
          .as(command)
          .isEqualTo(status);
      assertThat(err.toString(UTF_8))
          .isEqualTo(
              status == 0
                  ? ""
                  : "repair-plan: standard output: cannot be written: " + cause + "\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "check", "simulate", "generate"})
  void everyOptionIsInAGroup(String command) {
    String help = Run.of(command, "--help").success();
    CommandSpec spec =
        new CommandLine(RepairPlan.class).getSubcommands().get(command).getCommandSpec();
    assertThat(help)
        .contains(spec.optionsMap().keySet())
        .contains("Exit status")
        .doesNotContain("${");
    assertThat(spec.options())
        .filteredOn(option -> option.order() < 0)
        .extracting(option -> option.longestName())
        .containsExactlyInAnyOrder("--help", "--version");
  }

  @Test
  void plansHelpGoesByWhatTheUserIsDoing() {
    assertThat(Run.of("plan", "--help").success())
        .containsSubsequence(
            "To choose the output:",
            "text, json, csv, dot, html",
            "To allow a cheaper kind of plan:",
            "--reach-inside",
            "To supply costs",
            "--period",
            "Examples:",
            "repair-plan plan turbine.csv",
            "repair-plan plan bom.xlsx");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({"sim, simulate", "plan --reach, --reach-inside", "plan --format js, json"})
  void bashCompletes(String typed, String completed, @TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("script"), Run.of("completion").success());
    String tab =
        """
        source "$0"; COMP_WORDS=(repair-plan $1) COMP_LINE="repair-plan $1"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_repair-plan; echo "${COMPREPLY[@]}"
        """;
    Process bash = new ProcessBuilder("bash", "-c", tab, script.toString(), typed).start();
    assertThat(bash.inputReader(UTF_8).readLine()).isEqualTo(completed);
  }
}
