package org.repairplanner.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.ForkFlags;
import org.repairplanner.bench.workload.Task;

/** On a made-up clock, by which a fork warms up for 2 s and is measured for a quarter of one. */
class QuietSpellsTest {
  private static final Cell CELL = Cell.of(Task.AUTO, "uniform", 3, 3);
  private static final int FORKS = 108;
  private static final int MOST_ALIVE = 30;

  private final List<Double> contentions = new ArrayList<>();
  private final List<Integer> order = new ArrayList<>();
  private final StringWriter out = new StringWriter();
  private final Progress progress = new Progress(Suite.TABLE1, new PrintWriter(out), () -> 0);
  private DoublePredicate isQuiet = time -> true;
  private double now;
  private int warming;
  private int alive;

  private final class FakeFork implements QuietSpells.Candidate {
    private double limit = Double.NaN;

    FakeFork() {
      warming++;
      assertThat(++alive).isLessThanOrEqualTo(MOST_ALIVE);
    }

    @Override
    public Optional<Fork> await() {
      if (Double.isNaN(limit)) {
        now += 2;
        warming--;
        return Optional.empty();
      }
      assertThat(warming).as("forks that warm up beside a measurement").isZero();
      double contention = isQuiet.test(now) ? 3.65 : 5;
      now += contention <= limit ? 0.25 : 0.05;
      return Optional.of(Forks.of(CELL, Forks.facts(1000, contention), 1))
          .filter(fork -> contention <= limit);
    }

    @Override
    public void release(double newLimit) {
      limit = newLimit;
    }

    @Override
    public double calm() {
      return 3.6;
    }

    @Override
    public void close() {
      alive--;
    }
  }

  private QuietSpells spells() {
    QuietSpells.Room room = new QuietSpells.Room(2, (long) MOST_ALIVE * ForkFlags.megabytes(CELL));
    return new QuietSpells(cell -> new FakeFork(), room, () -> now, () -> now += 0.2);
  }

  private double take(double patience) {
    return spells()
        .take(
            Collections.nCopies(FORKS, CELL),
            patience,
            progress,
            (fork, index) -> {
              contentions.add(fork.facts().contention());
              order.add(index);
            });
  }

  @ParameterizedTest
  @CsvSource({"5, 0", "10, 3", "40, 0", "40, 15"})
  void everyForkIsMeasuredInAQuietQuarterOfTheTime(double period, double phase) {
    isQuiet = time -> (time + phase) % period < period / 4;
    take(80);
    assertThat(contentions).containsOnly(3.65);
    assertThat(order).isEqualTo(IntStream.range(0, FORKS).boxed().toList());
    assertThat(now).as("243 s of work, and one wait").isLessThan(243 + 1.5 * period + 10);
    assertThat(alive).isZero();
  }

  @Test
  void shortSpellsThatKeepComingRenewThePatience() {
    isQuiet = time -> time % 40 < 3;
    assertThat(take(80)).isGreaterThan(80);
    assertThat(contentions).containsOnly(3.65);
  }

  @Test
  void aFlickerDoesNotEndASpell() {
    isQuiet = time -> time % 40 >= 30 && time % 1 > 0.15;
    take(80);
    assertThat(contentions).containsOnly(3.65);
    assertThat(now).as("243 s of work, and one wait").isLessThan(243 + 40);
  }

  @Test
  void whereItIsNeverQuietThePatienceIsSpentOnce() {
    isQuiet = time -> false;
    assertThat(take(80)).isBetween(80.0, 81.0);
    assertThat(contentions).hasSize(FORKS).containsOnly(5.0);
    assertThat(out.toString()).containsOnlyOnce("30 forks are warm, and wait");
  }

  @Test
  void aFailureLeavesNoForkAsleep() {
    assertThatThrownBy(
            () ->
                spells()
                    .take(
                        Collections.nCopies(FORKS, CELL),
                        0,
                        progress,
                        (fork, index) -> {
                          throw new BenchException("no result");
                        }))
        .hasMessage("no result");
    assertThat(alive).isZero();
  }
}
