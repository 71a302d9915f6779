package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.bench.history.Finding;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.TrackingFile;

/** {@code history}, and the report's part of it, on repositories whose truth is known. */
class HistoryTest {
  private static final String TABLE1 = "results/table1.csv";
  private static final String HEADER = "commit,reference,cell,ratio,low,high,cpu\n";

  @TempDir Path root;
  private TestRepository repository;

  @BeforeEach
  void createRepository() {
    repository = new TestRepository(root);
  }

  @AfterEach
  void forgetRepository() {
    repository.close();
  }

  private String commit(SavedRun run) throws IOException {
    return repository.commit(TABLE1, run.csv());
  }

  private List<Finding> changes(Path folder) throws IOException {
    return listed(folder, "changes");
  }

  private List<Finding> listed(Path folder, String field) throws IOException {
    ObjectMapper json = new ObjectMapper();
    String out = Run.of("history", "--repo", folder, "--format=json").exits(0).out();
    return json.convertValue(json.readTree(out).get(field), new TypeReference<List<Finding>>() {});
  }

  private List<Finding> changes() throws IOException {
    return changes(root);
  }

  private static void assertChange(
      Finding change, String series, String from, String to, double ratio) {
    assertThat(List.of(change.series(), change.from(), change.to()))
        .containsExactly(series, from, to);
    assertThat(change.ratio()).isCloseTo(ratio, withinPercentage(3));
  }

  private static String row(
      String commit, String reference, String cell, double ratio, String cpu) {
    return String.join(
            ",", commit, reference, cell, "" + ratio, "" + ratio * 0.98, "" + ratio * 1.02, cpu)
        + "\n";
  }

  @Test
  void aSmallLossAtEveryCommitIsOneDriftOfItsAlgorithm() throws IOException {
    List<String> commits = new ArrayList<>();
    for (int i = 0; i <= 20; i++) {
      commits.add(commit(new SavedRun(i).slower("auto", Math.pow(1.015, i))));
    }
    assertThat(changes()).hasSize(1);
    assertChange(changes().get(0), "auto", commits.get(0), commits.get(20), 1.347);
    assertThat(changes().get(0).kind()).isEqualTo("drift");
  }

  @Test
  void aQuickRunDoesNotHideTheDoublingBehindIt() throws IOException {
    String before = commit(new SavedRun(1));
    SavedRun quick = new SavedRun(2);
    quick.forks = 1;
    commit(quick);
    repository.commit(TABLE1, "damaged");
    String after = commit(new SavedRun(3).slower("gray", 2).slower("auto,uniform,4,4", 1.3));
    List<Finding> changes = changes();
    assertThat(changes).hasSize(2);
    assertChange(changes.get(0), "gray", before, after, 2);
    assertThat(changes.get(1).series()).contains("auto profile=uniform branching=4 depth=4");
    assertThat(Run.of("history", "--out", root.resolve("plots")).exits(0).err())
        .contains("27 of 27 times are left out", "skipped");
  }

  @Test
  void neitherDisturbedRunsNorHostsThatTakeTurnsMakeAStep() throws IOException {
    repository.commit(TABLE1, SavedRun.released());
    for (int i = 0; i < 12; i++) {
      SavedRun run = new SavedRun(i).onHost(i % 4 < 2 ? 1 : 1.12);
      if (i % 3 == 2) {
        run.slower("auto", 3).cpu = "<Other>";
      }
      if (i == 4 || i == 7 || i == 10) {
        run.slower("", 1.5);
        run.settled = i == 4 ? "no" : "yes";
        run.contention *= i == 10 ? 1.3 : 1;
      }
      commit(run);
    }
    assertThat(changes()).isEmpty();
    Run run = Run.of("history", "--out", root.resolve("plots")).exits(0);
    assertThat(run.out()).contains("None was found");
    assertThat(run.err().lines()).hasSize(3);
    assertThat(root.resolve("plots/history.html"))
        .content()
        .contains("never settled", "busier", "stands out", "different CPU models");
    assertThat(root.resolve("plots").toFile().list())
        .containsOnly("history.html", "history-table1.png", "history-table1.svg");
  }

  @Test
  void moreBytesAreAChangeAndARunIsNamedByTheCommitThatItMeasured() throws IOException {
    String before = commit(new SavedRun(1));
    String code = repository.commit("code", "changed");
    SavedRun run = new SavedRun(2);
    run.bytes = 800;
    String csv =
        run.csv()
            .replace("settled\n", "settled,commit\n")
            .replace("yes\n", "yes," + code.substring(0, 12) + "\n");
    repository.commit(TABLE1, csv);
    assertThat(changes()).isEmpty();
    List<Finding> grown = listed(root, "allocation_changes");
    assertThat(grown).hasSize(3);
    assertChange(grown.get(0), "paper: bytes allocated", before, code, 2);
    assertThat(Run.of("history", "--out", root.resolve("plots")).out())
        .startsWith("Open losses")
        .containsPattern("paper: bytes allocated .* 2 +grew");
  }

