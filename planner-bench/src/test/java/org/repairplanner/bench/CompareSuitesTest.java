package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code compare} on our own files. */
class CompareSuitesTest {
  @TempDir Path folder;

  private Run compare(String before, String after) throws IOException {
    return Run.of(
        "compare",
        Files.writeString(folder.resolve("old"), before),
        Files.writeString(folder.resolve("new"), after),
        "--format=csv");
  }

  private Run compareWith(SavedRun after) throws IOException {
    return compare(new SavedRun(0).csv(), after.csv());
  }

  @Test
  void steadyTimesShowATenthInOneAlgorithmAndAThirdInOneCell() throws IOException {
    for (long seed = 1; seed <= 20; seed++) {
      assertThat(compareWith(new SavedRun(seed)).exits(0).out()).doesNotContain("faster");
      assertThat(compareWith(new SavedRun(seed).slower("auto", 1.1)).exits(1).out())
          .containsPattern("auto: geometric mean of 9 cells,.*,slower")
          .containsPattern("paper: geometric mean of 9 cells,.*,unchanged");
      assertThat(compareWith(new SavedRun(seed).slower("gray,uniform,4,4", 1.3)).exits(1).out())
          .containsPattern("gray profile=uniform branching=4 depth=4 .*,slower");
    }
  }

  @Test
  void moreBytesAreARegressionAndFewerAreNot() throws IOException {
    SavedRun run = new SavedRun(1);
    run.bytes = 480;
    assertThat(compareWith(run).exits(1).out())
        .contains("bytes allocated,400,480,B/op,1.200,,,grew");
    run.bytes = 200;
    assertThat(compareWith(run).exits(0).out()).contains("shrank");
    run.bytes = 408;
    assertThat(compareWith(run).exits(0).out()).doesNotContain("bytes");
  }

  @Test
  void aFileOfTheFirstReleaseIsComparedByMeans() throws IOException {
    Run run = compare(SavedRun.released(), new SavedRun(1).csv());
    assertThat(run.out()).contains("depth=3 threads=1,0.004421,1.");
    assertThat(run.out().lines().filter(line -> line.contains(",ms/op,"))).hasSize(27 + 3);
    assertThat(run.err()).contains("old has no steady times, so means are compared");
    assertThat(compare(SavedRun.released(), SavedRun.released()).exits(0).err()).isEmpty();
  }

  @Test
  void wholeNumbersMayComeBackFromASpreadsheetInThousands() throws IOException {
    SavedRun run = new SavedRun(1);
    run.bytes = 22_008;
    String saved = run.csv();
    Run grouped = compare(saved, saved.replace(",22008,20000.0,", ",\"22,008\",20.000,")).exits(0);
    assertThat(grouped.out()).isEqualTo(compare(saved, saved).out());
    assertThat(grouped.err()).isEmpty();
  }

  @Test
  void doubtsAndDamageAreReported() throws IOException {
    SavedRun run = new SavedRun(1);
    run.settled = "no";
    assertThat(compareWith(run).err()).contains("new:2: plan algorithm=paper", "never settled");
    String whole = new SavedRun(1).csv();
    compare(whole, whole.substring(0, whole.length() - 2)).failsWith("new:28:", "cut short");
    assertThat(compare(whole, whole.replaceFirst(",27,1\\.", ",27,7.")).err())
        .contains("mean_ms is not the mean of samples_ms");
  }

  @Test
  void inheritedFlagsMakeTwoRunsUnlike() throws IOException {
    String older = new SavedRun(1).csv();
    String flagged =
        older.replace("settled\n", "settled,jvm_args\n").replace("yes\n", "yes,[-XX:UseAVX=2]\n");
    assertThat(compare(older, flagged).err())
        .contains("the JVM arguments differ: [] against [-XX:UseAVX=2]");
    assertThat(compare(older, flagged.replace("-XX:UseAVX=2", "")).err()).isEmpty();
    compare(older, flagged.substring(0, flagged.length() - 3)).failsWith("new:28:", "cut short");
  }
}
