package org.repairplanner.engine.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IdIndexTest {
  @Test
  void agreesWithAMap() {
    SplittableRandom random = new SplittableRandom(1);
    IdIndex index = new IdIndex();
    Map<String, Integer> rows = new HashMap<>();
    for (int i = 0; i < 60_000; i++) {
      // The last two have the same low bytes as "a" and as the UTF-8 of "é".
      String id = List.of("a", "é", "š", "Ã©").get(random.nextInt(4)) + random.nextInt(12_000);
      int row = rows.getOrDefault(id, IdIndex.ABSENT);
      assertThat(index.find(id)).as(id).isEqualTo(row);
      assertThat(index.isAt(row, id)).as(id).isEqualTo(row >= 0 && id.startsWith("a"));
      assertThat(index.isAt(rows.getOrDefault("a" + id.substring(1), 0), "š" + id.substring(1)))
          .isFalse();
      assertThat(index.add(id)).as(id).isEqualTo(rows.putIfAbsent(id, rows.size()) == null);
    }
    rows.forEach((id, row) -> assertThat(index.id(row)).isEqualTo(id));
  }
}
