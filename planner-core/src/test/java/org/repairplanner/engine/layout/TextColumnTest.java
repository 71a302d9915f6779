package org.repairplanner.engine.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextColumnTest {
  @Test
  void theLimitScaledDown() {
    TextColumn text = new TextColumn(10);
    text.set(0, "four");
    text.set(1, "äöü");
    assertThatThrownBy(() -> text.set(2, "x")).hasMessageContaining("1 GB");
  }

  @Test
  void rowsMayBeSkippedOrSetAgain() {
    TextColumn text = new TextColumn();
    text.set(2, "a long first try");
    text.set(2, "Zündung");
    text.set(40, "last");
    assertThat(IntStream.range(0, 42).mapToObj(text::get).filter(row -> !row.isEmpty()))
        .containsExactly("Zündung", "last");
    assertThat(text.get(2) + text.get(40)).isEqualTo("Zündunglast");
  }
}
