package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code ab} from the revisions to the verdict and the exit status. */
@DisabledOnOs(OS.WINDOWS)
class AbTest {
  private static final String CELL = "--cells=auto/ties/5/5";

  private ScriptedRevisions revisions;
  private String base;

  @BeforeEach
  void commitTheBase(@TempDir Path root) throws IOException {
    revisions = new ScriptedRevisions(root);
    base = revisions.commit("7 1.0");
  }

  @AfterEach
  void forgetTheRepository() {
    revisions.close();
  }

  @Test
  void aSlowerWorkingTreeIsARegression() throws IOException {
    revisions.repository.write("script", "7 1.1");
    Run run = Run.of("ab", base, CELL + ",reach/ties/5/5", "--scalar", "--format=csv").exits(1);
    assertThat(run.out()).endsWith("\nauto/ties/5/5,1,1.1,ms/op,1.100,1.100,1.100,slower\n");
    assertThat(run.err())
        .contains(
            "reach/ties/5/5 is left out: " + base + " lacks",
            "scripts/bench explain " + base.substring(0, 7) + " --scalar --cell auto/ties/5/5\n",
            "Pair of forks 4 of 12")
        .doesNotContain("Pair of forks 5");
  }

  @Test
  void moreBytesAloneAreARegression() throws IOException {
    Run run = Run.of("ab", base, revisions.commit("7,800 1.0"), CELL, "--forks=1").exits(1);
    assertThat(run.out())
        .containsPattern("auto/ties/5/5: bytes allocated +400 +800 +B/op +2.000 +grew")
        .doesNotContain("explain");
    assertThat(Run.of("ab", base, revisions.commit("7,416 1.0"), CELL, "--forks=1").exits(0).out())
        .doesNotContain("bytes allocated");
  }

  @Test
  void aCommitIsBuiltOnceAndTheWorkingTreeEachTime() throws IOException {
    Run.of("ab", base, base, CELL, "--forks=1").exits(0);
    assertThat(revisions.builds()).isEqualTo(1);
    Run.of("ab", base, CELL, "--forks=1").exits(0);
    assertThat(revisions.builds()).isEqualTo(2);
    assertThat(revisions.repository.git("status", "--porcelain")).isEmpty();

    String broken = revisions.commitUnbuildable("[ERROR]");
    for (int attempt = 0; attempt < 2; attempt++) {
      Run.of("ab", base, broken, CELL).failsWith("does not build");
    }
    assertThat(revisions.builds()).isEqualTo(4);
  }

  @Test
  void aBisectMeasuresFurtherAndThenDecidesOrSkips() throws IOException {
    // Three pairs give no interval, and of nine two are odd.
    String noisy = revisions.commit("7 1.0 1.3" + " 1.0".repeat(5));
    Run run = Run.of("ab", base, noisy, CELL, "--forks=3", "--skip-unbuildable").exits(125);
    assertThat(run.err()).contains("Pair of forks 9 of 9", "may or may not be slower in auto/ties");

    revisions.commit("7 1.0");
    revisions.repository.git("bisect", "start", "--no-checkout");
    run = Run.of("ab", base, "HEAD", CELL, "--forks=2").exits(0);
    assertThat(run.out()).contains("unchanged");
    assertThat(run.err()).contains("Measuring further");
  }

  @Test
  void plansThatCostDifferentlyAreNotTimed() throws IOException {
    Run.of("ab", base, revisions.commit("7.0001 1.0"), CELL).failsWith("cost differently");
    Run.of("ab", base, revisions.commit("NaN 1.0"), CELL).failsWith("7.0 against NaN");
    Run.of("ab", base, revisions.commit("7.0000000001 1.0"), CELL, "--forks=1").exits(0);
  }

  @Test
  void aBisectSkipsOnlyACommitThatIsItselfAtFault() throws IOException {
    String broken = revisions.commitUnbuildable("[ERROR] cannot find symbol");
    Run.of("ab", base, broken, CELL).failsWith("does not build", "cannot find symbol");
    Run.of("ab", base, broken, CELL, "--skip-unbuildable").exits(125);
    Run.of("ab", broken, base, CELL, "--skip-unbuildable").exits(128);
    String offline = revisions.commitUnbuildable("[ERROR] Could not transfer artifact");
    Run.of("ab", base, offline, CELL, "--skip-unbuildable").exits(128);
  }

  @Test
  void aForkThatFailsIsNamedWithItsCause() throws IOException {
    assertThat(Run.of("ab", base, revisions.commit("7 soon"), CELL).exits(2).err().strip())
        .endsWith("failed: java.lang.NumberFormatException: For input string: \"soon\"");
  }

  @Test
  void theRealProbeAnswers() throws IOException {
    String real = revisions.commit("");
    Run run = Run.of("ab", real, "--cells=paper/uniform/12/1", "--forks=1", "--format=csv");
    assertThat(run.exits(0).out())
        .containsPattern("paper/uniform/12/1,[\\d.]+,[\\d.]+,ms/op,[\\d.]+,,,inconclusive");
    assertThat(run.err()).contains("too few forks");
    assertThat(run.out()).doesNotContain("bytes allocated");
  }

  @Test
  void theUsersFlagsReachTheForks() {
    Run.of("ab", base, CELL, "--jvm-arg=-XX:+NoSuchFlag").failsWith("the fork of", "NoSuchFlag");
    Run.of("ab", base, CELL, "--jvm-arg=Main").failsWith("'Main' is none");
  }

  @Test
  void aCellThatCannotBeTimedIsRefusedBeforeAnyBuild() {
    Run.of("ab", base, "--cells=fast/ties/5/5").failsWith("the algorithms are", "read-export");
    Run.of("ab", base, "--cells=paper/ties/40/1").failsWith("at most 24");
    Run.of("ab", base, "--cells=write/bom/5/5").failsWith("branching 66");
  }
}
