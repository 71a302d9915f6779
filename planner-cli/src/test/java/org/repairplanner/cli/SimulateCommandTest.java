package org.repairplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "tree-3x3",
        "tree-rare-faults",
        "tree-frequent-faults",
        "tree-edge-values",
        "wide-copies"
      })
  void theSimulatedMeanIsNearTheComputedCost(String name) throws IOException {
    for (String option : List.of("--threads=1", "--deduce")) {
      JsonNode result =
          Run.of(
                  "simulate",
                  Run.CASES.resolve(name + ".csv"),
                  "--format=json",
                  "--trials=40000",
                  option)
              .json();
      double computed = result.get("expected_cost_given_fault").asDouble();
      double width = result.get("mean_high").asDouble() - result.get("mean_low").asDouble();
      assertThat(result.get("mean").asDouble()).isCloseTo(computed, within(width));
      assertThat(width).isLessThan(0.03 * computed);
    }
  }

  @Test
  void percentilesAreCostsThatOccur() throws IOException {
    // Given a rare fault, 9 repairs in 10 end after a, and the rest go on to b.
    JsonNode result =
        Run.withInput(
                "id,replace_cost,failure_probability\na,1,9e-14\nb,10,1e-14\n",
                "simulate",
                "-",
                "--format=json")
            .json();
    assertThat(result.get("median").asDouble()).isEqualTo(1);
    assertThat(result.get("percentile_95").asDouble()).isEqualTo(11);
  }

  @Test
  void theSeedDecidesTheResult() {
    Function<Integer, String> run =
        seed ->
            Run.of("simulate", Run.EXAMPLES.resolve("turbine.csv"), "--trials=500", "--seed", seed)
                .success()
                .replaceAll("seed \\d", "");
    assertThat(run.apply(1)).isEqualTo(run.apply(1)).isNotEqualTo(run.apply(2));
  }

  @Test
  void aBillionFaultsAreRefusedAtOnce() {
    Run.withInput(
            "id,replace_cost,failure_probability,quantity\na,1,0.5,1000000000\n", "simulate", "-")
        .failsWith("limit");
  }
}
