package org.repairplanner.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.testing.Mutations;

/** Damaged files end in a plan or in an error that names the file. */
class FuzzTest {
  private static final Path RESOURCES = Path.of("../planner-io/src/test/resources");

  private static final Set<String> NO_NUMBERS =
      Set.of("id", "action", "path", "optimal", "reach_inside", "deduce");

  @TempDir Path folder;

  /** The fields, at any depth, that should hold a cost, a count or a probability, and do not. */
  private static Stream<String> badNumbers(String name, JsonNode node) {
    if (node.isObject()) {
      return node.propertyStream().flatMap(field -> badNumbers(field.getKey(), field.getValue()));
    }
    if (node.isArray()) {
      return node.valueStream().flatMap(element -> badNumbers(name, element));
    }
    double most = name.endsWith("probability") ? 1 : Double.MAX_VALUE;
    boolean valid =
        NO_NUMBERS.contains(name)
            || (node.isNumber() && node.doubleValue() >= 0 && node.doubleValue() <= most);
    return valid ? Stream.empty() : Stream.of(name + ": " + node);
  }

  @Test
  void aBadNumberIsSeenInAnyField() throws IOException {
    String plan =
        """
        {"baselines": {"last": "NaN"}, "assemblies": [{"id": "NaN", "failure_probability": 1.5,
         "cost": 1e999, "steps": [{"count": -1}, {"count": 2}]}]}
        """;
    assertThat(badNumbers("", new ObjectMapper().readTree(plan)))
        .map(fault -> fault.replaceAll(":.*", ""))
        .containsExactly("last", "failure_probability", "cost", "count");
  }

  private void fuzz(byte[] fixture, Function<Path, Run> command) throws IOException {
    Path file = Files.write(folder.resolve("mutant"), fixture);
    command.apply(file).success();
    for (long seed = 0; seed < Mutations.COUNT; seed++) {
      byte[] mutant = Mutations.of(fixture, seed);
      Run run = Mutations.ending(seed, () -> command.apply(Files.write(file, mutant)));
      String context = "seed " + seed + ": " + run.err() + new String(mutant, ISO_8859_1);
      assertThat(run.err())
          .as("%s", context)
          .doesNotContain("internal error", "Exception", "out of memory");
      if (run.status() == 0) {
        assertThat(badNumbers("", run.json())).as("%s", context).isEmpty();
      } else {
        assertThat(run.status()).as("%s", context).isEqualTo(2);
        assertThat(run.err())
            .as("%s", context)
            .containsPattern("(?m)^repair-plan: (?!note)\\S*(mutant|\\.csv)(:\\d+)?: \\S");
      }
    }
  }

  private static byte[] example(String name) throws IOException {
    return Files.readAllBytes(Run.EXAMPLES.resolve(name));
  }

  private static Run plan(Object... arguments) {
    return Run.of(
        Stream.concat(
                Stream.of("plan", "--format=json", "--work-limit=1e6"), Arrays.stream(arguments))
            .toArray());
  }

  @Test
  void systemFiles() throws IOException {
    fuzz(example("turbine.csv"), file -> plan(file, "--deduce"));
  }

  @Test
  void billsOfMaterialsAndPartsTables() throws IOException {
    Path bom = Run.EXAMPLES.resolve("pump-skid-bom.csv");
    String price = "--column=replace_cost=Fitted price";
    Path parts = Run.EXAMPLES.resolve("pump-skid-parts.csv");
    fuzz(example("pump-skid-bom.csv"), file -> plan(file, "--parts", parts, price, "--period=1y"));
    fuzz(example("pump-skid-parts.csv"), file -> plan(bom, "--parts", file, price, "--period=1y"));
  }

  @Test
  void numbersAsPeopleWriteThem() throws IOException {
    String table =
        """
        id;replace_cost;inspect_cost;probability;MTBF;qty
        a;$1,024.99;12.5;4.1%;;2 pcs
        b;1 024,99 $;1.024,5;;5000 h;1e2
        c;USD 1'000.25;n/a;1E-6;;0,5 m
        """;
    fuzz(table.getBytes(ISO_8859_1), file -> plan(file, "--period=1y"));
  }

  @Test
  void bif() throws IOException {
    fuzz(example("rack.bif"), file -> plan(Run.EXAMPLES.resolve("rack.csv"), "--network", file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"three.net", "three.xml"})
  void huginAndXmlBif(String name) throws IOException {
    Path components =
        Files.writeString(folder.resolve("parts.csv"), "id,ok_state,replace_cost\nc,ok,1\nb,x,2\n");
    fuzz(Files.readAllBytes(RESOURCES.resolve(name)), file -> plan(components, "--network", file));
  }
}
