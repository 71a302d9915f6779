package org.repairplanner.reader.bom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.hierarchy.ParentLinks;
import org.repairplanner.reader.source.Notes;
import org.repairplanner.reader.value.Quantity;

/** Takes out of a tree the lines that are no part of the machine, with all that is in them. */
final class Presence {
  private Presence() {}

  static ParentLinks prune(ParentLinks links, Notes notes) {
    List<BomLine> lines = links.lines();
    if (lines.stream().allMatch(line -> line.absence == BomLine.Absence.NONE)) {
      return links;
    }
    int[] parent = links.parent();
    int[] order = links.topDown();
    boolean oneTop = links.hasOneTop();
    BitSet gone = new BitSet();
    for (int i : order) {
      BomLine line = lines.get(i);
      boolean top = parent[i] == ParentLinks.TOP;
      if (top && oneTop && line.absence == BomLine.Absence.ZERO_QUANTITY && lines.size() > 1) {
        notes.add("the top assembly's quantity of 0 was read as 1", line, line.label());
        line.quantity = Quantity.ONE;
      } else {
        gone.set(i, line.absence != BomLine.Absence.NONE || (!top && gone.get(parent[i])));
      }
    }
    BitSet assemblies = links.assemblies();
    BitSet filled = new BitSet();
    for (int turn = order.length - 1; turn >= 0; turn--) {
      int i = order[turn];
      if (!gone.get(i)
          && assemblies.get(i)
          && !filled.get(i)
          && !lines.get(i).data.has(Field.FAILURE_PROBABILITY)) {
        gone.set(i);
        notes.add(
            "an assembly with nothing left in it was left out", lines.get(i), lines.get(i).label());
      }
      if (!gone.get(i) && parent[i] != ParentLinks.TOP) {
        filled.set(parent[i]);
      }
    }
    gone.stream()
        .mapToObj(lines::get)
        .filter(line -> line.absence != BomLine.Absence.NONE)
        .forEach(
            line ->
                notes.add(
                    (line.absence == BomLine.Absence.NOT_FITTED
                            ? "a part that is not fitted"
                            : "a row with a quantity of 0")
                        + " was left out, with anything in it",
                    line,
                    line.label()));
    if (gone.cardinality() == lines.size()) {
      throw lines
          .get(0)
          .error("no component is left: every row is not fitted, or has a quantity of 0");
    }
    return without(links, gone);
  }

  private static ParentLinks without(ParentLinks links, BitSet gone) {
    int[] kept = IntStream.range(0, links.parent().length).filter(i -> !gone.get(i)).toArray();
    int[] parent =
        Arrays.stream(kept)
            .map(
                i ->
                    links.parent()[i] == ParentLinks.TOP
                        ? ParentLinks.TOP
                        : Arrays.binarySearch(kept, links.parent()[i]))
            .toArray();
    return new ParentLinks(
        Arrays.stream(kept)
            .mapToObj(links.lines()::get)
            .collect(Collectors.toCollection(ArrayList::new)),
        parent,
        links.key());
  }
}
