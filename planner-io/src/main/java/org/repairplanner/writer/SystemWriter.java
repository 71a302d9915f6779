package org.repairplanner.writer;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.apache.commons.csv.CSVPrinter;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.text.SafeText;

/** Writes a system in our own CSV format, with the same bytes on every JDK. */
public final class SystemWriter {
  private SystemWriter() {}

  /**
   * Writes a row for each component, parents first, and leaves the writer open. The optional
   * columns appear only if they are used. Text that a spreadsheet would run gets a leading
   * apostrophe.
   */
  public static void write(RepairSystem system, Writer out) throws IOException {
    Map<String, Function<Component, String>> columns = new LinkedHashMap<>();
    columns.put("id", component -> SafeText.inert(component.id()));
    columns.put(
        "parent", component -> SafeText.inert(component.parent().map(Component::id).orElse("")));
    columns.put("replace_cost", component -> Wording.exact(component.replaceCost()));
    columns.put("inspect_cost", component -> Wording.exact(component.inspectCost()));
    columns.put(
        "failure_probability",
        component -> component.isAssembly() ? "" : SafeText.exact(component.failureProbability()));
    addIfUsed(columns, system, "repair_cost", component -> Wording.exact(component.repairCost()));
    addIfUsed(
        columns,
        system,
        "quantity",
        component -> component.quantity() == 1 ? "" : Integer.toString(component.quantity()));
    addIfUsed(columns, system, "sealed", component -> component.isSealed() ? "yes" : "");
    addIfUsed(columns, system, "name", component -> SafeText.inert(component.name()));
    CSVPrinter csv = SafeText.csvPrinter(out, columns.keySet().toArray(String[]::new));
    for (Component component : system.components()) {
      for (Function<Component, String> column : columns.values()) {
        csv.print(column.apply(component));
      }
      csv.println();
    }
    csv.flush();
  }

  private static void addIfUsed(
      Map<String, Function<Component, String>> columns,
      RepairSystem system,
      String name,
      Function<Component, String> column) {
    if (StreamSupport.stream(system.components().spliterator(), false)
        .map(column)
        .anyMatch(cell -> !cell.isEmpty())) {
      columns.put(name, column);
    }
  }
}
