package org.repairplanner.reader.entry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.LevelText;
import org.repairplanner.reader.grid.Located;
import org.repairplanner.reader.grid.Omission;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * What one row of a table says, before it is known where the row is in the tree. A million of these
 * are held at once, so what few rows have is kept apart.
 */
public final class BomLine implements Located {
  /** What its first cell reads like. */
  enum Tone {
    COMPONENT,
    CAPTION,
    FOOTER,
    TOTAL
  }

  public static final Omission NO_QUANTITY =
      new Omission("a row with a quantity of 0", Omission.Certainty.SURE);

  /** What few rows have. */
  public static final class Rare {
    private static final Rare NOTHING = new Rare();

    public String sealed = "";

    /** The quantity of bulk material, as written. */
    public String bulk = "";

    /** The level cell, if it is no plain level. */
    public String level = "";

    /** A fault in its failure data, which does not matter if it turns out to be an assembly. */
    public @Nullable BadInput failureFault;

    /** The faults in its other cells. */
    public List<BadInput> faults = List.of();

    /** How many failure modes were joined into it; 0 if none. */
    public int modes;

    /** Why it is, or may be, no part of the machine. */
    public @Nullable Omission omission;

    /** What the hours of each action cost. */
    public PartData labour = PartData.NONE;

    /**
     * The steps of its path, with a line end between each two. Its parent is the same but for the
     * last.
     */
    public String path = "";

    String standsInFor = "";
    String mode = "";
    double modeRatio = Double.NaN;

    /** Whether its failure data is the lower part of a merged cell. */
    boolean sharesFailureData;
  }

  public final HeadedTable table;
  private final int line;

  // Its cells; empty if blank.
  String id = "";
  String partNumber = "";
  String item = "";
  String name = "";
  public String parent = "";

  /** As {@link LevelText} reads it. */
  public int level = LevelText.BLANK;

  public int indent;
  public int outline;
  public Quantity quantity = Quantity.ONE;
  public PartData data = PartData.NONE;
  public @Nullable Field failureField;

  /** Whether the user has said that it stays. */
  public boolean kept;

  /** Whether the row has only one cell. */
  public boolean lone;

  /** Whether it has anything in a column of numbers. */
  public boolean hasNumbers;

  // Whether it has these cells of its own, and not from a merged cell above.
  boolean hasOwnName;
  boolean hasOwnPlace;
  public boolean hasOwnQuantity;

  Tone tone = Tone.COMPONENT;

  private Rare rare = Rare.NOTHING;

  BomLine(HeadedTable table, long line) {
    this.table = table;
    this.line = (int) Math.min(line, Integer.MAX_VALUE);
  }

  /** An assembly that has no row, and that this line names as its parent. */
  public BomLine impliedParent(String key) {
    BomLine implied = new BomLine(table, line);
    implied.id = key;
    implied.partNumber = key;
    implied.item = key;
    return implied;
  }

  /** The assembly that its path goes through last, if that has no row. */
  public BomLine impliedByPath() {
    BomLine implied = new BomLine(table, line);
    implied.setPath(List.of(parent.split("\n", -1)), true);
    return implied;
  }

  /** If the path names the line, it is its id, and its last step is its part number and name. */
  void setPath(List<String> steps, boolean names) {
    rareToChange().path = String.join("\n", steps);
    parent = String.join("\n", steps.subList(0, Math.max(0, steps.size() - 1)));
    if (names && !steps.isEmpty()) {
      id = String.join(table.columns.unit(Field.PATH).orElse("/"), steps);
      partNumber =
          table.columns.of(Field.PART_NUMBER) == table.columns.of(Field.ID)
              ? steps.get(steps.size() - 1)
              : partNumber;
      name = name.isEmpty() ? steps.get(steps.size() - 1) : name;
    }
  }

  @Override
  public String file() {
    return table.name;
  }

  @Override
  public long line() {
    return line;
  }

  /** An error in one of its cells. */
  public BadInput error(Field field, String cause) {
    return table.columns.error(this, field, cause);
  }

  /** Warns of this line, in a remark that all lines with this text share. */
  public void warn(Kind kind, String text, Suggestion... suggestions) {
    table.notes.warn(kind, text, this, label(), suggestions);
  }

  /** Says in such a remark what was decided. */
  public void note(String text) {
    table.notes.add(text, this, label());
  }

  /** One of the {@link Fields#KEYS}. */
  public String key(Field field) {
    return switch (field) {
      case ID -> id;
      case PART_NUMBER -> partNumber;
      case ITEM -> item;
      default -> name;
    };
  }

  public void setKey(Field field, String text) {
    switch (field) {
      case ID -> id = text;
      case PART_NUMBER -> partNumber = text;
      case ITEM -> item = text;
      default -> name = text;
    }
  }

  /** What to call it in a message. */
  public String label() {
    return !partNumber.isEmpty()
        ? partNumber
        : !id.isEmpty() ? id : !name.isEmpty() ? name : !item.isEmpty() ? item : rare.level;
  }

  /** Makes it a component whatever its cells say, and one copy if they say none. */
  public void keep() {
    kept = true;
    quantity = quantity.amount() == 0 ? Quantity.ONE : quantity;
    if (rare.omission != null) {
      rare.omission = null;
    }
  }

  public boolean readsLikeAComponent() {
    return tone == Tone.COMPONENT;
  }

  public boolean isLeftOut() {
    return rare.omission != null && rare.omission.leavesOut();
  }

  /** To read only. */
  public Rare rare() {
    return rare;
  }

  Rare rareToChange() {
    rare = rare == Rare.NOTHING ? new Rare() : rare;
    return rare;
  }
}
