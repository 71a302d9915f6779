package org.repairplanner.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.repairplanner.bench.host.ForkFacts;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Task;

/** On a made-up clock, where each fork takes ten seconds. */
class RoundsTest {
  private static final Cell CELL = Cell.of(Task.AUTO, "uniform", 3, 3);
  private static final List<Cell> CELLS = List.of(CELL);

  private final StringWriter out = new StringWriter();
  private int launched;

  private Rounds rounds(IntFunction<ForkFacts> facts, IntToDoubleFunction fastest) {
    return new Rounds(
        Forks.launcher(
            cell -> {
              int fork = launched++;
              return Forks.of(cell, facts.apply(fork), 9, fastest.applyAsDouble(fork), 9);
            }),
        new Progress(Suite.TABLE1, new PrintWriter(out), () -> launched * 10_000_000_000L));
  }

  private static Measurement row(Rounds rounds) {
    return new ResultRows("commit", "run", "[]").of(Suite.TABLE1, rounds).get(0);
  }

  @Test
  void aForkOnABusyCpuIsTakenAgainAndAMerelySlowOneIsSavedButSetAside() {
    Rounds rounds =
        rounds(
            fork -> Forks.facts(1000, fork == 1 ? 5 : 3.6),
            fork -> fork == 2 ? 3 : fork == 1 ? 2 : 1);
    rounds.take(CELLS, 6, true);
    rounds.retake();
    assertThat(row(rounds).fact("steady_samples_ms")).isEqualTo("1 1 3 1 1 1");
    ResultFile saved = ResultFile.parse("f", SuiteCsv.write(List.of(row(rounds))));
    assertThat(saved.warnings()).isEmpty();
    assertThat(saved.rows().get(0).steady().forks()).containsExactly(1.0, 1.0, 1.0, 1.0, 1.0);
    assertThat(saved.rows().get(0).mean().forks()).hasSize(6);
    assertThat(row(rounds).fact("retaken_forks")).isEqualTo("1");
    assertThat(row(rounds).doubt()).isEmpty();
    assertThat(out.toString()).contains("1/6", "about 0:50 left", "about 0:00 left", "retake");
  }

  @Test
  void retakesEndAndWhatStaysDisturbedIsFlagged() {
    Rounds rounds = rounds(fork -> Forks.facts(1000, fork < 5 ? 3.6 : 5), fork -> 1);
    rounds.take(CELLS, 6, true);
    rounds.retake();
    assertThat(launched).isEqualTo(9);
    assertThat(row(rounds).doubt()).contains("quiet CPU");
  }

  @Test
  void aDeadlineCutsTheLaterRounds() {
    Rounds rounds = rounds(fork -> Forks.QUIET, fork -> 1);
    rounds.takeWithin(CELLS, 6, 75);
    assertThat(rounds.forksOf(CELL)).hasSize(5);
  }

  @Test
  void aSlowClockIsTakenOutOfTheSteadyTimeAndLeftInTheMean() {
    Rounds rounds =
        rounds(fork -> Forks.facts(fork == 0 ? 1100 : 1000, 3.6), fork -> fork == 0 ? 3.3 : 3);
    rounds.take(CELLS, 6, true);
    assertThat(row(rounds).steady().value()).isCloseTo(3, within(1e-9));
    assertThat(row(rounds).mean().forks().get(0)).isCloseTo(7.1, within(1e-9));
  }

  @Test
  void aForkThatNeverSettledIsFlagged() {
    Rounds rounds =
        rounds(fork -> new ForkFacts("scalar", fork != 3, 1000, 3.6, 3.6, 64), fork -> 1);
    rounds.take(CELLS, 6, true);
    assertThat(row(rounds).fact("settled")).isEqualTo("no");
    assertThat(out.toString()).containsOnlyOnce("never settled");
  }
}
