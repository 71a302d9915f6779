package org.repairplanner.reader.bom;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.reader.source.BadInput;
import org.repairplanner.reader.source.Notes;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Field;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.ReadOptions;
import org.repairplanner.reader.value.PartData;
import org.repairplanner.reader.value.RowValues;

/** Costs and failure data by part number, in any letter case. */
final class PartsTable {
  private record Entry(PartData data, String name, long line) {}

  private final Map<String, Entry> entries = new HashMap<>();

  /** An empty table. */
  PartsTable() {}

  PartsTable(HeadedTable table, ReadOptions options, Notes notes) {
    Columns columns = table.columns;
    Field key =
        columns
            .first(Field.PART_NUMBER, Field.ID, Field.ITEM)
            .orElseThrow(
                () ->
                    columns.header.error(
                        "the parts table has no part number; name its column with --column part_number=NAME"));
    Stream.of(
            Field.PART_NUMBER,
            Field.ID,
            Field.ITEM,
            Field.PARENT,
            Field.LEVEL,
            Field.QUANTITY,
            Field.UNIT,
            Field.OK_STATE)
        .filter(field -> field != key)
        .forEach(columns::drop);
    columns.report(notes);
    RowValues values = new RowValues(table, options);
    table.forEach(values::survey);
    table.forEach(
        row -> {
          Entry entry = new Entry(values.data(row, notes), table.cell(row, Field.NAME), row.line());
          String part = table.cell(row, key);
          if (part.isEmpty()) {
            notes.add("skipped for want of a part number", row, String.join(",", row.cells));
            return;
          }
          Entry earlier = entries.putIfAbsent(key(part), entry);
          if (earlier != null && !earlier.data.equals(entry.data)) {
            throw row.error(
                "part " + BadInput.quote(part) + " has other values on line " + earlier.line);
          }
        });
  }

  PartData data(String part) {
    Entry entry = find(part);
    return entry == null ? PartData.NONE : entry.data;
  }

  String name(String part) {
    Entry entry = find(part);
    return entry == null ? "" : entry.name;
  }

  boolean has(String part) {
    return find(part) != null;
  }

  private @Nullable Entry find(String part) {
    return entries.isEmpty() ? null : entries.get(key(part));
  }

  static String key(String part) {
    return part.toLowerCase(Locale.ROOT);
  }
}
