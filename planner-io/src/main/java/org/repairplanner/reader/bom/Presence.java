package org.repairplanner.reader.bom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.entry.NearMisses;
import org.repairplanner.reader.entry.ParentLinks;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Omission;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.warning.Suggestion;

/** Takes out of a tree the lines that are no part of the machine, with all that is in them. */
final class Presence {
  private static final Omission INSIDE =
      new Omission("a row in an assembly that is not there", Omission.Certainty.SURE);
  private static final Omission EMPTIED =
      new Omission("an assembly with nothing left in it", Omission.Certainty.SURE);

  private Presence() {}

  /**
   * The component with this id, or else the only one with this key in any letter case, and what is
   * in it.
   */
  static ParentLinks below(String root, ParentLinks links, Notes notes) {
    List<BomLine> lines = links.lines();
    int top = Arrays.asList(UniqueIds.of(links, new Notes(), new Problems())).indexOf(root);
    int[] named =
        top >= 0
            ? new int[] {top}
            : IntStream.range(0, lines.size())
                .filter(
                    i ->
                        Fields.KEYS.stream()
                            .anyMatch(
                                key ->
                                    !root.isEmpty()
                                        && lines.get(i).key(key).equalsIgnoreCase(root)))
                .toArray();
    if (named.length != 1) {
      throw new BadInput(
          lines.get(0).file(),
          0,
          "--root "
              + BadInput.quote(root)
              + (named.length == 0
                  ? " names no component"
                      + new NearMisses(
                              IntStream.range(0, lines.size()).mapToObj(links::idOf).toList())
                          .of(root)
                          .map(id -> "; is it " + BadInput.quote(id) + "?")
                          .orElse("")
                  : " names the components on lines "
                      + lines.get(named[0]).line()
                      + " and "
                      + lines.get(named[1]).line()
                      + "; give the id that 'check' shows"));
    }
    BitSet outside = new BitSet();
    for (int i : links.topDown()) {
      outside.set(
          i,
          i != named[0]
              && (links.parent()[i] == ParentLinks.TOP || outside.get(links.parent()[i])));
    }
    notes.add(
        lines.get(0).file()
            + ": read only "
            + BadInput.quote(root)
            + ", without the "
            + outside.cardinality()
            + " other components");
    lines.get(named[0]).keep();
    int[] parent = links.parent().clone();
    parent[named[0]] = ParentLinks.TOP;
    return without(new ParentLinks(lines, parent, links.key()), outside);
  }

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
        line.note("the top assembly's quantity of 0 was read as 1");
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
          .error("no component is left, since every row was left out")
          .suggesting(new Suggestion("--keep", "" + lines.get(0).line(), "keeps this one"));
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
