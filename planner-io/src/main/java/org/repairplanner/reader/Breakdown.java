package org.repairplanner.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.repairplanner.fact.Evidence;
import org.repairplanner.fact.SymptomTable;
import org.repairplanner.format.Wording;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.bom.SystemAssembler;
import org.repairplanner.reader.grid.InputFile;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.lookup.StockReader;
import org.repairplanner.reader.lookup.SymptomReader;
import org.repairplanner.reader.table.ReadOptions;

/** Adds to a system that was read what the options say of this breakdown. */
final class Breakdown {
  private Breakdown() {}

  /** Reads the symptoms and the stock list, if there are any. */
  static SystemFile of(SystemAssembler.Result read, ReadOptions options, Notes notes) {
    RepairSystem system = read.system();
    try {
      system = options.hasOneFault() ? system.justFailed() : system;
    } catch (InvalidSystemException e) {
      throw read.lines().errorAt(e);
    }
    if (options.symptoms != null) {
      try (InputFile source = InputFile.of(options.symptoms)) {
        system = system.withSymptoms(SymptomReader.read(source, read, options, notes));
      }
    }
    List<Evidence> missing = List.of();
    if (options.stock != null) {
      try (InputFile source = InputFile.of(options.stock)) {
        missing = StockReader.read(source, read, options, notes);
      }
    }
    return new SystemFile(system, read.lines(), missing, notes.warnings());
  }

  /** A line for each symptom, and the parts that none points to. Empty if there is no table. */
  static List<String> describeSymptoms(RepairSystem system) {
    SymptomTable table = system.symptomTable();
    List<String> lines = new ArrayList<>();
    for (String symptom : table.symptoms()) {
      lines.add(
          symptom
              + ": "
              + table.chances(symptom).entrySet().stream()
                  .map(Breakdown::describe)
                  .collect(Collectors.joining(", ")));
    }
    if (!lines.isEmpty()) {
      List<Component> silent = system.partsWithoutSymptom();
      lines.add(
          silent.isEmpty() ? "Every part that can fail has a symptom." : "No symptom points to:");
      silent.forEach(part -> lines.add("  " + Wording.label(part)));
    }
    return lines;
  }

  private static String describe(Map.Entry<String, Double> chance) {
    return chance.getKey() + " " + Wording.percent(chance.getValue());
  }
}
