package org.repairplanner.reader.bom;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.source.BadInput;
import org.repairplanner.reader.table.Field;
import org.repairplanner.reader.table.HeadedTable;

/** Dotted item numbers in any order: 3.2.1 is in 3.2. They are text, so 3.10 is not 3.1. */
final class NestingByItemNumber implements Nesting {
  private static final Pattern ITEM = Pattern.compile("\\d++(?:\\.\\d++)*+\\.?");
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");

  private final HeadedTable table;
  private final Field itemField;
  private final Field idField;
  private final UniqueIds ids = new UniqueIds();
  private final Map<String, String> idOfItem = new HashMap<>();
  private final Set<String> assemblies = new HashSet<>();
  private int tops;

  NestingByItemNumber(HeadedTable table, Field itemField, Field idField) {
    this.table = table;
    this.itemField = itemField;
    this.idField = idField;
  }

  @Override
  public void survey(Row row, int index) {
    String item = item(row);
    boolean unnamed = table.cell(row, idField).isEmpty() && table.cell(row, Field.NAME).isEmpty();
    if (idOfItem.putIfAbsent(
            item, ids.next(unnamed ? item : NestingByLevel.idOf(table, row, idField)))
        != null) {
      throw row.error(
          "duplicate item number "
              + BadInput.quote(item)
              + "; if a spreadsheet has turned a number such as 3.10 into 3.1, store the column as text");
    }
    assemblies.add(parentOf(item));
    tops += parentOf(item).isEmpty() ? 1 : 0;
  }

  @Override
  public Place place(Row row, int index) {
    String item = item(row);
    String parent = parentOf(item).isEmpty() ? "" : idOfItem.get(parentOf(item));
    if (parent == null) {
      throw row.error(
          "item "
              + BadInput.quote(item)
              + " has an unknown parent: no row is item "
              + BadInput.quote(parentOf(item)));
    }
    return new Place(requireNonNull(idOfItem.get(item)), parent, assemblies.contains(item));
  }

  @Override
  public int tops() {
    return tops;
  }

  private static String parentOf(String item) {
    return item.substring(0, Math.max(0, item.lastIndexOf('.')));
  }

  /** 3., 3.0 and 03 are all 3. A spreadsheet with decimal commas writes 3.1 as 3,1. */
  private String item(Row row) {
    String cell = table.cell(row, itemField).replace(',', '.');
    if (!ITEM.matcher(cell).matches()) {
      throw row.error(
          BadInput.quote(cell)
              + " in column "
              + table.columns.title(itemField)
              + " is not an item number such as 3.2.1");
    }
    String item =
        LEADING_ZEROS
            .matcher(cell.endsWith(".") ? cell.substring(0, cell.length() - 1) : cell)
            .replaceAll("");
    return item.length() > 2 && item.indexOf('.') == item.length() - 2 && item.endsWith(".0")
        ? item.substring(0, item.length() - 2)
        : item;
  }
}
