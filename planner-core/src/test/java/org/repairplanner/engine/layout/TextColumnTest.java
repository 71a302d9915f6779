package org.repairplanner.engine.layout;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TextColumnTest {
  @Test
  void theLimitScaledDown() {
    TextColumn text = new TextColumn(10);
    text.set(0, new byte[4]);
    text.set(1, new byte[6]);
    assertThatThrownBy(() -> text.set(2, new byte[1])).hasMessageContaining("1 GB");
  }
}
