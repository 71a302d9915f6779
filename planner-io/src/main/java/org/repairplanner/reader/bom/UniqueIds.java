package org.repairplanner.reader.bom;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.repairplanner.column.Field;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.entry.ParentLinks;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.LevelText;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.warning.ReadWarning.Kind;

/** Ids for rows whose part number may repeat: {@code M6}, then {@code M6#2}, {@code M6#3}. */
final class UniqueIds {
  /** By id that may not be the only one: the line that has it. */
  private final Object2IntOpenHashMap<String> firstUse = new Object2IntOpenHashMap<>();

  private final Map<String, Integer> repeats = new HashMap<>();

  private UniqueIds() {
    firstUse.defaultReturnValue(-1);
  }

  /**
   * By line. A part number may repeat. An id that a parent column refers to may do so only under
   * another parent and with the same values, since it is otherwise two things with one name.
   */
  static String[] of(ParentLinks links, Notes notes, Problems problems) {
    UniqueIds unique = new UniqueIds();
    String[] ids = new String[links.parent().length];
    Arrays.setAll(ids, links::idOf);
    Arrays.setAll(ids, i -> ids[i].isEmpty() ? standIn(links.lines().get(i), notes) : ids[i]);
    IntSet shared = sharedHashes(ids);
    Columns columns = links.lines().get(0).table.columns;
    boolean strict =
        links.key() == Field.ID
            && !columns.hasAny(Fields.PATHS)
            && (columns.has(Field.PARENT) || !columns.has(Field.LEVEL));
    for (int i = 0; i < ids.length; i++) {
      BomLine line = links.lines().get(i);
      String id = ids[i];
      boolean alone = !shared.contains(id.hashCode()) && id.indexOf('#') < 0;
      int first = alone ? -1 : unique.firstUse.putIfAbsent(id, i);
      ids[i] = first < 0 ? id : unique.next(id, i);
      if (id.isEmpty()) {
        problems.add(
            line.error(
                links.key(), "the id in column " + columns.title(links.key()) + " is blank"));
      } else if (first >= 0 && strict && line.level == LevelText.BLANK && line.indent == 0) {
        BomLine earlier = links.lines().get(first);
        if (links.parent()[first] == links.parent()[i] || !earlier.data.equals(line.data)) {
          problems.add(
              line.error(
                  links.key(),
                  "duplicate id " + BadInput.quote(id) + ", as on line " + earlier.line()));
        } else {
          notes.add("an id under several parents is a part that each of them has", line, id);
        }
      }
    }
    return ids;
  }

  /** An export's row that has numbers and no name is called by its line. Empty for any other. */
  private static String standIn(BomLine line, Notes notes) {
    if (!line.hasNumbers || line.table.columns.isCertain(Field.ID)) {
      return "";
    }
    String id = "line " + line.line();
    if (!line.kept) {
      notes.warn(
          Kind.ROWS,
          "a row without a name was taken for a part",
          line,
          id,
          Notes.onLines("--drop", "leaves it out"),
          Notes.onLines("--keep", "keeps it"));
    }
    return id;
  }

  /** Most ids do not repeat, and a set of ints finds that with far fewer cache misses. */
  private static IntSet sharedHashes(String[] ids) {
    IntSet seen = new IntOpenHashSet(ids.length);
    IntSet shared = new IntOpenHashSet();
    for (String id : ids) {
      if (!seen.add(id.hashCode())) {
        shared.add(id.hashCode());
      }
    }
    return shared;
  }

  private String next(String part, int index) {
    String id;
    do {
      id = part + "#" + repeats.merge(part, 2, (count, two) -> count + 1);
    } while (firstUse.putIfAbsent(id, index) >= 0);
    return id;
  }
}
