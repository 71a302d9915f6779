package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    checkout.export(checkout.resolve(first), scratch.resolve("base"));
    checkout.exportWorkingTree(scratch.resolve("head"));
    assertThat(scratch.resolve("base/results/table1.csv")).hasContent("committed");
    assertThat(scratch.resolve("head/results/table1.csv")).hasContent("edited");
    assertThat(scratch.resolve("head/new.txt")).hasContent("untracked");
    assertThat(repository.git("status", "--porcelain")).isEqualTo(status);
    assertThat(checkout.describe()).endsWith("-dirty");
    Run.of("ab", "no-such-branch").failsWith("'no-such-branch' is not a revision");
  }
}
