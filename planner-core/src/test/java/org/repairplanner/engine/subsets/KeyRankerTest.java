package org.repairplanner.engine.subsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class KeyRankerTest {
  @Test
  void everyRankerCountsTheKeysBelow() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 650; round++) {
      int size = 2 * (round % (KeyRanker.MAX_SIZE / 2 + 1));
      long[] keys = new long[KeyRanker.MAX_SIZE];
      long range = round % 2 == 0 ? 4 : 1L << 55;
      Arrays.setAll(keys, i -> (random.nextLong(range) << 8) | i);
      for (KeyRanker ranker : List.of(KeyRanker.fastest(), new SortingNetworkRanker())) {
        long[] ranks = new long[KeyRanker.MAX_SIZE];
        ranker.rank(keys.clone(), size, ranks);
        assertThat(Arrays.copyOf(ranks, size))
            .isEqualTo(
                Arrays.stream(keys, 0, size)
                    .map(key -> Arrays.stream(keys, 0, size).filter(other -> other < key).count())
                    .toArray());
      }
    }
  }
}
