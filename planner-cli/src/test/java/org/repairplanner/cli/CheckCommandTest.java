package org.repairplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final Path BOM = Run.EXAMPLES.resolve("pump-skid-bom.csv");
  private static final Path PARTS = Run.EXAMPLES.resolve("pump-skid-parts.csv");

  @TempDir Path folder;

  @Test
  void idsThatLookLikeFormulasAreGuardedAndComeBackUnchanged() throws IOException {
    String system =
        "id,parent,replace_cost,inspect_cost,failure_probability\n=psu,,,,\n+5V,=psu,10,1,0.1\n-12V,=psu,20,1,0.1\n''@a,=psu,9,1,0.1\n'b,=psu,9,1,0.1\n";
    String clean = Run.withInput(system, "check", "-", "--format=csv").success();
    assertThat(clean).contains("'+5V,'=psu", "''@a");
    assertThat(Run.withInput(clean, "check", "-", "--format=csv").success()).isEqualTo(clean);
    assertThat(Run.withInput(clean, "plan", "-", "--format=json").json().findValuesAsText("id"))
        .containsExactlyInAnyOrder("=psu", "+5V", "-12V", "'@a", "'b");
  }

  @Test
  void theTreeShowsEachValueAndItsSource() {
    assertThat(
            Run.of(
                    "check",
                    BOM,
                    "--parts",
                    PARTS,
                    "--column=replace_cost=Fitted price",
                    "--period=90d",
                    "--default=repair_cost=50%",
                    "--bulk-by-unit")
                .success())
        .contains(
            "9 parts in 4 assemblies",
            "    7        2 × Ball bearing 6205 [BE-6205]: replace 140 (pump-skid-parts.csv:4), inspect 25 (pump-skid-parts.csv:4), repair 70 (default), probability 0.03536 (pump-skid-parts.csv:4, 'MTBF (hours)')",
            "(12.5 M): replace 1500 (pump-skid-parts.csv:11, times the amount)",
            "Notes:")
        .doesNotContain("Warnings:");
  }

  @Test
  void anIncompleteFileIsShownUnlessStrict() {
    assertThat(Run.of("check", BOM).success())
        .contains(
            "Pump set [PU-200]: looked through",
            "Impeller [IM-230]: LACKS a replace cost and failure data",
            "Warnings:",
            "8 parts lack data");
    assertThat(Run.of("check", BOM, "--parts", PARTS).success())
        .contains("Warnings:", "--period 1y");
    Run.of("check", BOM, "--strict").failsWith("lack data");
    Run.withInput("id,cost\na,x\nb,y\n", "check", "-").failsWith(":2: 'x'", ":3: 'y'");
  }

  @Test
  void theTableToFillInCompletesTheFile() throws IOException {
    String bom = "Level,Part,Name,Cost\n0,R,,\n1,-A,=1+1,5\n1,B,,\n2,-A,,5\n2,C,,\n";
    String table = Run.withInput(bom, "check", "-", "--format=parts").success();
    assertThat(table)
        .isEqualTo(
            "part_number,name,replace_cost,inspect_cost,repair_cost,failure_probability\n'-A,'=1+1,5.0,,,\nC,,,,,\n");
    Path filled =
        Files.writeString(
            folder.resolve("parts.csv"),
            table.replace("5.0,,,", "5.0,,,0.5").replace("C,,,,,", "C,,2,,,0.5"));
    assertThat(
            Run.withInput(bom, "plan", "-", "--parts", filled, "--strict", "--format=json")
                .json()
                .get("failure_probability")
                .asDouble())
        .isEqualTo(0.875);
    assertThat(Run.withInput(bom, "check", "-", "--parts", filled, "--format=parts").success())
        .hasLineCount(1);
  }

  static Stream<Path> exports() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../planner-io/src/test/resources/systems"))) {
      return Stream.concat(
          files.filter(file -> !file.toString().endsWith("-parts.csv")).sorted(),
          Stream.of(BOM, Run.CASES.resolve("cuts-4.csv")))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("exports")
  void theCsvNeedsNoOptionToGiveTheSamePlan(Path file) {
    Function<String, Run> withOptions =
        command ->
            Run.of(
                Stream.concat(
                        Arrays.stream(command.split(" ", -1)),
                        Stream.of(
                            file,
                            "--period=1y",
                            "--mtbf-unit=hours",
                            "--zero-as-blank",
                            "--bulk-by-unit",
                            "--default=replace_cost=7",
                            "--default=inspect_cost=10%",
                            "--default=failure_probability=1%"))
                    .toArray());
    Run clean =
        Run.withInput(
            withOptions.apply("check --format=csv").success(),
            "plan",
            "-",
            "--format=json",
            "--reach-inside",
            "--strict");
    assertThat(clean.success())
        .isEqualTo(withOptions.apply("plan --format=json --reach-inside").success());
  }

  @Test
  void aDeepTreeIsNotIndentedWithoutEnd() {
    String chain =
        IntStream.range(0, 2000)
            .mapToObj(level -> level + ",p\u001b" + level + "\n")
            .collect(Collectors.joining("", "Level,Part\n", ""));
    assertThat(Run.withInput(chain, "check", "-").success())
        .contains("(level 1999) 1 × p 1999")
        .hasSizeLessThan(300_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "check", "analyze"})
  void csvKeepsAnEscapeOnlyInAFile(String command) throws IOException {
    String system =
        "id,name,replace_cost,failure_probability\na,\"x\033[2J\u009b\ry\",1,0.1\nb,,2,0.1\n";
    Path saved = folder.resolve("out.csv");

    Run shown = Run.withInput(system, command, "-", "--format=csv");
    Run.withInput(system, command, "-", "--format=csv", "-o", saved).success();

    assertThat(shown.success()).contains("x [2J  y");
    assertThat(shown.err()).contains("-o FILE keeps them");
    assertThat(Files.readString(saved)).contains("x\033[2J\u009b\ry");
  }

  @Test
  void aMappingThatItWritesIsTakenBack(@TempDir Path saved) throws IOException {
    String export = "Part,Price,Pack,Probability\nA,90,10,0.1\n";
    String mapping = Run.withInput(export, "check", "-", "--format=mapping").success();
    Path corrected =
        Files.writeString(
            saved.resolve("mapping.csv"), mapping.replace("Pack,ignore", "Pack,price_unit"));
    assertThat(
            Run.withInput(export, "check", "-", "--strict", "--format=csv", "--mapping", corrected)
                .success())
        .contains("A,,9.0,");
  }
}
