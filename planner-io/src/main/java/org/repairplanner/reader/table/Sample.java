package org.repairplanner.reader.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.LevelText;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * The first rows of a table, on which its columns are tested. A column that is given a meaning here
 * has it in every row, and a relation that takes a whole file to show is looked for in all of it.
 */
public final class Sample {
  private static final int MOST_ROWS = 400;

  /** The tests of pairs of columns take time with the square of their number. */
  private static final int MOST_COLUMNS = 200;

  public final HeadedTable table;
  public final Columns columns;
  public final List<Row> rows;

  /** Whether the table has no further rows. */
  final boolean isWhole;

  private final Map<Integer, List<String>> filled = new HashMap<>();
  private final Map<Integer, double[]> numbers = new HashMap<>();

  private Sample(HeadedTable table, List<Row> rows) {
    this.table = table;
    this.rows = rows;
    columns = table.columns;
    isWhole = rows.size() < MOST_ROWS;
  }

  static Sample of(HeadedTable table) {
    List<Row> rows = new ArrayList<>();
    table.peek(row -> rows.add(row) && rows.size() < MOST_ROWS);
    return new Sample(table, rows);
  }

  /** The same rows, in a table whose columns mean something else. */
  public Sample in(HeadedTable other) {
    Sample sample = new Sample(other, rows);
    sample.filled.putAll(filled);
    sample.numbers.putAll(numbers);
    return sample;
  }

  /** The columns that nothing reads or has questioned yet. */
  public int[] free() {
    return IntStream.of(columns.free())
        .filter(column -> !isQuestioned(column))
        .limit(MOST_COLUMNS)
        .toArray();
  }

  /** Those of them by which no row was chosen either, by the user or by the reader. */
  public int[] unused() {
    return IntStream.of(free())
        .filter(column -> !columns.isFiltered(column) && !table.heeded.containsKey(column))
        .toArray();
  }

  /** Whether something says what is in what: a column that is read so, dotted items, or indents. */
  public boolean hasHierarchy() {
    return columns.hasAny(List.of(Field.LEVEL, Field.PATH, Field.PARENT_PATH))
        || (columns.has(Field.PARENT) && !filled(columns.of(Field.PARENT)).isEmpty())
        || filled(columns.of(Field.ITEM)).stream().anyMatch(LevelText::isDotted)
        || rows.stream()
            .anyMatch(
                row ->
                    row.format.outline() > 0
                        || Fields.KEYS.stream().anyMatch(key -> row.indent(columns.of(key)) > 1));
  }

  boolean isKeyless() {
    return !columns.hasAny(Fields.KEYS);
  }

  /** Empty if it is blank, or says that there is no value. */
  public String cell(int row, int column) {
    String cell = rows.get(row).cell(column);
    return Spelling.isPlaceholder(cell) ? "" : cell;
  }

  public String cell(int row, Field field) {
    return cell(row, columns.of(field));
  }

  public IntStream all() {
    return IntStream.range(0, rows.size());
  }

  /**
   * The rows with several cells. A caption or a footer says nothing of the column that it is in.
   */
  public IntStream full() {
    return all().filter(row -> rows.get(row).filled() > 1);
  }

  /** Their cells that are not blank. */
  public List<String> filled(int column) {
    return filled.computeIfAbsent(
        column,
        key -> full().mapToObj(row -> cell(row, column)).filter(cell -> !cell.isEmpty()).toList());
  }

  /** Whether the column has values, of which half or more pass the test. */
  public boolean mostly(int column, Predicate<String> test) {
    List<String> cells = filled(column);
    return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
  }

  /** Whether each cell is a yes, a no or blank. */
  public boolean isFlag(int column) {
    return filled(column).stream().allMatch(cell -> Spelling.yesOrNo(cell).isPresent());
  }

  public boolean isNumeric(int column) {
    return mostly(column, cell -> NumberText.parse(cell).isPresent());
  }

  public long distinct(int column) {
    return filled(column).stream().distinct().count();
  }

  public boolean isUnique(int column) {
    return distinct(column) == filled(column).size();
  }

  /** By row, without its unit; NaN where there is none. */
  public double[] numbers(int column) {
    return numbers.computeIfAbsent(
        column,
        key ->
            all()
                .mapToDouble(
                    row ->
                        NumberText.parse(cell(row, column))
                            .map(text -> value(text, row, column))
                            .orElse(Double.NaN))
                .toArray());
  }

  /**
   * Whether the row has no failure data, in a table that has a column for it. Assemblies have none.
   */
  public boolean looksLikeAnAssembly(Row row) {
    return columns.hasAny(Fields.FAILURE_DATA)
        && Fields.FAILURE_DATA.stream()
            .noneMatch(field -> NumberText.isNotZero(row.cell(columns.of(field))));
  }

  /** Warns that an unread column could be this field. */
  public void question(int column, String doubt, Field field) {
    question(column, doubt, Fields.bearingOf(field), columns.toRead(column, field));
  }

  /** Warns that an unread column could be what this option would make it. */
  public void question(int column, String doubt, Kind kind, Suggestion option) {
    warn(column, doubt + ", and was ignored", kind, option, columns.toLeave(column));
  }

  public void warn(int column, String text, Kind kind, Suggestion... options) {
    table.notes.warn(kind, columns.placeOf(column), columns.title(column) + " " + text, options);
  }

  /** Whether a warning is about this column. */
  public boolean isQuestioned(int column) {
    return table.notes.questions(columns.placeOf(column));
  }

  void note(int column, String text) {
    table.notes.add(table.name + ": " + columns.title(column) + " " + text);
  }

  /** A test needs no certainty, so 1.234 is taken as the delimiter suggests. */
  private double value(NumberText text, int row, int column) {
    char mark = text.decimalMark();
    if (mark == NumberText.AMBIGUOUS) {
      mark = table.grid.isCommaSeparated() || rows.get(row).isNumber(column) ? '.' : ',';
    }
    return text.value(mark == ',' ? ',' : '.');
  }
}
