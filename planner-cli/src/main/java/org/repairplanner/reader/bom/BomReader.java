package org.repairplanner.reader.bom;

import java.util.List;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.source.InputFile;
import org.repairplanner.reader.source.Notes;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Field;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.ReadOptions;
import org.repairplanner.reader.value.RowValues;

/** Reads a table, with its table of parts if there is one, as a system. */
public final class BomReader {
  /** The system, and where its components were. */
  public record Result(RepairSystem system, ComponentLines lines) {}

  private final ReadOptions options;

  private BomReader(ReadOptions options) {
    this.options = options;
  }

  public static Result read(HeadedTable table, ReadOptions options, Notes notes) {
    SystemAssembler assembler = new BomReader(options).assemble(table, notes);
    notes.addAll(assembler.notes);
    return new Result(assembler.build(), assembler.lines);
  }

  private SystemAssembler assemble(HeadedTable table, Notes notes) {
    if (table.columns.has(Field.OK_STATE)
        && options.parts == null
        && Field.FAILURE_DATA.stream().noneMatch(table.columns::has)) {
      throw table.columns.header.error(
          "the column ok_state needs a Bayesian network: give --network");
    }
    table.columns.drop(Field.OK_STATE);
    NestingChoice nestings = new NestingChoice(table, notes);
    table.columns.report(notes);
    PartsTable parts = readParts(table, notes);
    RowValues values = new RowValues(table, options);
    int[] index = {0};
    table.forEach(
        row -> {
          values.survey(row);
          nestings.nesting.survey(row, index[0]++);
        });
    SystemAssembler assembler;
    do {
      assembler =
          new SystemAssembler(table.name, options.parts == null ? null : options.parts.toString());
      assembler.addAll(table, nestings, values, parts);
    } while (nestings.nesting.needsAnotherPass());
    return assembler;
  }

  private PartsTable readParts(HeadedTable main, Notes notes) {
    if (options.parts == null) {
      checkOptionsUsed(List.of(main), notes);
      return new PartsTable();
    }
    try (InputFile source = InputFile.of(options.parts)) {
      HeadedTable table = HeadedTable.open(source, options.partsSheet, options, notes);
      checkOptionsUsed(List.of(main, table), notes);
      return new PartsTable(table, options, notes);
    }
  }

  private void checkOptionsUsed(List<HeadedTable> tables, Notes notes) {
    Columns.checkMappingsUsed(tables.stream().map(table -> table.columns).toList());
    if (!Double.isNaN(options.periodHours)
        && tables.stream()
            .allMatch(table -> table.columns.first(Field.FAILURE_RATE, Field.MTBF).isEmpty())) {
      notes.add("--period has no effect, since no column is a failure rate or an MTBF");
    }
  }
}
