package org.repairplanner.reader.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.DelimitedText;
import org.repairplanner.reader.grid.Grid;
import org.repairplanner.reader.grid.InputFile;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.grid.Worksheet;

/** Finds a table's header among the first rows of each sheet, or with each delimiter. */
public final class HeaderSearch {
  private static final int MAX_TITLE_ROWS = 50;

  /** No title block has five of our headers in a row. */
  private static final int SURE_SCORE = 10;

  private static final String BILL =
      ".*\\b([em]? ?bo ?m|bill of materials?|stückliste|nomenclature|stuklijst|distinta base|lista de materiales)\\b.*";

  /** More than any score. */
  private static final int KEYED = 1 << 24;

  /** The best header of one sheet, or with one delimiter, and the row below it. */
  public record Found(Grid grid, Columns columns, @Nullable Row below) {
    /**
     * One that lacks a key or a second known column comes last, though its values may show those
     * yet.
     */
    int rank() {
      boolean keyed = columns.hasAny(Fields.KEYS);
      return columns.isSaved() || (keyed && columns.known() >= 2)
          ? KEYED + columns.score()
          : columns.score();
    }

    /**
     * How many witnesses say that it is a bill: the name of its sheet, and columns that count
     * copies or say what is in what, which a price list lacks.
     */
    public int likeness() {
      boolean structured = columns.hasAny(Fields.HIERARCHY) || columns.has(Field.QUANTITY);
      boolean named = Spelling.words(grid.sheet()).matches(BILL);
      return rank() < KEYED ? 0 : (structured ? 1 : 0) + (named ? 1 : 0);
    }
  }

  private HeaderSearch() {}

  /** The table of components is number 0, and those of parts follow. */
  public static HeadedTable open(InputFile source, int number, ReadOptions options, Notes notes) {
    String sheet = number == 0 ? options.sheet : number == 1 ? options.partsSheet : null;
    List<SavedMapping.Entry> saved =
        options.saved == null ? List.of() : options.saved.entriesOf(number);
    List<Found> all = new ArrayList<>();
    List<BadInput> failures = new ArrayList<>();
    for (Grid grid : grids(source, sheet, options, notes)) {
      List<Row> top = top(grid, failures);
      Found best = null;
      for (int i = 0; i < top.size() && !isBeyondDoubt(best); i++) {
        Columns columns =
            HeaderMatch.of(new ColumnDraft(top.get(i), top.get(i), options, saved), number == 0);
        Found found = new Found(grid, columns, i + 1 < top.size() ? top.get(i + 1) : null);
        best = best == null || found.rank() > best.rank() ? found : best;
      }
      Optional.ofNullable(best).ifPresent(all::add);
      if (isBeyondDoubt(best)) {
        break;
      }
    }

    Found best =
        all.stream()
            .max(
                Comparator.comparing((Found found) -> number == 0 && found.likeness() == 2)
                    .thenComparingInt(Found::rank))
            .orElseThrow(
                () ->
                    failures.isEmpty()
                        ? new BadInput(source.name, 0, "the file is empty")
                        : failures.get(0));
    if (best.rank() == 0) {
      throw failures.isEmpty() ? HeaderChecks.noHeader(best.columns) : failures.get(0);
    }
    if (!best.grid.sheet().isEmpty()) {
      notes.add(
          source.name
              + ": read sheet '"
              + best.grid.sheet()
              + "'; --sheet and --parts-sheet choose another");
    }
    if (best.columns.isSaved()) {
      HeaderChecks.checkAsSaved(best.columns);
    }
    Columns columns =
        best.below == null ? best.columns : UnitsRow.merge(best.columns, best.below, number == 0);
    return new HeadedTable(
        best.grid,
        columns,
        all.stream().filter(found -> !found.grid.sheet().isEmpty()).toList(),
        notes);
  }

  /** Reading the other rows as headers takes longer than planning a small system. */
  private static boolean isBeyondDoubt(@Nullable Found found) {
    return found != null && found.grid.sheet().isEmpty() && found.rank() >= KEYED + SURE_SCORE;
  }

  /** The rows that may be the header, and the one after. */
  public static List<Row> top(Grid grid, List<BadInput> failures) {
    List<Row> top = new ArrayList<>();
    try {
      grid.scan(row -> top.add(row) && top.size() <= MAX_TITLE_ROWS);
    } catch (BadInput e) {
      // The wrong delimiter can leave a quote open. If this one is right, reading reports it.
      failures.add(e);
    }
    return top;
  }

  /** The ways to cut a file into cells: one for each delimiter, or for each sheet. */
  public static List<Grid> grids(
      InputFile source, @Nullable String sheet, ReadOptions options, Notes notes) {
    try {
      String start = new String(source.head(4), StandardCharsets.ISO_8859_1);
      if (start.equals("PK\3\4")) {
        return Worksheet.candidates(source, sheet);
      }
      if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
        throw new BadInput(
            source.name, 0, "is an old xls workbook, or has a password; save it as xlsx or CSV");
      }
      if (sheet != null) {
        throw new BadInput(source.name, 0, "is not a workbook, so it has no sheet '" + sheet + "'");
      }
      return DelimitedText.candidates(source, source.encoding(options.encoding, notes));
    } catch (IOException e) {
      throw BadInput.unreadable(source.name, e);
    }
  }
}
