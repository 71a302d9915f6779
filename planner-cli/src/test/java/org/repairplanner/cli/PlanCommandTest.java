package org.repairplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.generator.Profile;
import org.repairplanner.generator.SystemGenerator;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import picocli.CommandLine;

class PlanCommandTest {
  private static final String HEADER = "id,parent,replace_cost,inspect_cost,failure_probability\n";

  @TempDir Path folder;

  static Stream<String> references() throws IOException {
    return Files.readAllLines(Run.CASES.resolve("expected.csv")).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesTheReferenceAnswers(String line) throws IOException {
    String[] cells = line.split(",", -1);
    Object option = cells[1].isEmpty() ? "--threads=2" : "--network=" + Run.CASES.resolve(cells[1]);
    Run run = Run.of("plan", Run.CASES.resolve(cells[0]), "--format", "json", option);
    JsonNode plan = run.json();
    assertThat(run.err()).isEmpty();
    assertThat(plan.get("optimal").asBoolean()).isTrue();
    assertThat(plan.get("failure_probability").asDouble())
        .isCloseTo(Double.parseDouble(cells[2]), withinPercentage(1e-7));
    assertThat(plan.get("expected_cost_given_fault").asDouble())
        .isCloseTo(Double.parseDouble(cells[3]), withinPercentage(1e-7));
    assertThat(plan.at("/assemblies/0/cost_given_fault"))
        .isEqualTo(plan.get("expected_cost_given_fault"));
    if (!cells[4].isEmpty()) {
      assertThat(
              Run.of("plan", Run.CASES.resolve(cells[0]), "--format=json", "--deduce")
                  .json()
                  .get("expected_cost_given_fault")
                  .asDouble())
          .isCloseTo(Double.parseDouble(cells[4]), withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a,b,1,1, / b,a,1,1,|2|cycle",
        "a,,1,1,0.1 / b,x,1,1,0.1|3|unknown parent 'x'",
        "a,,1,1,0.1 / a,,1,1,0.1|3|duplicate id 'a'",
        "a,,-1,1,0.1|2|'-1' in column 'replace_cost' is negative",
        "a,,1,NaN,0.1|2|'NaN' in column 'inspect_cost' is not a number",
        "a,,1,1,Infinity|2|not a number",
        "a,,1e999,1,0.1|2|too large",
        "a,,1e31,1,0.1|2|over 1e30",
        "a,,1f,1,0.1|2|not a number",
        "a,,1,1,1.5|2|outside [0, 1]",
        "r,,,, /  / a,r,,,0.1|4|neither replaced nor inspected",
        "a,,1,1,|2|no failure probability",
        ",,1,1,0.1|2|blank",
        "a,,1,1,0,1|2|6 cells",
        "a,,1,1,0.1 / \"b,,1,1,0.1|3|quote",
        "a,,$1,€1,0.1|2|another currency",
      })
  void badInputNamesFileLineAndCause(String rows, int line, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.csv"), HEADER + rows.replace(" / ", "\n"));
    Run.of("plan", file).failsWith("bad.csv:" + line + ": ", cause);
  }

  @Test
  void badFilesAndOptionsAreRefused() throws IOException {
    Path turbine = Run.EXAMPLES.resolve("turbine.csv");
    Run.of("plan", folder.resolve("none.csv")).failsWith("none.csv: no such file");
    Run.of("plan", folder).failsWith("is a folder");
    Run.withInput("", "plan", "-").failsWith("empty");
    Run.withInput(HEADER, "plan", "-").failsWith(":1: there are no rows");
    Run.withInput("x,y\n1,2\n", "plan", "-").failsWith(":1: no header found");
    Run.withInput(HEADER + "\"" + "x".repeat(2_000_000), "plan", "-").failsWith(":2: ", "limit");
    Run.of("plan", Files.write(folder.resolve("noise"), new byte[] {0, 0, 0, 1, 7, 0, 0, 0}))
        .failsWith("not a text file");
    Run.of("plan", turbine, "--threads", 0).failsWith("at least 1");
    Run.of("plan", turbine, "--format", "pdf").failsWith("--format");
    Run.of("plan", turbine, "--column", "price=x").failsWith("no column 'price'");
    Run.of("plan", turbine, "--column", "name=x").failsWith("names no column");
    Run.of("plan", Run.CASES.resolve("wide-44.csv"), "--algorithm", "gray")
        .failsWith("wide-44.csv:2: ", "44 children", "use auto");
    Run.of("generate", "--branching", 10, "--depth", 30, "--seed", 1).failsWith("limit");
    Run.of().failsWith("subcommand");
  }

  @Test
  void aFailedRunLeavesTheOutputAsItWas() throws IOException {
    Path output = Files.writeString(folder.resolve("plan.txt"), "earlier");
    Run.withInput("nonsense", "plan", "-", "--output", output).failsWith("no header");
    Run.of("plan", output, "--output", output).failsWith("is an input");
    assertThat(output).hasContent("earlier");
    assertThat(Run.of("plan", Run.EXAMPLES.resolve("turbine.csv"), "--output", output).success())
        .isEmpty();
    assertThat(Files.readString(output)).contains("Procedure 1: 3.5 MW wind turbine");
    assertThat(folder.toFile().list()).containsExactly("plan.txt");
  }

  @Test
  void aGeneratedFileHoldsTheGeneratorsSystemToTheBit() throws IOException {
    String csv =
        Run.of(
                "generate",
                "--branching",
                4,
                "--depth",
                4,
                "--seed",
                9,
                "--profile",
                "scaled",
                "--ragged")
            .success();
    Plan direct =
        Planner.create()
            .plan(SystemGenerator.of(4, 4, Profile.SCALED).withRagged(true).generate(9));
    JsonNode plan = Run.withInput(csv, "plan", "-", "--format", "json").json();
    assertThat(plan.get("expected_cost_given_fault").asDouble())
        .isEqualTo(direct.expectedCostGivenFault());
    assertThat(plan.get("assemblies")).hasSize(direct.system().assemblyCount());
  }

  @Test
  void theTextSaysHowFarAnUnprovenPlanCanBeFromOptimal() throws IOException {
    Path file = Run.CASES.resolve("wide-256-near-ties.csv");
    assertThat(Run.of("plan", file, "--work-limit", "0").success())
        .contains("Not proven optimal: no plan costs less than")
        .doesNotContain("(proven");
    JsonNode plan = Run.of("plan", file, "--work-limit", "1e3", "--format", "json").json();
    assertThat(plan.get("optimal").asBoolean()).isFalse();
    assertThat(7025.314669564)
        .isBetween(
            plan.get("lower_bound").asDouble(),
            plan.get("expected_cost_given_fault").asDouble() + 1e-8);
  }

  @Test
  void theTextMentionsDeductionOnlyWhenItIsCheaper() {
    assertThat(Run.of("plan", Run.CASES.resolve("tree-3x3.csv")).success())
        .contains("With --deduce", "200.01");
    assertThat(Run.of("plan", Run.CASES.resolve("flat-6.csv")).success())
        .doesNotContain("--deduce");
    assertThat(Run.of("plan", Run.CASES.resolve("tree-3x3.csv"), "--deduce").success())
        .contains("The last suspect is")
        .doesNotContain("--deduce");
  }

  @Test
  void aSystemThatCannotFailCostsNothing() throws IOException {
    String input = HEADER + "a,,5,1,0\nb,,5,1,0\n";
    assertThat(Run.withInput(input, "plan", "-").success()).contains("cannot fail");
    assertThat(
            Run.withInput(input, "plan", "-", "--format=json")
                .json()
                .get("expected_cost_given_fault")
                .asDouble())
        .isZero();
    Run.withInput(input, "simulate", "-").failsWith("cannot fail");
  }

  @Test
  void aSingleFaultIsSoughtInOrderOfCostOverProbability() throws IOException {
    // Independent faults would put b first: 5 · 0.5/0.5 is less than 0.9 · 0.9/0.1.
    JsonNode plan =
        Run.withInput(
                "id,replace_cost,failure_probability\nb,5,0.5\na,0.9,0.1\n",
                "plan",
                "-",
                "--single-fault",
                "--format=json")
            .json();
    assertThat(plan.at("/assemblies/0/steps").findValuesAsText("id")).containsExactly("a", "b");
    assertThat(plan.get("expected_cost_given_fault").asDouble())
        .isCloseTo(0.9 + 5 * 5 / 6.0, withinPercentage(1e-10));
    assertThat(plan.at("/baselines/file_order").asDouble())
        .isCloseTo(5 + 0.9 / 6, withinPercentage(1e-10));
  }

  @Test
  void whatAFlatModelCannotDoIsRefusedByName() {
    Path rack = Run.EXAMPLES.resolve("rack.csv");
    Path network = Run.EXAMPLES.resolve("rack.bif");
    Run.of("plan", Run.CASES.resolve("flat-6.csv"), "--single-fault")
        .failsWith("flat-6.csv:2: ", "inspect_cost");
    Run.of("plan", Run.CASES.resolve("tree-3x3.csv"), "--single-fault")
        .failsWith("hierarchy", "parent");
    Run.withInput(
            "id,replace_cost,failure_probability,quantity\na,1,0.1,2\n",
            "plan",
            "-",
            "--single-fault")
        .failsWith("quantity");
    for (String option :
        List.of("--deduce", "--algorithm=gray", "--threads=2", "--single-fault", "--period=1y")) {
      Run.of("plan", rack, "--network", network, option)
          .failsWith("--network does not support " + option.replaceAll("=.*", ""));
    }
    Run.withInput(
            "id,ok_state,replace_cost,inspect_cost\nfan,running,1,1\n",
            "plan",
            "-",
            "--network",
            network)
        .failsWith(":2: ", "inspect_cost");
    Run.withInput("id,ok_state,replace_cost\nfan,ok,1\n", "plan", "-", "--network", network)
        .failsWith(":2: unknown state 'ok'", "running, slow");
    Run.withInput("id,ok_state,replace_cost\npump,ok,1\n", "plan", "-", "--network", network)
        .failsWith(":2: unknown variable 'pump'");
    Run.of("plan", rack).failsWith("--network");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "check"})
  void aCommandThatIsBuiltAloneHasTheHelpOfTheWholeTree(String name) {
    assertThat(Run.of(name, "--help").success())
        .isEqualTo(
            new CommandLine(RepairPlan.class)
                .setHelpFactory(new GroupedHelp())
                .getSubcommands()
                .get(name)
                .getUsageMessage());
    assertThat(Run.of(name, "--version").success()).isEqualTo(Run.of("--version").success());
  }
}