  @ParameterizedTest
  @ValueSource(strings = {"results", "perf/saved runs"})
  void filesOfOneNameInDifferentFoldersStayApart(String folder, @TempDir Path bare)
      throws IOException {
    repository.write("data/other.csv", "name,score\nx,1\n");
    for (int i = 0; i < 3; i++) {
      repository.commit(folder + "/a/table1.csv", new SavedRun(i).csv());
      repository.commit(
          folder + "/b/table1.csv",
          new SavedRun(9 + i).slower("", 2).slower("auto", i < 2 ? 1 : 1.5).csv());
    }
    assertThat(changes(root.resolve("data")))
        .extracting(Finding::file)
        .containsExactly(folder + "/b/table1.csv");
    repository.git("clone", "-q", "--bare", ".", bare.toString());
    assertThat(changes(bare)).isEqualTo(changes());
    assertThat(Run.of("history", "--out", root.resolve("plots")).exits(0).err()).isEmpty();
    assertThat(root.resolve("plots").toFile().list()).hasSize(3);
  }

  @Test
  void aPairedSeriesIsInTheOrderOfGitAndLeadsTheTextAndTheReport() throws IOException {
    List<String> commits = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      commits.add(repository.commit("code", "" + i));
      for (Map.Entry<String, Double> cell :
          List.of(
              Map.entry("<step>", i < 12 ? 1 : 1.08),
              Map.entry("drift", Math.pow(1.008, i)),
              Map.entry("steady", 0.7))) {
        double ratio = cell.getValue() * Math.exp(0.008 * random.nextGaussian());
        rows.add(row(commits.get(i).substring(0, 9), commits.get(0), cell.getKey(), ratio, "A"));
      }
    }
    Collections.shuffle(rows, random);
    commit(new SavedRun(1));
    repository.write(TrackingFile.DEFAULT_PATH, HEADER + String.join("", rows));
    List<Finding> changes = changes();
    assertThat(changes).hasSize(2);
    assertChange(changes.get(0), "<step>", commits.get(11), commits.get(12), 1.08);
    assertChange(changes.get(1), "drift", commits.get(0), commits.get(19), 1.163);

