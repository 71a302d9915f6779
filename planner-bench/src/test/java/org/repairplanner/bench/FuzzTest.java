package org.repairplanner.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.testing.Mutations;

/** Damaged results end in a verdict, a chart or an error. */
class FuzzTest {
  /** Drawing is slow, so only every so many mutants are plotted. */
  private static final int PLOTTED = 12;

  @TempDir Path folder;

  private void fuzz(Path original) throws IOException {
    byte[] fixture = Files.readAllBytes(original);
    for (long seed = 0; seed < Mutations.COUNT; seed++) {
      Path mutant = Files.write(folder.resolve("mutant"), Mutations.of(fixture, seed));
      check(Mutations.ending(seed, () -> Run.of("compare", original, mutant)), seed);
      if (seed % PLOTTED == 0) {
        check(Mutations.ending(seed, () -> Run.of("plot", mutant, "--out", folder)), seed);
      }
    }
  }

  private static void check(Run run, long seed) {
    assertThat(run.err())
        .as("seed %d", seed)
        .doesNotContainPattern("(?m)^bench: \\w+(Exception|Error)");
    if (run.status() == 2) {
      assertThat(run.err()).as("seed %d", seed).containsPattern("(?m)^bench: (?!warning).*mutant");
    } else {
      assertThat(run.out()).as("seed %d", seed).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"unnamed-flags.csv", "threads.csv", "big-error.json", "batch-old.json"})
  void jmhsFiles(String name) throws IOException {
    fuzz(Run.fixture(name));
  }

  @Test
  void ourFiles() throws IOException {
    List<String> rows = new SavedRun(1).csv().lines().limit(7).toList();
    fuzz(Files.write(folder.resolve("ours.csv"), rows));
  }

  @Test
  void aFilePastTheLimitIsRefusedUnread() throws IOException {
    Path big = folder.resolve("big");
    try (RandomAccessFile file = new RandomAccessFile(big.toFile(), "rw")) {
      file.setLength((256L << 20) + 1);
    }
    Run.of("compare", big, big).failsWith("limit of 256 MB");
  }

  @Test
  void aPairedSeries() throws IOException {
    byte[] fixture =
        """
        commit,reference,cell,ratio,low,high,cpu,format
        a1,r1,auto/ties/5/5,1.01,0.99,1.03,A,1
        b2,r1,auto/ties/5/5,1.31,1.29,1.33,A,1
        b2,r2,auto/ties/5/5,0.5,0.49,0.51,B,1
        """
            .getBytes(UTF_8);
    for (long seed = 0; seed < Mutations.COUNT; seed += PLOTTED) {
      Path mutant = Files.write(folder.resolve("mutant"), Mutations.of(fixture, seed));
      check(Mutations.ending(seed, () -> Run.of("plot", mutant, "--out", folder)), seed);
    }
  }
}
