package org.repairplanner.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.SystemReader;

/**
 * A system as a German spreadsheet would export its bill of materials: levels, part numbers, names,
 * quantities and MTBFs, with semicolons and decimal commas. The reader has to work out all of that,
 * where our own format would take its short cut.
 */
final class NamedExport {
  private static final int HOURS = 8760;
  private static final List<String> NOUNS =
      List.of("Bearing", "Hex bolt M8", "Seal, nitrile", "Gehäuse", "Relay 24 V", "Drive shaft");

  private final byte[] bytes;

  NamedExport(RepairSystem system) {
    StringBuilder text =
        new StringBuilder(
            "Level;Part Number;Description;Qty;Unit Cost;Inspection Cost;MTBF (hours)\n");
    for (Component component : system.components()) {
      int level = 0;
      for (Component above = component; above.parent().isPresent(); level++) {
        above = above.parent().get();
      }
      text.append(
          String.format(
              Locale.ROOT,
              "%d;PN-%06d;%s %d;%d;%s;%s;%s\n",
              level,
              component.index(),
              NOUNS.get(component.index() % NOUNS.size()),
              component.index(),
              component.quantity(),
              money(component.replaceCost()),
              money(component.inspectCost()),
              component.isAssembly()
                  ? ""
                  : decimal(-HOURS / StrictMath.log1p(-component.failureProbability()))));
    }
    bytes = text.toString().getBytes(UTF_8);
  }

  RepairSystem read() {
    return new SystemReader()
        .period(HOURS + "h")
        .read(new ByteArrayInputStream(bytes), "export.csv")
        .system();
  }

  private static String money(OptionalDouble cost) {
    return cost.isPresent() ? decimal(cost.getAsDouble()) : "";
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value).replace('.', ',');
  }
}