    assertThat(Run.of("history", "--out", root.resolve("plots")).exits(0).out())
        .startsWith("Open losses")
        .contains("gradually slower", "--cell drift", "history.html");
    assertThat(root.resolve("plots").toFile().list())
        .containsOnly("history.html", "history-tracking.png", "history-tracking.svg");
    Run.of("report").exits(0);
    assertThat(Files.readString(root.resolve("results/report.html")))
        .containsSubsequence(
            "as fast as the paper's algorithm",
            "Measured on",
            "Open losses",
            "&lt;step&gt;",
            "<h2 id=\"table1\">",
            "<h2 id=\"history\">",
            "src=\"data:image/png")
        .doesNotContain("<step>", "src=\"http", "<script");
  }

  @Test
  void aNewReferenceIsChainedAndANewHostIsNamed() throws IOException {
    String old = row("a", "r", "cell", 1.2, "A") + row("b", "r", "cell", 1.2, "A");
    String link = row("b", "s", "cell", 0.8, "A");
    String newer = row("c", "s", "cell", 0.8, "A") + row("d", "s", "cell", 1.0, "B");
    repository.commit(TrackingFile.DEFAULT_PATH, HEADER + old + link + newer);
    assertThat(changes())
        .extracting(Finding::note)
        .containsExactly("the host or its settings changed too: A to B");
    assertChange(changes().get(0), "cell", "c", "d", 1.25);

    repository.commit(TrackingFile.DEFAULT_PATH, HEADER + old + newer + "e,s,cell,9,,,B\n");
    assertThat(changes()).hasSize(1);
    assertThat(Run.of("history", "--format=json").err())
        .contains("no commit was measured against both", "tracking.csv:6: the row has no interval");
  }

  @Test
  void aLossIsOpenUntilItIsMadeGoodAndFailsTheCheckOnlyAtTheNewestCommit() throws IOException {
    StringBuilder rows = new StringBuilder(HEADER);
    List<Integer> statuses = new ArrayList<>();
    List<Boolean> open = new ArrayList<>();
    for (double ratio : new double[] {1, 1.3, 1.3, 1.15, 1.15, 1.01, 1.01}) {
      String commit = repository.commit("code", "" + statuses.size());
      rows.append(row(commit, "r", "auto/ties/5/5", ratio, "A"));
      repository.write(TrackingFile.DEFAULT_PATH, rows.toString());
      Run run = Run.of("history", "--check", "--out", root.resolve(".git/plots"));
      statuses.add(run.status());
      open.add(run.out().startsWith("Open losses"));
    }
    assertThat(statuses).containsExactly(0, 1, 0, 0, 0, 0, 0);
    assertThat(open).containsExactly(false, true, true, true, true, false, false);
  }

  @Test
  void moreBytesInThePairedSeriesFailTheCheck() throws IOException {
    repository.commit(
        TrackingFile.DEFAULT_PATH,
        """
        commit,reference,cell,ratio,low,high,bytes
        a,r,x,1,0.99,1.01,
        b,r,x,1,0.99,1.01,4000
        c,r,x,1,0.99,1.01,4400
        """);
    assertChange(listed(root, "allocation_changes").get(0), "x: bytes allocated", "b", "c", 1.1);
    Run.of("history", "--check", "--format=json").exits(1);
  }

  private static String jmh(double score, String error, String forks) {
    return """
        [{"benchmark": "x.Map.insert", "mode": "avgt", "threads": 1, "primaryMetric":
          {"score": %s, "scoreError": %s, "scoreUnit": "ns/op", "rawData": [%s]}}]
        """
        .formatted(score, error, forks.replace("T", "" + score));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.9", "\"NaN\""})
  void oneForkOfAnotherProjectIsComparedWithACaution(String error) throws IOException {
    List<String> commits = new ArrayList<>();
    for (double score : new double[] {20, 21.5, 41, 39}) {
      commits.add(repository.commit("jmh-result.json", jmh(score, error, "[T]")));
    }
    assertThat(changes()).extracting(Finding::note).containsExactly("from one fork only");
    assertChange(changes().get(0), "Map.insert", commits.get(1), commits.get(2), 41 / 21.5);
    assertThat(Run.of("history", "--format=json").err()).containsOnlyOnce("times from one fork");
  }

  @ParameterizedTest
  @CsvSource({
    "results/1.9/avgt.json, results/1.10/avgt.json, results/2.0/avgt.json",
    "perf/jmh-v1.0-rc1.json, perf/jmh-v1.0.json, perf/jmh-v1.0.1.json",
    "jmh_2025-12-31.json, jmh_2026-01-02.json, jmh_2026-01-02T10-00.json",
    "runs/31.01.2026.json, runs/01.02.2026.json, runs/02.02.2026.json",
    "runs/f3a9c01.json, runs/0be77d2.json, runs/9ac4410.json",
    "run-9.json, run-10.json, run-11.json"
  })
  void aFileForEachVersionOrDateIsOneSeries(String first, String second, String third)
      throws IOException {
    repository.commit(first, jmh(20, "0.2", "[T], [T]"));
    assertThat(Run.of("history", "--out", root.resolve(".git/plots")).exits(0).out())
        .startsWith("Nothing could be compared")
        .doesNotContain("None was found");
    String before = repository.commit(second, jmh(20.1, "0.2", "[T], [T]"));
    String after = repository.commit(third, jmh(32, "0.2", "[T], [T]"));
    assertThat(changes()).extracting(Finding::note).containsExactly(second + " to " + third);
    assertChange(changes().get(0), "Map.insert", before, after, 1.6);
  }

  @Test
  void versionsAreInTheirOwnOrderAndOtherNumbersNameNoVersion() throws IOException {
    for (String file : List.of("1.10/a.json", "jdk21.json", "host-2.json")) {
      repository.commit(file, jmh(30, "0.2", "[T], [T]"));
    }
    for (String file : List.of("1.9/a.json", "jdk17.json", "host-1.json")) {
      repository.commit(file, jmh(20, "0.2", "[T], [T]"));
    }
    repository.commit("host-1.json", jmh(20.1, "0.2", "[T], [T]"));
    repository.commit("host-2.json", jmh(30.1, "0.2", "[T], [T]"));
    assertThat(changes()).extracting(Finding::note).containsExactly("1.9/a.json to 1.10/a.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,r,cell,fast,1,2,A | 'fast' is not a number",
        "a,r,cell,0,0,2,A | not a positive number",
        "a,r,cell,3,1,2,A | not between low and high",
        ",r,cell,1,1,2,A | no value for 'commit'",
        "a,r,cell,1 | cut short"
      })
  void aBadRowIsNamedByItsLine(String row, String message) throws IOException {
    repository.write(TrackingFile.DEFAULT_PATH, HEADER + row);
    commit(new SavedRun(1));
    Run.of("history").failsWith("results/tracking.csv:2: ", message);
  }

  @Test
  void aShallowCloneGetsAWarningAndAnyOtherFolderAnError(@TempDir Path clone) throws IOException {
    Run.of("history").failsWith("no commit of");
    Run.of("history", "--repo", clone.resolve("none")).failsWith("is not a git repository");
    commit(new SavedRun(1));
    commit(new SavedRun(2));
    repository.git("clone", "-q", "--depth=1", root.toUri().toString(), clone.toString());
    assertThat(Run.of("history", "--repo", clone, "--format=json").exits(0).err())
        .contains("shallow", "git fetch --unshallow");
    System.setProperty(Repository.ROOT_PROPERTY, clone.toString());
    Run.of("track", "HEAD", "--reference=HEAD~1").failsWith("git fetch --unshallow");
  }
}
