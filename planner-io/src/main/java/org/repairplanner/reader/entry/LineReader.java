package org.repairplanner.reader.entry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.format.Attributes;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.LevelText;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.PathCells;

/**
 * Reads a table into {@link BomLine}s, in one pass. A bad cell is kept with its line, and is blank.
 */
public final class LineReader {
  /** A file with this many bad rows is not what it was taken for. */
  private static final int MAX_BAD_ROWS = 2000;

  /** The lines of a table, and its rows that read like totals. Some may be among the lines. */
  public record Result(List<BomLine> lines, List<Row> totals) {}

  private final HeadedTable table;
  private final Columns columns;
  private final RowValues values;

  private final Problems problems;
  private final int[] keyColumns;
  private final int[] numberColumns;

  /** The numbers that some column can give. Most tables have three of them. */
  private final Field[] given;

  private final RowRules rules;
  private final double hourlyRate;
  private final int maxBadRows;
  private final Field pathField;
  private final @Nullable PathCells paths;

  private final List<BomLine> lines = new ArrayList<>();
  private final List<Row> totals = new ArrayList<>();
  private final List<BadInput> faults = new ArrayList<>();

  /** Siblings name the same parent, so its text is kept once. */
  private final Map<String, String> parents = new HashMap<>();

  private LineReader(HeadedTable table, boolean isBill, RowValues values, Problems problems) {
    this.table = table;
    columns = table.columns;
    this.values = values;

    this.problems = problems;
    keyColumns = columns.of(Fields.KEYS).toArray();
    numberColumns = columns.numeric();
    given =
        Attributes.FIELDS.stream()
            .filter(
                field ->
                    columns.has(field)
                        || field == Field.FAILURE_PROBABILITY
                        || (field == Field.WAIT_COST && columns.has(Field.LEAD_TIME)))
            .toArray(Field[]::new);
    rules = new RowRules(table, isBill);
    this.hourlyRate = columns.hasAny(Fields.HOURS) ? columns.options.hourlyRate : Double.NaN;
    // Most rows may be outside a chosen root, and their faults do not count.
    maxBadRows = columns.options.root == null ? MAX_BAD_ROWS : Integer.MAX_VALUE;
    pathField = columns.first(Fields.PATHS).orElse(Field.PATH);
    paths =
        columns.has(pathField)
            ? new PathCells(columns.terms(pathField), columns.unit(pathField).orElse("/"))
            : null;
  }

  /** The rows of several failure modes of one part come back as one line. */
  public static Result read(
      HeadedTable table, boolean isBill, RowValues values, Problems problems) {
    LineReader reader = new LineReader(table, isBill, values, problems);
    table
        .forEach(
            reader::add,
            fault -> {
              problems.add(fault);
              if (problems.isFull()) {
                problems.throwIfAny();
              }
            })
        .ifPresent(reader.totals::add);
    reader.rules.judgeSubstitutes(reader.lines);
    return new Result(
        table.columns.hasModes() ? FailureModes.join(reader.lines) : reader.lines, reader.totals);
  }

  private void add(Row row) {
    BomLine line = new BomLine(table, row.line());
    line.id = table.cell(row, Field.ID);
    line.partNumber = table.cell(row, Field.PART_NUMBER);
    line.item = table.cell(row, Field.ITEM);
    line.name = table.cell(row, Field.NAME);
    if (paths != null) {
      readPath(paths.next(row), line);
    }
    line.lone = row.filled() == 1;
    boolean uncounted = columns.has(Field.QUANTITY) && !row.hasOwn(columns.of(Field.QUANTITY));
    line.tone =
        uncounted && Captions.isLabelledSum(row)
            ? BomLine.Tone.TOTAL
            : Captions.toneOf(row.firstFilled());
    boolean bareSum =
        line.lone && line.label().isEmpty() && NumberText.parse(row.firstFilled()).isPresent();
    if (line.tone == BomLine.Tone.TOTAL || bareSum) {
      totals.add(row);
    }
    if (line.lone
        && line.label().isEmpty()
        && (table.cell(row, Field.FAILURE_MODE).isEmpty() || line.tone != BomLine.Tone.COMPONENT)) {
      Captions.LEFT_OUT.report(row, row.firstFilled(), table.notes);
      return;
    }
    readPlace(row, line);
    readValues(row, line);
    if (columns.hasModes()) {
      readMode(row, line);
    }
    if (!table.cell(row, Field.SEALED).isEmpty()) {
      line.rareToChange().sealed = table.cell(row, Field.SEALED);
    }
    if (row.hasOwn(columns.of(Field.SUBSTITUTE_FOR))) {
      line.rareToChange().standsInFor = table.cell(row, Field.SUBSTITUTE_FOR);
    }
    rules.judge(row, line);
    if (!line.hasOwnName && !line.hasOwnPlace && line.isLeftOut()) {
      // It has no place in the tree to be taken from.
      requireNonNull(line.rare().omission).report(row, row.firstFilled(), table.notes);
      return;
    }
    lines.add(line);
    if (faults.size() > maxBadRows) {
      faults.forEach(problems::add);
      problems.throwIfAny();
    }
  }

