package org.repairplanner.reader.entry;

import static org.repairplanner.reader.grid.Omission.Certainty.LIKELY;
import static org.repairplanner.reader.grid.Omission.Certainty.POSSIBLE;
import static org.repairplanner.reader.grid.Omission.Certainty.SURE;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.DateText;
import org.repairplanner.reader.grid.Omission;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.grid.Standing;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.RowFilter;

/**
 * Gives a line the {@link Omission} that its own cells call for. The user's word comes first, and
 * then the first rule that applies. The line is taken out later, when it is known what is in it.
 */
final class RowRules {
  private final HeadedTable table;
  private final Columns columns;

  private final boolean isBill;
  private final FurtherSources sources;
  private final LocalDate day;

  // The columns of flags and of a status, those that are not read, and those that are read as text.
  private final int[] dnps;
  private final int[] fitteds;
  private final int[] statuses;
  private final int[] unread;
  private final int[] texts;

  private final Map<String, Optional<Standing>> standings = new HashMap<>();

  /** A table of parts says what things cost, and not whether they are on this machine. */
  RowRules(HeadedTable table, boolean isBill) {
    this.table = table;
    columns = table.columns;

    this.isBill = isBill;
    sources = new FurtherSources(table);
    day = columns.options.day();
    dnps = columns.all(Field.DNP);
    fitteds = columns.all(Field.FITTED);
    statuses = columns.all(Field.STATUS);
    unread =
        IntStream.of(columns.free())
            .filter(column -> isBill && !table.notes.questions(columns.placeOf(column)))
            .toArray();
    texts =
        Stream.of(Field.PART_NUMBER, Field.ITEM, Field.NAME, Field.UNIT)
            .filter(
                field ->
                    columns.has(field)
                        && field != columns.firstKey()
                        && isBill
                        && !columns.areOurs())
            .mapToInt(columns::of)
            .toArray();
  }

  void judge(Row row, BomLine line) {
    if (columns.filterOn(row, true) != null) {
      line.keep();
    } else {
      RowFilter dropping = columns.filterOn(row, false);
      Omission found =
          dropping != null
              ? new Omission("a row that " + dropping + " names", SURE)
              : byCells(row, line);
      found = found != null || (line.hasOwnName && !isBill) ? found : sources.judge(row, line);
      if (found != null) {
        line.rareToChange().omission = found;
      }
    }
    sources.pass(row, line);
  }

  /** Call it with all lines. A substitute goes only if what it stands in for is there. */
  void judgeSubstitutes(List<BomLine> lines) {
    if (!columns.has(Field.SUBSTITUTE_FOR)) {
      return;
    }
    Map<List<Object>, BomLine> siblings = new HashMap<>();
    for (BomLine line : lines) {
      Stream.of(line.name, line.item, line.partNumber, line.id)
          .forEach(
              key ->
                  siblings.put(
                      List.of(key.toLowerCase(Locale.ROOT), line.parent, line.level), line));
    }
    // Backwards, so that the first stays of two that stand in for each other.
    for (int i = lines.size() - 1; i >= 0; i--) {
      BomLine line = lines.get(i);
      String named = line.rare().standsInFor;
      BomLine primary =
          siblings.get(List.of(named.toLowerCase(Locale.ROOT), line.parent, line.level));
      if (!named.isEmpty()
          && !line.kept
          && !line.isLeftOut()
          && primary != null
          && !primary.equals(line)
          && !primary.isLeftOut()) {
        int column = columns.of(Field.SUBSTITUTE_FOR);
        line.rareToChange().omission =
            new Omission(
                Standing.SUBSTITUTE.what,
                columns.isDoubtful(column) ? LIKELY : SURE,
                columns.header.cell(column),
                named);
      }
    }
  }

