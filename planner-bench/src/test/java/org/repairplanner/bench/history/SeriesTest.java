package org.repairplanner.bench.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The change finder on seeded series whose truth is known. */
class SeriesTest {
  private static final int SEEDS = 200;
  private static final double STEP = Math.log(1.08);

  /** The stated error, and the noise, are those of a 95% interval that is 4% wide. */
  private static final double ERROR = 0.01;

  private static Series series(
      long seed, int length, double noise, IntToDoubleFunction truth, IntFunction<String> host) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Observation> all = new ArrayList<>();
    for (int place = 0; place < length; place++) {
      double log = truth.applyAsDouble(place) + noise * random.nextGaussian();
      all.add(new Observation(place, log, ERROR, host.apply(place)));
    }
    return Series.of("", all, 0.05);
  }

  private static Series series(long seed, int length, IntToDoubleFunction truth) {
    return series(seed, length, ERROR, truth, place -> "host");
  }

  private static long count(IntPredicate holdsForSeed) {
    return IntStream.range(0, SEEDS).filter(holdsForSeed).count();
  }

  private static boolean isOnlyStep(Series series, int at, double log) {
    List<Shift> shifts = series.shifts();
    return shifts.size() == 1
        && shifts.get(0).from().place() == at - 1
        && shifts.get(0).to().place() == at
        && Math.abs(shifts.get(0).log() - log) < 0.04;
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.01, 1",
    "5, 0.01, 1",
    "12, 0.01, 0",
    "12, 0.02, 25",
    "30, 0.01, 0",
    "200, 0.01, 0",
    "30, 0.02, 4",
    "30, 0.04, 12"
  })
  void steadyCodeHasNoChangeEvenIfItIsNoisierThanItSays(int length, double noise, int mostFalse) {
    assertThat(count(seed -> !series(seed, length, noise, i -> 0, i -> "").shifts().isEmpty()))
        .isLessThanOrEqualTo(mostFalse);
  }

  @Test
  void aStepOfEightPercentIsFoundAtItsCommit() {
    assertThat(
            count(
                seed -> {
                  int at = 2 + seed % 27;
                  double log = seed % 2 == 0 ? STEP : -STEP;
                  return isOnlyStep(series(seed, 30, i -> i < at ? 0 : log), at, log);
                }))
        .isGreaterThanOrEqualTo(SEEDS - 2);
  }

  @ParameterizedTest
  @CsvSource({"0.008, 0", "0.015, 0", "-0.008, 0", "0.008, 15"})
  void aDriftIsFoundWhole(double perCommit, int levelAround) {
    IntToDoubleFunction truth = i -> perCommit * Math.max(0, Math.min(20, i - levelAround));
    assertThat(
            count(
                seed -> {
                  List<Shift> shifts = series(seed, 21 + 2 * levelAround, truth).shifts();
                  double total = shifts.stream().mapToDouble(Shift::log).sum();
                  return shifts.size() <= 3 && Math.abs(total / (20 * perCommit) - 1) < 0.35;
                }))
        .isGreaterThanOrEqualTo(SEEDS - 2);
  }

  @Test
  void aStepWithinADriftIsToldFromIt() {
    IntToDoubleFunction truth = i -> 0.008 * i + (i < 20 ? 0 : STEP);
    assertThat(
            count(
                seed ->
                    series(seed, 40, truth).shifts().stream()
                        .anyMatch(shift -> !shift.gradual() && shift.to().place() == 20)))
        .isGreaterThanOrEqualTo(SEEDS * 9 / 10);
  }

  @Test
  void smallStepsAddUpAndOneAloneDoesNot() {
    assertThat(series(0, 60, 0, i -> 0.03 * (i < 20 ? 0 : i < 40 ? 1 : 2), i -> "").shifts())
        .singleElement()
        .matches(Shift::gradual);
    assertThat(series(0, 60, 0, i -> i < 30 ? 0 : 0.03, i -> "").shifts()).isEmpty();
  }

  @Test
  void oneBadRunIsNoChangeAndHidesNone() {
    assertThat(
            count(seed -> series(seed, 20, i -> i == 1 + seed % 18 ? 0.4 : 0).shifts().isEmpty()))
        .isEqualTo(SEEDS);
    Series series = series(1, 20, i -> i < 10 ? 0 : i == 10 ? 0.6 : STEP);
    assertThat(series.outliers()).extracting(Observation::place).containsExactly(10);
    assertThat(series.shifts())
        .singleElement()
        .matches(shift -> shift.from().place() == 9 && shift.to().place() == 11);
  }

  @Test
  void aChangeAtEitherEndOrOneThatIsUndoneLaterIsFound() {
    assertThat(isOnlyStep(series(1, 2, i -> 0.7 * i), 1, 0.7)).isTrue();
    assertThat(isOnlyStep(series(1, 12, i -> i < 11 ? 0 : 0.7), 11, 0.7)).isTrue();
    assertThat(series(1, 12, i -> i == 5 || i == 6 ? 0.3 : 0).shifts())
        .extracting(shift -> shift.to().place())
        .containsExactly(5, 7);
  }

  /** Half of all commits change the speed, by 10% to 60% either way. */
  @ParameterizedTest
  @ValueSource(ints = {3, 6, 10, 16})
  void aShortSeriesOfRealStepsHasEachListedAndNothingElse(int length) {
    assertThat(
            count(
                seed -> {
                  SplittableRandom random = new SplittableRandom(~seed);
                  double[] truth = new double[length];
                  List<Integer> steps = new ArrayList<>();
                  double sign = -1;
                  for (int i = 1; i < length; i++) {
                    boolean step = random.nextBoolean();
                    // A change that the next commit undoes is an outlier, and is tested as one.
                    sign = steps.contains(i - 1) || random.nextBoolean() ? sign : -sign;
                    truth[i] = truth[i - 1] + (step ? sign * random.nextDouble(0.095, 0.47) : 0);
                    if (step) {
                      steps.add(i);
                    }
                  }
                  return series(seed, length, i -> truth[i]).shifts().stream()
                      .map(shift -> shift.gradual() ? -1 : shift.to().place())
                      .toList()
                      .equals(steps);
                }))
        .isGreaterThanOrEqualTo(SEEDS - 2);
  }

  @Test
  void aGainThatTheNextCommitLosesIsALoss() {
    assertThat(series(1, 10, i -> i == 6 ? -0.2 : 0).shifts())
        .last()
        .matches(shift -> shift.to().place() == 7 && shift.log() > 0.15);
  }

  @Test
  void aWideIntervalCountsForLittle() {
    List<Observation> all = new ArrayList<>(series(1, 10, i -> 0).observations());
    all.add(new Observation(10, 0.3, 0.2, "host"));
    assertThat(Series.of("", all, 0.05).shifts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void hostsThatTakeTurnsMakeNoStepAndHideNone(int turn) {
    IntFunction<String> host = i -> "host " + i / turn % 2;
    IntToDoubleFunction level = i -> 0.2 * (i / turn % 2);
    assertThat(count(seed -> series(seed, 30, ERROR, level, host).shifts().isEmpty()))
        .isEqualTo(SEEDS);
    Series stepped = series(1, 30, ERROR, i -> level.applyAsDouble(i) + (i < 16 ? 0 : STEP), host);
    assertThat(isOnlyStep(stepped, 16, STEP)).as("%s", stepped.shifts()).isTrue();
    assertThat(stepped.coincidesWithNewHost(stepped.shifts().get(0))).isFalse();
  }

  @Test
  void aStepAtTheHandoverToANewHostIsFoundAndMarked() {
    Series series = series(1, 20, ERROR, i -> i < 10 ? 0 : 0.2, i -> i < 10 ? "old" : "new");
    assertThat(isOnlyStep(series, 10, 0.2)).isTrue();
    assertThat(series.coincidesWithNewHost(series.shifts().get(0))).isTrue();
  }
}
