package org.repairplanner.reader.check;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.csv.CSVPrinter;
import org.repairplanner.column.Field;
import org.repairplanner.reader.bom.ReadComponent;
import org.repairplanner.reader.value.PartData;
import org.repairplanner.text.SafeText;

/** The components as CSV in our own columns, with numbers in full precision. */
public final class CleanTables {
  private CleanTables() {}

  /** A system file, in the order that was read, which needs no option to give the same plan. */
  public static void writeSystem(List<ReadComponent> components, Writer out) throws IOException {
    CSVPrinter csv =
        SafeText.csvPrinter(
            out,
            "id",
            "parent",
            "replace_cost",
            "inspect_cost",
            "repair_cost",
            "failure_probability",
            "quantity",
            "sealed",
            "name");
    for (ReadComponent component : components) {
      csv.print(SafeText.inert(component.id()));
      csv.print(SafeText.inert(component.parentId()));
      printValues(component.data(), csv);
      csv.printRecord(
          component.copies(), component.sealed() ? "yes" : "", SafeText.inert(component.name()));
    }
    csv.flush();
  }

  /** A table of parts with a row for each part number that lacks data, and what is known of it. */
  public static void writeParts(List<ReadComponent> components, Writer out) throws IOException {
    CSVPrinter csv =
        SafeText.csvPrinter(
            out,
            "part_number",
            "name",
            "replace_cost",
            "inspect_cost",
            "repair_cost",
            "failure_probability");
    Set<String> written = new HashSet<>();
    for (ReadComponent component : components) {
      if (!component.lacks().isEmpty() && written.add(component.part().toLowerCase(Locale.ROOT))) {
        csv.print(SafeText.inert(component.part()));
        csv.print(SafeText.inert(component.name()));
        printValues(component.given(), csv);
        csv.println();
      }
    }
    csv.flush();
  }

  private static void printValues(PartData data, CSVPrinter csv) throws IOException {
    for (Field field : PartData.FIELDS) {
      csv.print(data.has(field) ? SafeText.exact(data.get(field)) : "");
    }
  }
}
