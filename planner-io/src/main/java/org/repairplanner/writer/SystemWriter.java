package org.repairplanner.writer;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.StreamSupport;
import org.repairplanner.column.Field;
import org.repairplanner.format.SystemCsv;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;

/** Writes a system in our own CSV format, with the same bytes on every JDK. */
public final class SystemWriter {
  private SystemWriter() {}

  /**
   * Writes a row for each component, parents first, and leaves the writer open. The optional
   * columns appear only if they are used. Text that a spreadsheet would run gets a leading
   * apostrophe.
   *
   * @throws IllegalArgumentException if the system has evidence, for which the format has no place
   */
  public static void write(RepairSystem system, Writer out) throws IOException {
    if (!system.evidence().isEmpty()) {
      throw new IllegalArgumentException(
          "a system file cannot hold evidence; write the system without it");
    }
    Iterable<Entry> entries =
        () ->
            StreamSupport.stream(system.components().spliterator(), false)
                .map(Entry::new)
                .iterator();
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
      return switch (field) {
        case REPLACE_COST -> component.replaceCost().orElse(Double.NaN);
        case INSPECT_COST -> component.inspectCost().orElse(Double.NaN);
        case REPAIR_COST -> component.statedRepairCost().orElse(Double.NaN);
        case RETEST_COST -> component.retestCost() == 0 ? Double.NaN : component.retestCost();
        case QUANTITY -> component.quantity() == 1 ? Double.NaN : component.quantity();
        default -> component.isAssembly() ? Double.NaN : component.failureProbability();
      };
    }
  }
}
