package org.repairplanner.reader.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.repairplanner.reader.grid.Row;

class DataRowsTest {
  @Test
  void theLimitScaledDown() {
    Row header = new Row("in", 1, new String[] {"id", "name"}, Row.ALL_TEXT);
    DataRows rows = new DataRows(new Columns(header, List.of()), true, row -> {}, 1);
    assertThat(rows.test(new Row("in", 2, new String[] {"a"}, Row.ALL_TEXT))).isTrue();
    assertThatThrownBy(() -> rows.test(new Row("in", 3, new String[] {"b"}, Row.ALL_TEXT)))
        .hasMessage("in:3: more than the limit of 25,000,000 rows");
  }
}
