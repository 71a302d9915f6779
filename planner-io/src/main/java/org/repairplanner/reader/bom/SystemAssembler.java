package org.repairplanner.reader.bom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Located;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.SavedMapping;
import org.repairplanner.warning.ReadWarning.Kind;

/**
 * Builds a system from the components that were read, or lists at once all that is wrong with them.
 */
public final class SystemAssembler {
  /** The system, and where its components were. */
  public record Result(RepairSystem system, ComponentLines lines) {}

  /** More than anyone will read, and few enough to print. */
  private static final int MAX_LISTED = 10_000;

  private final SystemBuilder builder = RepairSystem.builder();
  private final ComponentLines lines;
  private final Problems problems = new Problems();

  /** By part number: a line that says what it lacks. */
  private final Map<String, String> lacking = new LinkedHashMap<>();

  private long firstLacking;
  private boolean unlisted;
  private boolean columnUnread;

  private SystemAssembler(String file) {
    lines = new ComponentLines(file);
  }

  public static Result read(HeadedTable table) {
    SystemAssembler assembler = new SystemAssembler(table.name);
    new BomReader(table, assembler.problems, assembler::unread).forEach(assembler::add);
    assembler.checkNothingLacks(table.name);
    assembler.problems.throwIfAny();
    return new Result(assembler.build(), assembler.lines);
  }

  /**
   * Gives the components whether or not they have their data. Rows that cannot be read still throw.
   *
   * @param complete is given the system, if nothing lacks data
   */
  public static List<ReadComponent> components(HeadedTable table, Consumer<Result> complete) {
    SystemAssembler assembler = new SystemAssembler(table.name);
    List<ReadComponent> components = new ArrayList<>();
    new BomReader(table, assembler.problems, table.notes::warn)
        .forEach(
            component -> {
              components.add(component);
              assembler.add(component);
            });
    assembler.problems.throwIfAny();
    if (assembler.lacking.isEmpty()) {
      complete.accept(new Result(assembler.build(), assembler.lines));
    } else {
      table.notes.warn(
          Kind.INCOMPLETE,
          Located.wholeOf(table.name),
          (assembler.unlisted ? "over " : "")
              + assembler.lacking.size()
              + (assembler.lacking.size() == 1 ? " part lacks" : " parts lack")
              + " data; --format parts writes a table to fill in");
    }
    return components;
  }

  /**
   * How the columns were read, even if the rows then could not be: that is when it needs
   * correcting.
   */
  public static String mapping(HeadedTable table) {
    Problems problems = new Problems();
    BomReader reader = new BomReader(table, problems, problems::add);
    try {
      reader.forEach(component -> {});
      problems.throwIfAny();
    } catch (BadInput e) {
      if (reader.tables.size() <= table.columns.options.parts.size()) {
        throw e;
      }
      table.notes.warn(e);
    }
    return SavedMapping.write(reader.tables, table.columns.options.filters, table.notes);
  }

  private RepairSystem build() {
    try {
      return builder.build();
    } catch (InvalidSystemException e) {
      throw lines.errorAt(e);
    }
  }

  private void unread(BadInput fault) {
    columnUnread = true;
    problems.add(fault);
  }

  private void add(ReadComponent component) {
    lines.add(component.line().line(), component.id(), component.part());
    if (!component.lacks().isEmpty()) {
      noteWhatLacks(component);
    }
    if (component.id().isEmpty()) {
      return;
    }
    try {
      describe(component);
    } catch (InvalidSystemException e) {
      problems.add(component.line().error(String.valueOf(e.getMessage())));
    }
  }

  private void describe(ReadComponent component) {

    builder.add(component.id()).quantity(component.copies()).sealed(component.sealed());
    if (!component.parentId().isEmpty()) {
      builder.parent(component.parentId());
    }
    if (!component.name().isEmpty()) {
      builder.name(component.name());
    }
    component.data().describeTo(builder);
  }

  private void noteWhatLacks(ReadComponent component) {
    String part = component.part();
    if (lacking.size() == MAX_LISTED) {
      unlisted |= !lacking.containsKey(part);
      return;
    }
    long line = component.line().line();
    firstLacking = lacking.isEmpty() ? line : firstLacking;
    String name =
        component.name().isEmpty() || component.name().equals(part)
            ? ""
            : " (" + component.name() + ")";
    lacking.putIfAbsent(
        part, "line " + line + ": " + BadInput.quote(part) + name + " " + component.lacks());
  }

  /**
   * If a whole column could not be read, every part lacks it, and saying so would bury the cause.
   */
  private void checkNothingLacks(String file) {
    if (lacking.isEmpty() || columnUnread) {
      return;
    }
    String list =
        lacking.size() == 1
            ? lacking.values().iterator().next().replaceFirst("^line \\d+: ", "")
            : (unlisted ? "over " : "")
                + lacking.size()
                + " components lack data; --parts FILE adds it by part number, and 'check --format parts' writes that table to fill in\n  "
                + String.join("\n  ", lacking.values());
    problems.add(new BadInput(file, firstLacking, list));
  }
}
