package org.repairplanner.reader.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repairplanner.column.Field;
import org.repairplanner.format.SafeText;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.DelimitedText;
import org.repairplanner.reader.grid.Grid;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Row;

/** The rows below a header, in whichever sheet and with whichever delimiter that was found. */
public final class HeadedTable {
  public final String name;
  public final Columns columns;
  public final Grid grid;

  /** The headers of all sheets of its workbook, if the user did not choose between them. */
  public final List<HeaderSearch.Found> sheets;

  /**
   * The unread columns for whose cells a row was left out, with the meaning that would do the same.
   * Reading the rows adds to it, so that a saved mapping can repeat that reading.
   */
  public final Map<Integer, Field> heeded = new TreeMap<>();

  public final Notes notes;

  HeadedTable(Grid grid, Columns columns, List<HeaderSearch.Found> sheets, Notes notes) {
    name = columns.header.file();
    this.grid = grid;
    this.columns = columns;
    this.sheets = sheets;
    this.notes = notes;
  }

  HeadedTable with(Columns other) {
    return new HeadedTable(grid, other, sheets, notes);
  }

  /** The table without the columns of these fields, which have no use here. */
  public HeadedTable without(Predicate<Field> useless) {
    ColumnDraft draft = new ColumnDraft(columns);
    Arrays.stream(Field.values()).filter(useless).forEach(draft::drop);
    return with(draft.settled());
  }

  /**
   * Gives each row of data to the action, and the fault of each that is cut wrongly to the other.
   *
   * @return the last row, if it is a total and so was left out
   */
  public Optional<Row> forEach(Consumer<Row> action, Consumer<BadInput> faults) {
    DataRows rows = new DataRows(columns, grid instanceof DelimitedText, action, faults);
    grid.scan(rows);
    return rows.finish(notes);
  }

  /** Gives the rows below the header to the visitor, while it returns true and they can be read. */
  public void peek(Predicate<Row> visitor) {
    try {
      grid.scan(row -> !DataRows.isData(row, columns) || visitor.test(row));
    } catch (BadInput leftToTheReading) {
      // It is reported with the other faults of the rows.
    }
  }

  /** Says how the columns were read, unless each has our own name, and which were not. */
  public void reportColumns() {
    String used =
        columns
            .fields()
            .filter(
                field ->
                    field == Field.PATH || !columns.terms(Field.PATH).contains(columns.of(field)))
            .filter(field -> columns.terms(field).size() > 1 || !hasOurName(field))
            .map(field -> columns.title(field) + " as " + field)
            .collect(Collectors.joining(", "));
    if (!used.isEmpty()) {
      notes.add(name + ": read " + used);
    }
    String ignored =
        IntStream.of(columns.unread())
            .filter(column -> !columns.isFiltered(column))
            .mapToObj(columns::title)
            .collect(Collectors.joining(", "));
    if (!ignored.isEmpty()) {
      notes.add(
          name
              + ": ignored "
              + ignored
              + (columns.isSaved() ? "" : "; --column OURS=THEIRS maps a column"));
    }
  }

  private boolean hasOurName(Field field) {
    return Columns.sameTitle(field.toString(), columns.header.cell(columns.of(field)));
  }

  public String cell(Row row, Field field) {
    return SafeText.restored(row.cell(columns.of(field)));
  }
}
