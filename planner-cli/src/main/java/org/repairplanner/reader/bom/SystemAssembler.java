package org.repairplanner.reader.bom;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.source.BadInput;
import org.repairplanner.reader.source.Notes;
import org.repairplanner.reader.table.Field;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.value.PartData;
import org.repairplanner.reader.value.RowValues;

/** One pass that feeds a table's rows, joined with the parts table, to a {@link SystemBuilder}. */
final class SystemAssembler {
  /** More than anyone will read, and few enough to print. */
  private static final int MAX_LISTED = 10_000;

  private final SystemBuilder builder = RepairSystem.builder();

  final ComponentLines lines;

  final Notes notes = new Notes();

  private final String file;
  private final @Nullable String partsFile;

  /** By part number: a line that says what it lacks. */
  private final Map<String, String> lacking = new LinkedHashMap<>();

  private long firstLacking;
  private boolean unlisted;

  SystemAssembler(String file, @Nullable String partsFile) {
    this.file = file;
    lines = new ComponentLines(file);
    this.partsFile = partsFile;
  }

  /** Keeps none of its arguments, so that their memory is free again for the build. */
  void addAll(HeadedTable table, NestingChoice nestings, RowValues values, PartsTable parts) {
    table.forEach(row -> add(row, table, nestings, values, parts));
  }

  private void add(
      Row row, HeadedTable table, NestingChoice nestings, RowValues values, PartsTable parts) {
    Nesting.Place place = nestings.nesting.place(row, lines.size());
    lines.add(row.line());
    String part =
        table.cell(row, nestings.part).isEmpty() ? place.id() : table.cell(row, nestings.part);
    PartData data = values.data(row, notes).or(parts.data(part));
    int quantity = values.quantity(row, notes);
    String name =
        table.cell(row, Field.NAME).isEmpty() ? parts.name(part) : table.cell(row, Field.NAME);
    boolean sealed = place.assembly() && isSealed(row, part, data.sealed());
    try {
      builder.add(place.id()).quantity(quantity).sealed(sealed);
      if (!place.parent().isEmpty()) {
        builder.parent(place.parent());
      }
      if (!name.isEmpty() && !name.equals(place.id())) {
        builder.name(name);
      }
      data.describe(builder, place.assembly());
    } catch (InvalidSystemException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
    if (place.assembly()
        && !(Double.isNaN(data.failureProbability()) && Double.isNaN(data.repairCost()))) {
      notes.add(
          "an assembly's failure data and repair cost follow from its children, so its own were ignored",
          row,
          part);
    }
    boolean root =
        place.assembly()
            && place.parent().isEmpty()
            && nestings.nesting.tops() == 1
            && quantity == 1;
    boolean phantom = place.assembly() && !root && !sealed && !data.hasCost();
    if (phantom) {
      notes.add(
          "an assembly with neither cost is looked through, and its parts are planned as its parent's",
          row,
          part);
    }
    String lacks =
        root || phantom
            ? ""
            : (sealed && !data.hasCost() ? "is sealed, and " : "") + data.lacks(place.assembly());
    if (!lacks.isEmpty()) {
      noteWhatLacks(
          row,
          part,
          name,
          partsFile != null && !parts.has(part) ? "is not in " + partsFile : lacks);
    }
  }

  private static boolean isSealed(Row row, String part, String cell) {
    return Spelling.yesOrNo(cell)
        .orElseThrow(
            () ->
                row.error(
                    BadInput.quote(cell)
                        + " does not say whether "
                        + BadInput.quote(part)
                        + " is sealed; write yes or no"));
  }

  /** Builds the system, or lists at once all the parts that lack data. */
  RepairSystem build() {
    try {
      RepairSystem system = builder.build();
      checkNothingLacks();
      return system;
    } catch (InvalidSystemException e) {
      // A cycle makes every check of data doubtful, so it comes first.
      if (!String.valueOf(e.getMessage()).contains("is in a cycle of parents")) {
        checkNothingLacks();
      }
      throw lines.errorAt(e.index(), String.valueOf(e.getMessage()));
    }
  }

  private void noteWhatLacks(Row row, String part, String name, String lacks) {

    if (lacking.size() == MAX_LISTED) {
      unlisted |= !lacking.containsKey(part);
      return;
    }
    firstLacking = lacking.isEmpty() ? row.line() : firstLacking;
    String label =
        BadInput.quote(part) + (name.isEmpty() || name.equals(part) ? "" : " (" + name + ")");
    lacking.putIfAbsent(part, "line " + row.line() + ": " + label + " " + lacks);
  }

  private void checkNothingLacks() {
    if (lacking.size() == 1) {
      throw new BadInput(
          file, firstLacking, lacking.values().iterator().next().replaceFirst("^line \\d+: ", ""));
    }
    if (!lacking.isEmpty()) {
      String advice = partsFile == null ? "; --parts FILE adds it by part number" : "";
      throw new BadInput(
          file,
          firstLacking,
          (unlisted ? "over " : "")
              + lacking.size()
              + " components lack data"
              + advice
              + "\n  "
              + String.join("\n  ", lacking.values()));
    }
  }
}
