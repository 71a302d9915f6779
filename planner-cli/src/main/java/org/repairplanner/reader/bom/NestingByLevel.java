package org.repairplanner.reader.bom;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.source.BadInput;
import org.repairplanner.reader.table.Field;
import org.repairplanner.reader.table.HeadedTable;

/** A level column in depth-first order. Without the column, every row is at the top. */
final class NestingByLevel implements Nesting {
  /** Such as 2, 2.0 or, as SAP writes it, ..2. */
  private static final Pattern LEVEL =
      Pattern.compile("(?i)(?:level|l)?[.*_ ]*(\\d{1,9})(?:[.,]0*)?");

  private final HeadedTable table;
  private final Field idField;
  private final BitSet assemblies = new BitSet();
  private final UniqueIds ids = new UniqueIds();

  /** The ids of the assemblies that the current row is in, from the top. */
  private final List<String> path = new ArrayList<>();

  private int topLevel;
  private int previousLevel;
  private int tops;

  NestingByLevel(HeadedTable table, Field idField) {
    this.table = table;
    this.idField = idField;
  }

  @Override
  public void survey(Row row, int index) {
    int level = level(row);
    if (index == 0) {
      topLevel = level;
    } else if (level < topLevel) {
      throw row.error(
          "level "
              + level
              + " is above the first row's level "
              + topLevel
              + "; rows must be in depth-first order");
    } else if (level > previousLevel + 1) {
      throw row.error(
          "the level jumps from "
              + previousLevel
              + " to "
              + level
              + "; a row can be only one level below the row before");
    } else if (level > previousLevel) {
      assemblies.set(index - 1);
    }
    tops += level == topLevel ? 1 : 0;
    previousLevel = level;
  }

  @Override
  public Place place(Row row, int index) {
    int depth = level(row) - topLevel;
    path.subList(depth, path.size()).clear();
    String id = ids.next(idOf(table, row, idField));
    path.add(id);
    return new Place(id, depth == 0 ? "" : path.get(depth - 1), assemblies.get(index));
  }

  @Override
  public int tops() {
    return tops;
  }

  /** The row's id, or its name if that is blank, as it often is on assemblies. */
  static String idOf(HeadedTable table, Row row, Field idField) {
    String id =
        table.cell(row, idField).isEmpty() ? table.cell(row, Field.NAME) : table.cell(row, idField);
    if (id.isEmpty()) {
      throw row.error("the id in column " + table.columns.title(idField) + " is blank");
    }
    return id;
  }

  private int level(Row row) {
    if (!table.columns.has(Field.LEVEL)) {
      return 0;
    }
    Matcher level = LEVEL.matcher(table.cell(row, Field.LEVEL));
    if (!level.matches()) {
      throw row.error(
          BadInput.quote(table.cell(row, Field.LEVEL))
              + " in column "
              + table.columns.title(Field.LEVEL)
              + " is not a level");
    }
    return Integer.parseInt(level.group(1));
  }
}
