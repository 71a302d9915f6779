package org.repairplanner.reader;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows below a header, in whichever sheet and with whichever delimiter that was found. */
final class Table {
  private static final int MAX_TITLE_ROWS = 50;
  private static final int MAX_ROWS = 25_000_000;

  final String name;
  final Columns columns;
  final Grid grid;

  private Table(String name, Grid grid, Columns columns) {
    this.name = name;
    this.grid = grid;
    this.columns = columns;
  }

  static Table open(Source source, @Nullable String sheet, ReadOptions options, Notes notes) {
    Table best = null;
    InputException firstFailure = null;
    Row firstRow = null;
    for (Grid grid : candidates(source, sheet, options, notes)) {
      List<Row> top = new ArrayList<>();
      try {
        grid.scan(row -> top.add(row) && top.size() <= MAX_TITLE_ROWS);
      } catch (InputException e) {
        // The wrong delimiter can leave a quote open. If this one is right, reading reports it.
        firstFailure = firstFailure == null ? e : firstFailure;
      }
      for (Row row : top) {
        firstRow = firstRow == null ? row : firstRow;
        Columns columns = new Columns(row, options.mappings);
        boolean named =
            columns.first(Field.ID, Field.PART_NUMBER, Field.ITEM, Field.NAME).isPresent();
        if (named && columns.score >= 2 && (best == null || columns.score > best.columns.score)) {
          best = new Table(source.name, grid, columns);
        }
      }
    }
    if (best == null) {
      throw firstFailure != null ? firstFailure : noHeader(source, firstRow);
    }
    if (!best.grid.label().isEmpty()) {
      notes.add(
          source.name
              + ": read "
              + best.grid.label()
              + "; --sheet and --parts-sheet choose another");
    }
    best.columns.checkUnambiguous();
    return best;
  }

  private static List<Grid> candidates(
      Source source, @Nullable String sheet, ReadOptions options, Notes notes) {
    try {
      String start = new String(source.head(4), StandardCharsets.ISO_8859_1);
      if (start.equals("PK\3\4")) {
        return Worksheet.candidates(source, sheet);
      }
      if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
        throw new InputException(
            source.name, 0, "is an old xls workbook, or has a password; save it as xlsx or CSV");
      }
      if (sheet != null) {
        throw new InputException(
            source.name, 0, "is not a workbook, so it has no sheet '" + sheet + "'");
      }
      return DelimitedText.candidates(source, Encodings.detect(source, options.encoding, notes));
    } catch (IOException e) {
      throw InputException.unreadable(source.name, e);
    }
  }

  private static InputException noHeader(Source source, @Nullable Row firstRow) {
    if (firstRow == null) {
      return new InputException(source.name, 0, "the file is empty");
    }
    return firstRow.error(
        "no header found: the first row is "
            + InputException.quote(String.join(",", firstRow.cells))
            + ". A header has an id or part number and at least one more known column; --column OURS=THEIRS maps other names");
  }

  /** Gives the action each row of data. Comment lines, rules and repeats of the header are not. */
  void forEach(Consumer<Row> action) {
    Row header = columns.header;
    int[] count = {0};
    grid.scan(
        row -> {
          if (row.line > header.line && !isDecoration(row)) {
            if (++count[0] > MAX_ROWS) {
              throw row.error("more than the limit of 25,000,000 rows");
            }
            checkWidth(row);
            action.accept(row);
          }
          return true;
        });
    if (count[0] == 0) {
      throw header.error("there are no rows below the header");
    }
  }

  String cell(Row row, Field field) {
    return row.cell(columns.of(field));
  }

  private boolean isDecoration(Row row) {
    return (row.cell(0).startsWith("#") && row.filled() == 1)
        || Arrays.equals(row.cells, columns.header.cells);
  }

  /** Extra cells mean that a delimiter inside a value has shifted the rest. */
  private void checkWidth(Row row) {
    int width = columns.header.cells.length;
    for (int column = width; column < row.cells.length && !(grid instanceof Worksheet); column++) {
      if (!row.cell(column).isEmpty()) {
        throw row.error(
            "the row has "
                + row.cells.length
                + " cells and the header has "
                + width
                + "; put quotes round a value that holds the delimiter");
      }
    }
  }
}
