package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repairplanner.bench.host.Repository;

/** The commands that read git, on a repository of their own. */
class GitCommandsTest {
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

  private String commit(String results) throws IOException {
    return repository.commit("results/table1.csv", results);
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
    String status = repository.git("status", "--porcelain");
    Repository checkout = Repository.current();
    checkout.export(checkout.resolve(first), scratch.resolve("base"), scratch.resolve("index"));
    checkout.exportWorkingTree(scratch.resolve("head"));
    assertThat(scratch.resolve("base/results/table1.csv")).hasContent("committed");
    assertThat(scratch.resolve("head/results/table1.csv")).hasContent("edited");
    assertThat(scratch.resolve("head/new.txt")).hasContent("untracked");
    assertThat(repository.git("status", "--porcelain")).isEqualTo(status);
    assertThat(checkout.describe()).endsWith("-dirty");
    Run.of("ab", "no-such-branch").failsWith("'no-such-branch' is not a revision");
  }

  @Test
  void aProjectInASubfolderIsExportedAndReadWithoutTheRest(@TempDir Path scratch)
      throws IOException {
    String before = repository.commit("other/results/table1.csv", "not ours");
    repository.commit("tools/planner/results/table1.csv", new SavedRun(1).csv());
    repository.write("tools/planner/docs/page.md", "text");
    repository.commit("tools/planner/results/table1.csv", new SavedRun(2).slower("gray", 2).csv());
    Repository project = new Repository(root.resolve("tools/planner"));
    project.export(project.resolve("HEAD"), scratch.resolve("commit"), scratch.resolve("index"));
    project.exportWorkingTree(scratch.resolve("tree"));
    for (String side : List.of("commit", "tree")) {
      assertThat(scratch.resolve(side).toFile().list()).containsOnly("docs", "results");
    }
    assertThatThrownBy(
            () -> project.export(before, scratch.resolve("early"), scratch.resolve("index")))
        .hasMessageContainingAll("cannot be read", "git failed: ", "tools/planner");
    Run run = Run.of("history", "--repo", root.resolve("tools/planner/docs"), "--format=json");
    assertThat(run.exits(0).out())
        .contains("\"series\":\"gray\"", "\"file\":\"results/table1.csv\"", "\"warnings\":[]");
  }

  @Test
  void cellsThatNeedTheLauncherAreLeftOutWhereItCannotStart() {
    Run run = Run.of("run", "--suite=load", "--args=-p algorithm=launcher");
    run.failsWith("no cell is left");
    assertThat(run.out()).containsOnlyOnce("launcher is left out: there is no ");
  }

  @Test
  void anArchiveHasItsPairedSeriesAndSaysWhatItLacks() throws IOException {
    repository.write("results/tracking.csv", Files.readString(Run.TRACKING));
    // Keeps git from finding the repository that holds the test's folder.
    Files.move(root.resolve(".git"), root.resolve("moved"));
    repository.write(".git", "gitdir: nowhere");
    Run.of("ab", "HEAD").failsWith("an unpacked archive has none", "git failed: ", "nowhere");
    Run run = Run.of("history", "--format=json").exits(0);
    assertThat(run.out()).contains("read-export/bom/66/8");
    assertThat(run.err()).contains("git finds no commits", "taken to follow the rows before it");
  }
}
