package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.repairplanner.bench.ab.TrackRun;
import org.repairplanner.bench.result.TrackingFile;

@DisabledOnOs(OS.WINDOWS)
class TrackTest {
  private static final String CELL = "--cells=auto/ties/5/5";

  private ScriptedRevisions revisions;
  private String reference;
  private Path file;

  @BeforeEach
  void commitTheReference(@TempDir Path root) throws IOException {
    revisions = new ScriptedRevisions(root);
    reference = revisions.commit("7 2.0");
    file = root.resolve(TrackingFile.DEFAULT_PATH);
  }

  @AfterEach
  void forgetTheRepository() {
    revisions.close();
  }

  private Run track(String range) {
    return Run.of("track", range, "--reference", reference, CELL);
  }

  @Test
  void aRangeGoesOnFromTheRowsThatTheFileHas() throws IOException {
    String done = revisions.commit("7 9.0");
    revisions.commitUnbuildable("[ERROR] cannot find symbol");
    String slower = revisions.commit("7 3.0");
    revisions.repository.write(
        TrackingFile.DEFAULT_PATH,
        "cell;commit;reference;ratio;low;high;remark\nauto/ties/5/5;%s;%s;1,01;1;1,02;mine\n"
            .formatted(done.substring(0, 7), reference));

    assertThat(track(reference + "..HEAD").exits(0).err()).contains("does not build");
    List<TrackingFile.Row> rows = TrackingFile.readOrStart(file).rows();
    assertThat(rows).extracting(row -> row.number("ratio")).containsExactly(1.01, 1.5);
    assertThat(rows.get(0).text("remark")).isEqualTo("mine");
    assertThat(rows.get(1).columns())
        .containsAllEntriesOf(
            Map.of(
                "commit",
                slower,
                "reference",
                reference,
                "pairs",
                "6",
                "kernel",
                "scalar",
                "bytes",
                "400"));
    assertThat(rows.get(1).text("cpu")).isNotEmpty();

    String saved = Files.readString(file);
    assertThat(track("HEAD").exits(0).out()).contains("already has every row");
    assertThat(file).hasContent(saved);
  }

  @Test
  void otherFlagsAreAnotherRow() throws IOException {
    revisions.commit("7 3.0");
    for (String option : List.of("--scalar", "--forks=6", "--jvm-arg=-Xss2m", "--scalar")) {
      Run.of("track", "HEAD", "--reference", reference, CELL, option).exits(0);
    }
    assertThat(TrackingFile.readOrStart(file).rows())
        .extracting(row -> row.text("jvm_args").replaceAll(".*(--scalar|-Xss2m).*|.*", "$1"))
        .containsExactly("--scalar", "", "-Xss2m");
  }

  @Test
  void pairsAreAddedUntilTheIntervalIsNarrow() throws IOException {
    // The first fork is odd, and it takes more than six pairs to set one aside.
    track(revisions.commit("7 2.0 2.6" + " 2.0".repeat(20))).exits(0);
    TrackingFile.Row row = TrackingFile.readOrStart(file).rows().get(0);
    assertThat(row.number("pairs")).isGreaterThan(TrackRun.DEFAULT_PAIRS);
    assertThat(row.number("high") / row.number("low")).isLessThanOrEqualTo(1.08);
  }

  @Test
  void whatCannotBeMeasuredFailsAndLeavesTheFileAlone() throws IOException {
    track("HEAD..HEAD").failsWith("no commit in HEAD..HEAD");
    track("nowhere..HEAD").failsWith("is not a range");
    track(revisions.commit("8 2.0")).failsWith("cost differently");
    track(revisions.commitUnbuildable("[ERROR]")).failsWith("does not build");
    assertThat(file).doesNotExist();

    revisions.repository.write(TrackingFile.DEFAULT_PATH, "something,else\n");
    track("HEAD").failsWith("tracking.csv:1: not a file of bench track");
    assertThat(file).hasContent("something,else");
  }
}
