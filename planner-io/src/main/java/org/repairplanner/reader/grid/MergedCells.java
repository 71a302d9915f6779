package org.repairplanner.reader.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** Gives a merged cell's value to each of its rows, during one pass down a sheet. */
final class MergedCells {
  private record Value(String text, boolean number, int lastLine) {}

  private final SheetLayout layout;

  /** By column. */
  private final Map<Integer, Value> open = new HashMap<>();

  MergedCells(SheetLayout layout) {
    this.layout = layout;
  }

  /** A row with nothing of its own stays empty. */
  Row complete(String file, int line, String[] own, BitSet numbers) {
    open.values().removeIf(value -> value.lastLine < line);
    String[] cells = own;
    BitSet continued = new BitSet();
    if (!open.isEmpty() && Arrays.stream(own).anyMatch(cell -> !cell.isBlank())) {
      cells = Arrays.copyOf(own, Math.max(own.length, Collections.max(open.keySet()) + 1));
      Arrays.fill(cells, own.length, cells.length, "");
      for (Map.Entry<Integer, Value> merged : open.entrySet()) {
        cells[merged.getKey()] = merged.getValue().text;
        numbers.set(merged.getKey(), merged.getValue().number);
        continued.set(merged.getKey());
      }
    }
    layout
        .mergesFrom(line)
        .forEach(
            (column, last) -> {
              if (column < own.length) {
                open.put(column, new Value(own[column], numbers.get(column), last));
              }
            });
    return new Row(
        file,
        line,
        cells,
        new Row.Format(
            numbers, continued, layout.struck(line), layout.indents(line), layout.outline(line)));
  }
}