  private @Nullable Omission byCells(Row row, BomLine line) {
    if (isStruckThrough(row)) {
      return new Omission("a row that is struck through", SURE);
    }
    for (int column : dnps) {
      if (Spelling.yesOrNo(row.cell(column)).orElse(true)) {
        return flagged(row, column);
      }
    }
    for (int column : fitteds) {
      if (!row.cell(column).isEmpty() && !Spelling.yesOrNo(row.cell(column)).orElse(true)) {
        return flagged(row, column);
      }
    }
    Omission found = byWords(row, line);
    found = found != null ? found : byDate(row, Field.VALID_TO);
    found = found != null ? found : byDate(row, Field.VALID_FROM);
    return (found == null || !found.leavesOut()) && line.quantity.amount() == 0
        ? BomLine.NO_QUANTITY
        : found;
  }

  /** Its name is, and not just a price that was corrected. */
  private boolean isStruckThrough(Row row) {
    if (row.format.struck().isEmpty()) {
      return false;
    }
    return columns
        .of(List.of(Field.ID, Field.PART_NUMBER, Field.NAME))
        .anyMatch(column -> !row.cell(column).isEmpty() && row.format.struck().get(column));
  }

  private Omission flagged(Row row, int column) {
    return omission(Standing.NOT_FITTED.what, !columns.isDoubtful(column), row, column);
  }

  /** A word counts in any column, and the more surely if that is known to hold a status. */
  private @Nullable Omission byWords(Row row, BomLine line) {
    for (int column : statuses) {
      if (standings.size() > 10_000) {
        standings.clear();
      }
      Standing standing =
          standings
              .computeIfAbsent(
                  row.cell(column), cell -> Optional.ofNullable(Standing.ofStatus(cell)))
              .orElse(null);
      if (standing != null
          && (standing != Standing.OUT_OF_USE || !columns.words(column).isOfTheMarket())) {
        boolean sure =
            standing == Standing.SUBSTITUTE
                ? sources.isLikeTheLast(row, line)
                : standing != Standing.OUT_OF_USE;
        return omission(standing.what, sure || columns.isVouchedFor(column), row, column);
      }
    }
    for (int column : unread) {
      Standing standing = Standing.of(row.cell(column));
      if (standing != null && standing != Standing.OUT_OF_USE) {
        table.heeded.put(column, Field.STATUS);
        boolean sure =
            standing == Standing.NOT_FITTED
                || (standing == Standing.SUBSTITUTE && sources.isLikeTheLast(row, line));
        return omission(standing.what, sure, row, column);
      }
    }
    for (int column : texts) {
      String cell = row.cell(column);
      if (!cell.isEmpty()
          && "dDnN".indexOf(cell.charAt(0)) >= 0
          && Standing.of(cell) == Standing.NOT_FITTED) {
        return omission(Standing.NOT_FITTED.what, true, row, column);
      }
    }
    Standing remark = isBill && !columns.areOurs() ? Standing.ofRemark(line.name) : null;
    return remark == null || remark == Standing.OUT_OF_USE
        ? null
        : new Omission(
            remark.what, POSSIBLE, columns.header.cell(columns.of(Field.NAME)), line.name);
  }

  /** A line holds from its first day to its last, both included. */
  private @Nullable Omission byDate(Row row, Field field) {
    int column = columns.of(field);
    if (DateText.isNever(row.cell(column))) {
      return null;
    }
    if (columns.options.asOf == null) {
      table.notes.add(
          row.file()
              + ": its dates were judged as of today, "
              + day
              + "; --as-of gives another day");
    }
    boolean isEnd = field == Field.VALID_TO;
    List<LocalDate> readings = DateText.readings(row.cell(column));
    long outside =
        readings.stream().filter(date -> isEnd ? date.isBefore(day) : date.isAfter(day)).count();
    String what = isEnd ? "a line that ended before " + day : "a line that starts after " + day;
    if (readings.isEmpty() || (outside > 0 && outside < readings.size())) {
      return new Omission(what, POSSIBLE, columns.header.cell(column), row.cell(column));
    }
    // A line that has yet to start will come in by itself, unless the user fixes the day.
    return outside == 0 ? null : omission(what, isEnd || columns.options.asOf != null, row, column);
  }

  private Omission omission(String what, boolean sure, Row row, int column) {
    return new Omission(what, sure ? SURE : LIKELY, columns.header.cell(column), row.cell(column));
  }
}
