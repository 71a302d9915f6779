package org.repairplanner.reader.bom;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.repairplanner.column.Field;
import org.repairplanner.limits.Limits;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.entry.ParentLinks;
import org.repairplanner.reader.entry.Quantity;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.table.ReadOptions;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/** Gives each line its quantity in one copy of its parent, which a file may have multiplied out. */
final class Quantities {
  private final ParentLinks links;
  private final boolean extended;

  /** Whether the top is one machine that was picked from several. */
  private final boolean topIsOneCopy;

  Quantities(ParentLinks links, ReadOptions options) {
    this.links = links;
    extended = options.extendedQuantities;
    topIsOneCopy = options.root != null;
    if (!extended && !links.lines().get(0).table.columns.areOurs()) {
      warnIfExtended();
    }
  }

  Quantity of(int index, Problems problems) {
    BomLine line = links.lines().get(index);
    if (isPickedTop(index)) {
      return Quantity.ONE;
    }
    if (!extended) {
      return line.quantity;
    }
    double each = line.quantity.amount() / amountAbove(index);
    boolean whole = Math.abs(each - Math.rint(each)) <= 1e-9 * each;
    if (line.quantity.bulk()) {
      return new Quantity(each, true);
    }
    if (!whole || each > Limits.MAX_QUANTITY) {
      problems.add(
          line.error(
              Field.QUANTITY,
              BadInput.quote(line.label())
                  + (whole
                      ? " is over the limit of "
                          + Limits.text(Limits.MAX_QUANTITY)
                          + " for a quantity"
                      : " has a quantity that is no multiple of its parent's, as --extended-quantities says it is")));
      return Quantity.ONE;
    }
    return new Quantity(Math.rint(each), false);
  }

  /** Bulk material is one item, so what is in it is counted against the copies above it. */
  private double amountAbove(int index) {
    int parent = links.parent()[index];
    for (int steps = 0;
        parent != ParentLinks.TOP && links.lines().get(parent).quantity.bulk() && steps < 100;
        steps++) {
      parent = links.parent()[parent];
    }
    return parent == ParentLinks.TOP || (!extended && isPickedTop(parent))
        ? 1
        : links.lines().get(parent).quantity.amount();
  }

  private boolean isPickedTop(int index) {
    return topIsOneCopy && links.parent()[index] == ParentLinks.TOP;
  }

  private void warnIfExtended() {
    int[] inCopies =
        IntStream.range(0, links.parent().length)
            .filter(i -> amountAbove(i) > 1 && !links.lines().get(i).quantity.bulk())
            .toArray();
    if (inCopies.length > 1
        && Arrays.stream(inCopies)
            .allMatch(i -> links.lines().get(i).quantity.amount() % amountAbove(i) == 0)) {
      BomLine first = links.lines().get(inCopies[0]);
      first.warn(
          Kind.QUANTITY,
          "every quantity is a multiple of its parent's, and was multiplied by it",
          new Suggestion("--extended-quantities", "", "is right if they are totals already"));
    }
  }
}
