package org.repairplanner.reader.bom;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.source.BadInput;
import org.repairplanner.reader.table.Field;
import org.repairplanner.reader.table.HeadedTable;

/**
 * A parent column, with rows in any order. A parent that matches no id exactly may match one in
 * another letter case, or be a placeholder such as NULL.
 */
final class NestingByParent implements Nesting {
  private final HeadedTable table;
  private final Field idField;

  /** Each parent as written, and whether a row has that id. */
  private final Map<String, Boolean> parents = new HashMap<>();

  /** The id that a parent as written stands for, where they differ. */
  private final Map<String, String> corrections = new HashMap<>();

  private int tops;

  NestingByParent(HeadedTable table, Field idField) {
    this.table = table;
    this.idField = idField;
  }

  @Override
  public void survey(Row row, int index) {
    String parent = parent(row);
    if (parent.isEmpty()) {
      tops++;
    } else {
      parents.putIfAbsent(parent, false);
    }
  }

  @Override
  public Place place(Row row, int index) {
    String id = table.cell(row, idField);
    if (id.isEmpty()) {
      throw row.error("the id in column " + table.columns.title(idField) + " is blank");
    }
    return new Place(id, parent(row), parents.replace(id, true) != null);
  }

  @Override
  public int tops() {
    return tops;
  }

  /** Corrects what it can, and reports the first parent that it cannot. */
  @Override
  public boolean needsAnotherPass() {
    Map<String, Set<String>> candidates = new HashMap<>();
    parents.forEach(
        (parent, found) -> {
          if (!found) {
            candidates.put(PartsTable.key(parent), new HashSet<>());
          }
        });
    if (candidates.isEmpty()) {
      return false;
    }
    table.forEach(
        row ->
            candidates.computeIfPresent(
                PartsTable.key(table.cell(row, idField)),
                (key, ids) -> {
                  ids.add(table.cell(row, idField));
                  return ids;
                }));
    table.forEach(
        row -> {
          String parent = table.cell(row, Field.PARENT);
          if (!parents.getOrDefault(parent, true)) {
            corrections.put(
                parent,
                correction(row, parent, requireNonNull(candidates.get(PartsTable.key(parent)))));
          }
        });
    parents.clear();
    tops = 0;
    table.forEach(row -> survey(row, 0));
    return true;
  }

  private String correction(Row row, String parent, Set<String> matches) {
    if (matches.size() == 1) {
      return matches.iterator().next();
    }
    if (matches.isEmpty() && Spelling.isPlaceholder(parent)) {
      return "";
    }
    throw row.error(
        BadInput.quote(table.cell(row, idField))
            + " has an unknown parent "
            + BadInput.quote(parent));
  }

  private String parent(Row row) {
    String parent = table.cell(row, Field.PARENT);
    return corrections.isEmpty() ? parent : corrections.getOrDefault(parent, parent);
  }
}
