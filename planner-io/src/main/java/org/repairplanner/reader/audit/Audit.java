package org.repairplanner.reader.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.entry.ParentLinks;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Located;
import org.repairplanner.reader.grid.Omission;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Standing;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.HeaderSearch;
import org.repairplanner.reader.table.Sample;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * Asks of a finished reading what a person would, with the file beside it. Is this the right sheet?
 * Does our sum match the total? Was a column left unread that counts, groups or excludes rows?
 *
 * <p>It changes nothing. Each doubt is a warning, with the options that settle it.
 */
public final class Audit {
  private static final Pattern NOT_FITTED =
      Pattern.compile(
          "(?i)\\b(dn[pfi]|(do not|don't)\\W(fit|inst|pop|stuff|load|mount|place)\\p{L}*|(not|non?)\\W?(fit(ted)?|inst(alled)?|pop(ulated?)?|stuff(ed)?|mount(ed)?|loaded|placed|assembled)|un(fitted|populated|stuffed))\\b");

  private Audit() {}

  /** For a table of parts, or a bill whose rows made no tree. */
  public static void ofColumns(Sample sample) {
    new UnreadColumns(sample, false, false).check();
  }

  /**
   * For a bill.
   *
   * @param all its lines, with those that are not on the machine
   * @param kept the lines of the system
   */
  public static void ofResult(Sample sample, ParentLinks all, ParentLinks kept, TotalRows totals) {
    totals.check(all, kept);
    if (!sample.columns.isSaved()) {
      boolean flat = Arrays.stream(all.parent()).allMatch(above -> above == ParentLinks.TOP);
      boolean single = all.lines().stream().allMatch(line -> line.quantity.amount() <= 1);
      new UnreadColumns(sample, flat, single).check();
      new Alternatives(sample).check();
      checkRemarks(sample, kept);
      checkModes(sample, kept);
    }
  }

  /** Whether another sheet looks as much like the bill, by its name or by its columns. */
  public static void ofSheets(HeadedTable table) {
    int least =
        table.sheets.stream()
            .filter(found -> found.grid().equals(table.grid))
            .mapToInt(HeaderSearch.Found::likeness)
            .sum();
    for (HeaderSearch.Found other : table.sheets) {
      if (!table.columns.isSaved()
          && !other.grid().equals(table.grid)
          && other.likeness() >= Math.max(1, least)) {
        String sheet = other.grid().sheet();
        table.notes.warn(
            Kind.SHEET,
            Located.wholeOf(table.name),
            "the sheet "
                + BadInput.quote(sheet)
                + " looks as much like the bill as "
                + BadInput.quote(table.grid.sheet())
                + ", which was read",
            new Suggestion("--sheet", sheet, "reads it"),
            new Suggestion("--sheet", table.grid.sheet(), "ends this warning"));
        return;
      }
    }
  }

  /**
   * Whether no modes were joined, though rows next to each other share a name and differ in mode.
   */
  private static void checkModes(Sample sample, ParentLinks kept) {
    Columns columns = sample.columns;
    int key = columns.of(kept.key());
    if (columns.has(Field.FAILURE_MODE)
        && kept.key() != Field.NAME
        && !columns.isVouchedFor(key)
        && !columns.has(Field.PARENT)
        && kept.lines().stream().allMatch(line -> line.rare().modes < 2)
        && sample
            .all()
            .skip(1)
            .anyMatch(
                row ->
                    !sample.cell(row, Field.NAME).isEmpty()
                        && sample.cell(row, Field.NAME).equals(sample.cell(row - 1, Field.NAME))
                        && !sample
                            .cell(row, Field.FAILURE_MODE)
                            .equals(sample.cell(row - 1, Field.FAILURE_MODE)))) {
      sample.warn(
          key,
          "was taken to name parts, and may only number the failure modes of parts with one name",
          Kind.IDS,
          new Suggestion("--ignore", columns.name(key), "joins those"),
          columns.toLeave(key));
    }
  }

  /** Whether a row that was kept says somewhere, among other words, that it is not fitted. */
  private static void checkRemarks(Sample sample, ParentLinks kept) {
    Columns columns = sample.columns;
    Map<Long, Row> rows = sample.rows.stream().collect(Collectors.toMap(Row::line, row -> row));
    long last = sample.rows.isEmpty() ? 0 : sample.rows.get(sample.rows.size() - 1).line();
    List<Field> read =
        columns.areOurs() ? List.of() : List.of(Field.NAME, Field.PART_NUMBER, Field.STATUS);
    int[] texts = IntStream.concat(IntStream.of(sample.free()), columns.of(read)).toArray();
    for (BomLine line : kept.lines()) {
      Row row =
          line.line() > last || line.kept || line.rare().omission != null
              ? null
              : rows.remove(line.line());
      for (int i = 0; i < texts.length && row != null; i++) {
        String cell = row.cell(texts[i]);

        if (saysNotFitted(cell)) {
          new Omission(
                  Standing.NOT_FITTED.what,
                  Omission.Certainty.POSSIBLE,
                  columns.header.cell(texts[i]),
                  cell)
              .report(row, line.label(), sample.table.notes);
        }
      }
    }
  }

  /** Each form has one of a few runs of letters, so most cells are spared the pattern. */
  private static boolean saysNotFitted(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    return Stream.of("no", "dn", "un", "don").anyMatch(lower::contains)
        && NOT_FITTED.matcher(cell).find();
  }
}
