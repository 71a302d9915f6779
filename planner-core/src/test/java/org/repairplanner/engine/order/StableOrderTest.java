package org.repairplanner.engine.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StableOrderTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 17, 1000, 70_000})
  void agreesWithSortingBoxedPositions(int size) {
    SplittableRandom random = new SplittableRandom(size);
    for (long mask : new long[] {0, 3, (1L << 27) - 1, 0x7000_0000_0300_0001L, Long.MAX_VALUE}) {
      long[] keys = random.longs(size).map(bits -> bits & mask).toArray();
      assertThat(StableOrder.of(keys))
          .isEqualTo(
              IntStream.range(0, size)
                  .boxed()
                  .sorted(Comparator.comparingLong(i -> keys[i]))
                  .mapToInt(i -> i)
                  .toArray());
    }
  }
}
