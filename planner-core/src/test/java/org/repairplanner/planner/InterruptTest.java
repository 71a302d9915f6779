package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.fact.Attribute;

/** The searches here would not end in years, so a test that ends was stopped. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptTest {
  private static final Planner UNLIMITED = Planner.create().withWorkLimit(Long.MAX_VALUE / 4);

  @AfterEach
  void clearTheFlag() {
    Thread.interrupted();
  }

  static RepairSystem endless() {
    SystemBuilder builder = RepairSystem.builder().add("r");
    builder.add("hard").parent("r").inspectCost(1);
    Systems.addSubsetSum(builder, "hard", 90, 1);
    return builder.build();
  }

  /** Interrupts this thread once it has come into a class of this name. */
  static void interruptIn(String className) {
    Thread caller = Thread.currentThread();
    new Thread(
            () -> {
              while (caller.isAlive() && !isIn(caller, className)) {
                LockSupport.parkNanos(1_000_000);
              }
              caller.interrupt();
            })
        .start();
  }

  private static boolean isIn(Thread thread, String className) {
    return Arrays.stream(thread.getStackTrace())
        .anyMatch(frame -> frame.getClassName().contains(className));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSearchStopsAndTheThreadPlansAsBefore(boolean reachInside) {
    Planner planner = UNLIMITED.withReachInside(reachInside).withThreads(2);
    Planner limited = planner.withWorkLimit(1_000_000);
    String before = Systems.fingerprint(limited.plan(endless()));
    interruptIn("UnprovenAssemblies$Pass");
    assertThatThrownBy(() -> planner.plan(endless())).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Systems.fingerprint(limited.plan(endless()))).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void anInterruptedThreadPlansNothing(Algorithm algorithm) {
    RepairSystem system = Systems.alike(1, 20_000, 4);
    Thread.currentThread().interrupt();
    assertThatThrownBy(
            () -> UNLIMITED.withAlgorithm(algorithm).withThreads(3).plan(Systems.flat(1, 5)))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> UNLIMITED.withThreads(3).plan(system))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aScenarioTakesAStoppedQuestionUpAgain() {
    Planner planner = Planner.create().withWorkLimit(20_000_000);
    Scenario stopped = Scenario.of(planner, endless()).set("hard", Attribute.INSPECT_COST, 2);
    Thread.currentThread().interrupt();
    assertThatThrownBy(stopped::expectedCostGivenFault).isInstanceOf(CancellationException.class);
    Thread.interrupted();
    assertThat(stopped.expectedCostGivenFault())
        .isEqualTo(
            Scenario.of(planner, endless())
                .set("hard", Attribute.INSPECT_COST, 2)
                .expectedCostGivenFault());
  }

  @Test
  void aPoolThatIsBusyIsNotWaitedFor() {
    RepairSystem system = Systems.alike(1, 20_000, 4);
    Semaphore gate = new Semaphore(0);
    int threads = ForkJoinPool.getCommonPoolParallelism();
    for (int i = 0; i < threads; i++) {
      ForkJoinPool.commonPool().execute(gate::acquireUninterruptibly);
    }
    try {
      assertThat(Systems.fingerprint(UNLIMITED.withThreads(4).plan(system)))
          .isEqualTo(Systems.fingerprint(UNLIMITED.plan(system)));
    } finally {
      gate.release(threads);
    }
  }
}
