package org.repairplanner.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.Score;
import org.repairplanner.bench.result.SuiteCsv;

/** {@code compare} on runs from different hosts. The three fixtures are real runs of equal code. */
class CompareHostsTest {
  @TempDir Path folder;

  private static String real(String name) throws IOException {
    return Files.readString(Run.fixture(name + ".csv"));
  }

  private Run compare(String before, String after, String... options) throws IOException {
    List<Object> words = new ArrayList<>(List.of("compare", "--format=csv"));
    words.add(Files.writeString(folder.resolve("old"), before));
    words.add(Files.writeString(folder.resolve("new"), after));
    words.addAll(List.of(options));
    return Run.of(words.toArray());
  }

  /** A saved run whose steady times of one algorithm are multiplied. */
  private static String slowed(String run, String algorithm, double factor) {
    List<Measurement> rows = new ArrayList<>();
    for (Measurement row : ResultFile.parse("run", run.getBytes(UTF_8)).rows()) {
      double own = row.parameter("algorithm").equals(algorithm) ? factor : 1;
      Score steady = Score.ofForks(row.score().forks().stream().map(t -> t * own).toList(), 0.95);
      Map<String, String> facts = new HashMap<>(row.facts());
      facts.put("jvm_args", "[]");
      rows.add(new Measurement(row.id(), row.unit(), row.mean(), steady, facts));
    }
    return new String(SuiteCsv.write(rows), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"host-1, host-2, 1.08", "host-2, host-1, 0.93"})
  void timesCarryToAnotherHostOfOneModel(String first, String second, String factor)
      throws IOException {
    Run equal = compare(real(first), real(second), "--strict").exits(0);
    assertThat(equal.out()).doesNotContain("faster");
    assertThat(equal.out().lines().filter(line -> line.contains("geometric mean of 9")))
        .hasSize(3)
        .allMatch(line -> line.endsWith("unchanged"));
    assertThat(equal.err()).contains(factor + " times as long");
    for (String algorithm : List.of("paper", "gray", "auto")) {
      Run run = compare(real(first), slowed(real(second), algorithm, 1.1)).exits(1);
      assertThat(run.out()).containsPattern(algorithm + ": geometric.*,slower");
      assertThat(run.out().lines().filter(line -> line.endsWith("slower")))
          .allMatch(line -> line.contains(algorithm));
    }
  }

  @Test
  void anyClockRateIsDividedOut() throws IOException {
    Random random = new Random(1);
    for (long seed = 1; seed <= 20; seed++) {
      SavedRun run = new SavedRun(seed).onHost(random.nextDouble(0.7, 1.4));
      compare(new SavedRun(0).csv(), run.csv(), "--strict").exits(0);
      compare(new SavedRun(0).csv(), run.slower("gray", 1.1).csv()).exits(1);
    }
  }

  @Test
  void anotherModelGetsNoVerdictOnTimeButThePairedCommand() throws IOException {
    Run run = compare(real("host-1"), real("busy-other-cpu")).exits(0);
    assertThat(run.out().lines().skip(1))
        .hasSize(30)
        .allMatch(line -> line.endsWith(",,,inconclusive"));
    assertThat(run.err())
        .contains("different CPU models", "scripts/bench ab d13bec522095 0b96734af3a2\n");
    compare(real("host-1"), real("busy-other-cpu"), "--strict").exits(3);
    assertThat(
            compare(real("host-1").replace("d13bec522095", "$(x)"), real("busy-other-cpu")).err())
        .contains("bench ab OLD_COMMIT 0b9");
  }

  @Test
  void bytesAreJudgedOnAnyCpuButOnlyOnOneJvm() throws IOException {
    String grown = real("busy-other-cpu").replace(",1584,", ",3000,");
    assertThat(compare(real("host-1"), grown, "--strict").exits(1).out()).contains("1.894,,,grew");
    compare(real("host-1"), grown.replace("17.0.15", "17.0.16")).exits(1);
    assertThat(compare(real("host-1"), grown.replace("17.0.15", "25.0.1")).exits(0).err())
        .contains("bytes allocated differ");
  }

  @Test
  void aDisturbedRunGetsNoVerdictWhicheverComesFirst() throws IOException {
    String quiet = new SavedRun(0).csv();
    SavedRun busy = new SavedRun(1).slower("", 1.6);
    busy.contention *= 1.1;
    assertThat(compare(quiet, busy.csv()).exits(0).err()).contains("new:2: ", "busier", "bench ab");
    assertThat(compare(busy.csv(), quiet, "--strict").exits(3).out()).doesNotContain("faster");
    String flagged = real("busy-other-cpu");
    compare(flagged, slowed(flagged, "auto", 2), "--strict").exits(3);
  }

  @Test
  void oneDisturbedCellLeavesTheOthersTheirVerdicts() throws IOException {
    String run = new SavedRun(1).slower("paper,uniform,3,3", 2).csv().replaceFirst("yes", "no");
    assertThat(compare(new SavedRun(0).csv(), run, "--strict").exits(3).out())
        .containsPattern("paper: geometric mean of 8 cells,.*,unchanged");
  }

  @Test
  void anArchitectureIsNoModel() throws IOException {
    SavedRun first = new SavedRun(0);
    SavedRun second = new SavedRun(1).onHost(1.1).slower("auto", 1.5);
    first.cpu = "amd64";
    second.cpu = "amd64";
    assertThat(compare(first.csv(), second.csv(), "--strict").exits(3).err())
        .contains("does not say which CPU model", "yardsticks differ");
  }

  @Test
  void strictFailsOnAnUnknownErrorOrALostCellAndNotOnANewOne() throws IOException {
    compare(real("no-error-old"), real("no-error-new")).exits(0);
    compare(real("no-error-old"), real("no-error-new"), "--strict").exits(3);
    String whole = real("host-1");
    String part = whole.lines().limit(20).collect(Collectors.joining("\n"));
    compare(whole, part, "--strict").exits(3);
    compare(part, whole, "--strict").exits(0);
  }
}
