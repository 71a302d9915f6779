package org.repairplanner.reader.bom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.hierarchy.ParentLinks;
import org.repairplanner.reader.source.Notes;
import org.repairplanner.reader.source.Omission;

/** Takes out of a tree the lines that are no part of the machine, with all that is in them. */
final class Presence {
  private static final Omission INSIDE =
      new Omission("a row in an assembly that is not there", Omission.Certainty.SURE);
  private static final Omission EMPTIED =
      new Omission("an assembly with nothing left in it", Omission.Certainty.SURE);

  private Presence() {}

  /** Takes a test of whether a line has failure data, and so is a part if nothing is in it. */
  static ParentLinks prune(ParentLinks links, Predicate<BomLine> canFail, Notes notes) {
    List<BomLine> lines = links.lines();
    if (lines.stream().allMatch(line -> line.rare().omission == null)) {
      return links;
    }
    int[] parent = links.parent();
    int[] order = links.topDown();
    boolean oneTop = links.hasOneTop();
    BitSet gone = new BitSet();
    BitSet inside = new BitSet();
    for (int i : order) {
      BomLine line = lines.get(i);
      boolean top = parent[i] == ParentLinks.TOP;
      if (top && oneTop && BomLine.NO_QUANTITY.equals(line.rare().omission) && lines.size() > 1) {
        notes.add("the top assembly's quantity of 0 was read as 1", line, line.label());
        line.keep();
      }
      inside.set(i, !top && gone.get(parent[i]));
      gone.set(i, inside.get(i) || line.isLeftOut());
    }
    BitSet assemblies = links.assemblies();
    BitSet filled = new BitSet();
    for (int turn = order.length - 1; turn >= 0; turn--) {
      int i = order[turn];
      if (assemblies.get(i) && !filled.get(i) && !canFail.test(lines.get(i))) {
        gone.set(i);
      }
      if (!gone.get(i) && parent[i] != ParentLinks.TOP) {
        filled.set(parent[i]);
      }
    }
    for (int i = 0; i < parent.length; i++) {
      BomLine line = lines.get(i);
      Omission omission =
          inside.get(i)
              ? INSIDE
              : gone.get(i) && !line.isLeftOut() ? EMPTIED : line.rare().omission;
      if (omission != null) {
        omission.report(line, line.label(), notes);
      }
    }
    if (gone.cardinality() == lines.size()) {
      throw lines
          .get(0)
          .error(
              "no component is left, since every row was left out; --keep COLUMN=VALUE keeps rows");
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
