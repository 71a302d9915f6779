package org.repairplanner.bench.steady;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a made-up clock, by which either loop takes 20 ns, or 70 if it is interrupted. */
class YardstickTest {
  private long now;
  private int interrupts;

  private long tick() {
    now += interrupts > 0 ? 70 : 20;
    interrupts--;
    return now;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 25})
  void interruptsAroundAnOnlyIterationDoNotPassForASlowClock(int burst) {
    Yardstick yardstick = new Yardstick(this::tick);
    for (int side = 0; side < 2; side++) {
      interrupts = burst;
      yardstick.read();
    }
    assertThat(yardstick.clock()).isEqualTo(20);
    assertThat(yardstick.contention()).isEqualTo(1);
  }
}
