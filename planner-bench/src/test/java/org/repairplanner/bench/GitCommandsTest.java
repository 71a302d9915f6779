package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.host.Repository;

/** The commands that read git, on a repository of their own. */
class GitCommandsTest {
  @TempDir Path root;

  @BeforeEach
  void createRepository() {
    git("init", "-q");
    System.setProperty("bench.root", root.toString());
  }

  @AfterEach
  void forgetRepository() {
    System.clearProperty("bench.root");
  }

  private String git(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"));
    command.addAll(List.of(arguments));
    return Commands.text(new ProcessBuilder(command).directory(root.toFile())).orElseThrow();
  }

  private String commit(String results) throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve("results")).resolve("table1.csv"), results);
    git("add", ".");
    git("commit", "-qm", "Results");
    return git("rev-parse", "HEAD").substring(0, 7);
  }

  @Test
  void historyMarksStepsOnOneMachineOnly() throws IOException {
    commit(Run.ours("A", "auto,5,5,1.0"));
    String steady = commit(Run.ours("A", "auto,5,5,1.01"));
    String moved = commit(Run.ours("<B>", "auto,5,5,3.0"));
    commit("damaged");
    String slowed = commit(Run.ours("A", "auto,5,5,1.5"));
    Files.writeString(root.resolve("results/notes.txt"), "no results");
    String unrelated = commit(Run.ours("A", "auto,5,5,1.5"));
    Run run = Run.of("history", "--out", root.resolve("plots")).exits(0);
    assertThat(run.out())
        .containsPattern(steady + " +no step")
        .containsPattern(moved + " +first")
        .containsPattern(slowed + ".* 1.49 +slower");
    assertThat(run.out()).doesNotContain(unrelated);
    assertThat(run.err()).contains("skipped");
    assertThat(root.resolve("plots").toFile().list())
        .contains("history-machine1-table1.png", "history-machine2-table1.svg");

    Run.of("report").exits(0);
    assertThat(Files.readString(root.resolve("results/report.html")))
        .contains("Table 1", slowed, "&lt;B&gt;", "VM 17", "src=\"data:image/png")
        .doesNotContain("<B>", "src=\"http", "<script");
  }

  @Test
  void historySaysWhenTheCloneIsShallow(@TempDir Path clone) throws IOException {
    commit(Run.ours("A", "auto,5,5,1.0"));
    commit(Run.ours("A", "auto,5,5,1.5"));
    assertThat(Run.of("history", "--out", root.resolve("plots")).exits(0).err()).isEmpty();
    git("clone", "-q", "--depth=1", root.toUri().toString(), clone.toString());
    System.setProperty("bench.root", clone.toString());
    assertThat(Run.of("history", "--out", root.resolve("plots")).exits(0).err())
        .contains("shallow", "git fetch --unshallow");
  }

  @Test
  void historyFollowsSteadyTimesAndWholeAlgorithms() throws IOException {
    commit(SavedRun.released());
    commit(new SavedRun(1).csv());
    String slowed = commit(new SavedRun(2).slower("gray", 1.1).csv());
    Run run = Run.of("history", "--out", root.resolve("plots")).exits(0);
    assertThat(run.out())
        .containsPattern(slowed + " +gray: geometric mean of 9 cells +1.\\d+ +slower");
    assertThat(run.err()).contains("means are compared");
  }

  @Test
  void aFailureOfTheToolStopsABisect() throws IOException {
    commit("committed");
    Run.of("ab", "no-such-branch", "--skip-unbuildable").exits(128);
    Run.of("ab", "HEAD", "--skip-unbuildable", "--no-such-option").exits(128);
    Run.of("ab", "HEAD", "--skip-unbuildable", "--cells", "fast").exits(128);
  }

  @Test
  void exportsLeaveTheCheckoutAlone(@TempDir Path scratch) throws IOException {
    String first = commit("committed");
    Files.writeString(root.resolve("results/table1.csv"), "edited");
    Files.writeString(root.resolve("new.txt"), "untracked");
    String status = git("status", "--porcelain");
    Repository repository = Repository.current();
    repository.export(repository.resolve(first), scratch.resolve("base"));
    repository.exportWorkingTree(scratch.resolve("head"));
    assertThat(scratch.resolve("base/results/table1.csv")).hasContent("committed");
    assertThat(scratch.resolve("head/results/table1.csv")).hasContent("edited");
    assertThat(scratch.resolve("head/new.txt")).hasContent("untracked");
    assertThat(git("status", "--porcelain")).isEqualTo(status);
    assertThat(repository.describe()).endsWith("-dirty");
    Run.of("ab", "no-such-branch").failsWith("'no-such-branch' is not a revision");
  }
}
