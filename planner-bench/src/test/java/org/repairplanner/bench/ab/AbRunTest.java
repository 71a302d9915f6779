package org.repairplanner.bench.ab;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class AbRunTest {
  @Test
  void plansThatCostDifferentlyFailTheRun() {
    List<String> cells = List.of("same", "differs");
    AbRun.checkCosts(cells, new double[] {100, 7}, new double[] {100 + 1e-10, 7});
    assertThatThrownBy(
            () -> AbRun.checkCosts(cells, new double[] {100, 7}, new double[] {100, 7.0001}))
        .hasMessageContaining("cost differently on differs");
    assertThatThrownBy(
            () -> AbRun.checkCosts(cells, new double[] {100, 7}, new double[] {Double.NaN, 7}))
        .hasMessageContaining("on same");
  }
}