  /** A row without a name of its own is the assembly that its path leads to. */
  private void readPath(List<String> steps, BomLine line) {
    boolean endsInIt = pathField == Field.PATH || line.label().isEmpty();
    line.hasOwnName = !steps.isEmpty();
    line.setPath(
        endsInIt ? steps : Stream.concat(steps.stream(), Stream.of(line.label())).toList(),
        line.label().isEmpty() || columns.terms(pathField).contains(columns.of(Field.ID)));
  }

  private void readPlace(Row row, BomLine line) {
    line.parent =
        parents.computeIfAbsent(
            paths == null ? table.cell(row, Field.PARENT) : line.parent, text -> text);
    String level = table.cell(row, Field.LEVEL);
    line.level = LevelText.parse(level);
    if (level.length() > 1 || line.level == LevelText.INVALID) {
      line.rareToChange().level = level;
    }
    for (int column : keyColumns) {
      line.indent = Math.max(line.indent, row.indent(column));
      line.hasOwnName |= row.hasOwn(column);
    }
    line.hasOwnPlace = row.hasOwn(columns.of(Field.LEVEL)) || row.hasOwn(columns.of(Field.PARENT));
    line.hasOwnQuantity = row.hasOwn(columns.of(Field.QUANTITY));
    line.outline = row.format.outline();
  }

  private void readValues(Row row, BomLine line) {
    for (int column : numberColumns) {
      line.hasNumbers |= !row.cell(column).isEmpty();
    }
    try {
      line.quantity = values.quantity(row);
    } catch (BadInput e) {
      keep(line, e);
    }
    if (line.quantity.bulk()) {
      line.rareToChange().bulk =
          (table.cell(row, Field.QUANTITY) + " " + table.cell(row, Field.UNIT)).strip();
    }
    line.failureField = values.failureField(row);
    line.data =
        PartData.of(
            given,
            field ->
                field == Field.FAILURE_PROBABILITY
                    ? probability(row, line)
                    : cost(row, line, field));
    if (hourlyRate >= 0) {
      line.rareToChange().labour = PartData.of(field -> hourlyRate * hours(row, line, field));
    }
  }

  /** The labour that goes with a cost; NaN if it has none. */
  private double hours(Row row, BomLine line, Field cost) {
    int at = Fields.COSTS.indexOf(cost);
    return at >= 0 && at < Fields.HOURS.size() ? cost(row, line, Fields.HOURS.get(at)) : Double.NaN;
  }

  private double cost(Row row, BomLine line, Field field) {
    try {
      return field == Field.WAIT_COST
          ? values.waitCost(row, line.quantity)
          : values.cost(row, field, line.quantity);
    } catch (BadInput e) {
      keep(line, e);
      return Double.NaN;
    }
  }

  private double probability(Row row, BomLine line) {
    try {
      return line.failureField == null
          ? Double.NaN
          : values.probability(row, line.failureField, line.quantity);
    } catch (BadInput e) {
      line.rareToChange().failureFault = e;
      return Double.NaN;
    }
  }

  private void readMode(Row row, BomLine line) {
    BomLine.Rare rare = line.rareToChange();
    rare.mode = table.cell(row, Field.FAILURE_MODE);
    rare.sharesFailureData =
        line.failureField != null && row.format.continued().get(columns.of(line.failureField));
    try {
      rare.modeRatio = values.modeRatio(row);
    } catch (BadInput e) {
      keep(line, e);
    }
    if (rare.mode.isEmpty() && !Double.isNaN(rare.modeRatio)) {
      rare.mode = "line " + row.line();
    }
  }

  private void keep(BomLine line, BadInput fault) {
    line.rareToChange().faults =
        Stream.concat(line.rare().faults.stream(), Stream.of(fault)).toList();
    faults.add(fault);
  }
}
