package org.repairplanner.reader.bom;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.repairplanner.column.Field;
import org.repairplanner.fact.Attribute;
import org.repairplanner.format.Attributes;
import org.repairplanner.format.SystemCsv;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;
import org.repairplanner.reader.grid.Spelling;

/**
 * Takes the cells of one row after another from the parser, and describes each row to a builder.
 * The parser refuses a row that is not as wide as the header, and the builder a bad value or tree.
 */
@SuppressWarnings("EnumOrdinal") // Only as an index in memory.
final class PlainRows extends AbstractBaseCsvCallbackHandler<PlainRows> {
  /** With fewer, the general reader looks further down for a better header. */
  private static final int LEAST_COLUMNS = 5;

  private static final Attribute[] ATTRIBUTES = Attribute.values();

  private final SystemBuilder builder = RepairSystem.builder();
  final ComponentLines lines;
  private final List<Field> columns = new ArrayList<>();
  private boolean pastHeader;
  private int tops;
  private boolean topLacksCosts;

  // The latest row. A blank number is NaN.
  private String id = "";
  private String parent = "";
  private String name = "";
  private String sealed = "";

  /** By attribute. */
  private final double[] numbers = new double[ATTRIBUTES.length];

  private double quantity = Double.NaN;

  PlainRows(String file) {
    lines = new ComponentLines(file);
    Arrays.fill(numbers, Double.NaN);
  }

  @Override
  protected void handleField(int index, char[] buffer, int from, int length, boolean quoted) {
    if (!pastHeader) {
      addColumn(new String(buffer, from, length));
      return;
    }
    NotPlain.unless(index < columns.size());
    switch (columns.get(index)) {
      case ID -> id = PlainCells.text(buffer, from, length);
      case PARENT ->
          parent = isParent(buffer, from, length) ? parent : PlainCells.text(buffer, from, length);
      case NAME -> name = PlainCells.text(buffer, from, length);
      case SEALED -> sealed = PlainCells.text(buffer, from, length);
      case QUANTITY -> quantity = PlainCells.number(buffer, from, length);
      default ->
          numbers[Attributes.of(columns.get(index)).ordinal()] =
              PlainCells.number(buffer, from, length);
    }
  }

  @Override
  protected PlainRows buildRecord() {
    return this;
  }

  /** Takes the row whose cells were given last. */
  void add() {
    if (!pastHeader) {
      NotPlain.unless(
          getStartingLineNumber() == 1
              && columns.size() >= LEAST_COLUMNS
              && columns.contains(Field.ID)
              && columns.contains(Field.PARENT));
      pastHeader = true;
      return;
    }
    // A free replacement gets a warning, and an assembly without costs a note unless it is the
    // root.
    boolean lacksCosts = !has(Attribute.REPLACE_COST) && !has(Attribute.INSPECT_COST);
    NotPlain.unless(
        numbers[Attribute.REPLACE_COST.ordinal()] != 0
            && !Spelling.isPlaceholder(id)
            && (!lacksCosts || (parent.isEmpty() && !(quantity > 1))));
    lines.add(getStartingLineNumber());
    builder.add(id);
    if (parent.isEmpty()) {
      tops++;
      topLacksCosts |= lacksCosts;
    } else {
      builder.parent(parent);
    }
    if (!name.isEmpty() && !name.equals(id)) {
      builder.name(name);
    }
    if (!sealed.isEmpty()) {
      Optional<Boolean> isSealed = Spelling.yesOrNo(sealed);
      NotPlain.unless(isSealed.isPresent());
      builder.sealed(isSealed.orElseThrow() && !has(Attribute.FAILURE_PROBABILITY));
    }
    describeNumbers();
  }

  SystemAssembler.Result finish() {
    NotPlain.unless(
        (tops == 1 || !topLacksCosts)
            && !mayBeATotal(id)
            && !mayBeATotal(parent)
            && !mayBeATotal(name)
            && !mayBeATotal(sealed));
    return new SystemAssembler.Result(builder.build(), lines);
  }

  /** The general reader may skip a last row that says so. */
  private static boolean mayBeATotal(String cell) {
    return cell.toLowerCase(Locale.ROOT).contains("total");
  }

  private void addColumn(String title) {
    for (Field column : SystemCsv.COLUMNS) {
      if (column.toString().equals(title) && !columns.contains(column)) {
        columns.add(column);
        return;
      }
    }
    throw new NotPlain();
  }

  /** Siblings tend to come together, and then share one string. */
  private boolean isParent(char[] buffer, int from, int length) {
    int left = length == parent.length() ? length : -1;
    while (left > 0 && buffer[from + left - 1] == parent.charAt(left - 1)) {
      left--;
    }
    return left == 0;
  }

  private boolean has(Attribute attribute) {
    return !Double.isNaN(numbers[attribute.ordinal()]);
  }

  private void describeNumbers() {
    for (Attribute attribute : ATTRIBUTES) {
      if (has(attribute)) {
        builder.set(attribute, numbers[attribute.ordinal()]);
      }
    }
    if (!Double.isNaN(quantity)) {
      NotPlain.unless(quantity == (int) quantity);
      builder.quantity((int) quantity);
    }
  }
}
