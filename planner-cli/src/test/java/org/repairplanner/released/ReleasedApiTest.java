package org.repairplanner.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against a release keeps compiling and linking. Never edit a saved listing. */
class ReleasedApiTest {
  @ParameterizedTest
  @MethodSource("org.repairplanner.testing.Releases#folders")
  void nothingReleasedIsGoneOrChanged(Path release) throws Exception {
    List<String> released = Files.readAllLines(release.resolve("api.txt"));
    Set<String> current = Signatures.current();
    assertThat(released).hasSizeGreaterThan(100);
    assertThat(released.stream().filter(line -> !current.contains(line)))
        .as("gone or changed")
        .isEmpty();

    List<String> types = released.stream().map(line -> line.split(" ", 2)[0]).distinct().toList();
    assertThat(
            current.stream()
                .filter(
                    line -> line.contains(" abstract ") && types.contains(line.split(" ", 2)[0])))
        .as("methods that a user's class would now have to implement")
        .isSubsetOf(released);
  }
}
