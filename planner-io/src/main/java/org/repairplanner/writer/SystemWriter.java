package org.repairplanner.writer;

import java.io.IOException;
import java.io.Writer;
import org.repairplanner.column.Field;
import org.repairplanner.format.Attributes;
import org.repairplanner.format.SystemCsv;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;

/** Writes a system in our own CSV format, with the same bytes on every JDK. */
public final class SystemWriter {
  private SystemWriter() {}

  /**
   * Writes a row for each component, parents first, and leaves the writer open. The optional
   * columns appear only if they are used. Text that a spreadsheet would run gets a leading
   * apostrophe. The numbers are those that were stated: that the machine has just failed, its
   * symptoms and what needs confirming are settings of one breakdown, and are not written.
   *
   * @throws IllegalArgumentException if the system has evidence, for which the format has no place
   */
  public static void write(RepairSystem system, Writer out) throws IOException {
    if (!system.evidence().isEmpty()) {
      throw new IllegalArgumentException(
          "a system file cannot hold evidence; write the system without it");
    }
    Iterable<Entry> entries = () -> system.stream().map(Entry::new).iterator();
    SystemCsv.write(SystemCsv.columnsUsed(SystemCsv.REQUIRED, entries), entries, out);
  }

  private record Entry(Component component) implements SystemCsv.Entry {
    @Override
    public String text(Field field) {
      return switch (field) {
        case PARENT -> component.parent().map(Component::id).orElse("");
        case NAME -> component.name();
        case SEALED -> component.isSealed() ? "yes" : "";
        default -> component.id();
      };
    }

    @Override
    public double number(Field field) {
      if (field == Field.QUANTITY) {
        return component.quantity() == 1 ? Double.NaN : component.quantity();
      }
      return component.stated(Attributes.of(field)).orElse(Double.NaN);
    }
  }
}
