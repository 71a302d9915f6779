package org.repairplanner.reader.bom;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.reader.audit.Audit;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.entry.LineReader;
import org.repairplanner.reader.entry.PartData;
import org.repairplanner.reader.entry.RowValues;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Omission;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.HeaderChecks;
import org.repairplanner.reader.table.Sample;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/** Costs and failure data by part number, in any letter case, and how it is joined to a bill. */
final class PartsTable {
  private static final Pattern LINE_NUMBER = Pattern.compile("0*\\d{0,3}([.,]\\d+)*");

  private static final List<Field> KEYS = List.of(Field.PART_NUMBER, Field.ID, Field.ITEM);

  private static final Set<Field> OF_THE_BILL =
      EnumSet.of(
          Field.PART_NUMBER,
          Field.ID,
          Field.ITEM,
          Field.PARENT,
          Field.LEVEL,
          Field.QUANTITY,
          Field.UNIT,
          Field.OK_STATE,
          Field.DNP,
          Field.FITTED);
  private static final Suggestion TO_JOIN =
      new Suggestion("--column", "part_number=", "THEIRS", "names a column that both tables have");
  private static final Omission UNNUMBERED =
      new Omission("a row without a part number", Omission.Certainty.SURE);

  final HeadedTable table;
  final String currency;
  private final Field key;
  private final Map<String, BomLine> lines = new LinkedHashMap<>();

  PartsTable(Sample sample, Problems problems, Consumer<BadInput> unreadColumns) {
    HeaderChecks.checkUsable(sample);
    Field joined =
        keyOf(sample.columns)
            .orElseThrow(
                () ->
                    sample
                        .columns
                        .header
                        .error("the parts table has no part number")
                        .suggesting(TO_JOIN));
    key = joined;
    table = sample.table.without(field -> field != joined && OF_THE_BILL.contains(field));
    table.reportColumns();
    Audit.ofColumns(sample.in(table));
    RowValues values = new RowValues(table, unreadColumns);
    for (BomLine line : LineReader.read(table, false, values, problems).lines()) {
      String part = line.key(key);
      Omission omission = part.isEmpty() ? UNNUMBERED : line.rare().omission;
      if (omission != null && omission.leavesOut()) {
        omission.report(line, line.label(), table.notes);
        continue;
      }
      line.rare().faults.forEach(problems::add);
      BomLine earlier = lines.putIfAbsent(part.toLowerCase(Locale.ROOT), line);
      if (earlier != null && !earlier.data.equals(line.data)) {
        problems.add(
            line.error(
                "part " + BadInput.quote(part) + " has other values on line " + earlier.line()));
      }
    }
    currency = values.currency();
  }

  /** The column that a table is joined on. */
  static Optional<Field> keyOf(Columns columns) {
    return KEYS.stream()
        .filter(
            field -> columns.has(field) && !(columns.isGuess(field) && columns.isCertain(Field.ID)))
        .findFirst();
  }

  /**
   * Whether a usual column has a value for some part, as one that is only there to be filled in has
   * not.
   */
  boolean givesUnderAUsualHeader(Field field) {
    Field stored = Fields.COSTS.contains(field) ? field : Field.FAILURE_PROBABILITY;
    return table.columns.has(field)
        && !table.columns.isGuess(field)
        && lines.values().stream().anyMatch(line -> line.data.has(stored));
  }

  @Nullable BomLine find(String part) {
    return lines.get(part.toLowerCase(Locale.ROOT));
  }

  /** Warns of each row that matches nothing, if it has what a component that is nearly it lacks. */
  void checkUnmatched(
      List<BomLine> bill, Field itsKey, Function<BomLine, PartData> known, Notes notes) {
    Map<String, BomLine> unasked = new LinkedHashMap<>(lines);
    Map<String, BomLine> unanswered = new LinkedHashMap<>();
    for (BomLine line : bill) {
      String part = line.key(itsKey).toLowerCase(Locale.ROOT);
      unasked.remove(part);
      if (!lines.containsKey(part) && !part.isEmpty()) {
        unanswered.putIfAbsent(part, line);
      }
    }
    if (unasked.isEmpty()) {
      return;
    }
    notes.add(
        table.name
            + ": "
            + unasked.size()
            + " of its "
            + lines.size()
            + " rows matched no component");
    NearPartNumbers near = new NearPartNumbers(unasked, unanswered.keySet());
    unanswered.forEach(
        (part, line) ->
            near.of(part)
                .filter(row -> !known.apply(line).or(row.data).equals(known.apply(line)))
                .ifPresent(
                    row ->
                        notes.warn(
                            Kind.IDS,
                            "a row matches no component, while one that is spelled nearly so goes without its data; spell them alike",
                            row,
                            row.key(key) + "' for '" + line.key(itsKey))));
  }

  /** Says which columns join the tables, and refuses line numbers that pair different parts. */
  void checkJoin(List<BomLine> bill, Field itsKey, Notes notes) {
    Columns columns = bill.get(0).table.columns;
    String join =
        columns.title(itsKey)
            + " of "
            + bill.get(0).file()
            + " with "
            + table.columns.title(key)
            + " of "
            + table.name;
    notes.add("joined " + join);
    boolean lineNumbers =
        itsKey == Field.ITEM
            && !columns.isMapped(itsKey)
            && key != Field.PART_NUMBER
            && bill.stream().allMatch(line -> LINE_NUMBER.matcher(line.key(itsKey)).matches());
    if (!lineNumbers) {
      return;
    }
    boolean named = false;
    for (BomLine line : bill) {
      BomLine other = find(line.key(itsKey));
      if (other == null || line.key(Field.NAME).isEmpty() || other.key(Field.NAME).isEmpty()) {
        continue;
      }
      named = true;
      if (!Spelling.words(line.key(Field.NAME)).equals(Spelling.words(other.key(Field.NAME)))) {
        throw line.error(
                "item "
                    + line.key(itsKey)
                    + " is "
                    + BadInput.quote(line.key(Field.NAME))
                    + " here and "
                    + BadInput.quote(other.key(Field.NAME))
                    + " in "
                    + table.name
                    + ", so the tables cannot be joined on line numbers")
            .suggesting(TO_JOIN);
      }
    }
    if (!named) {
      notes.warn(
          Kind.IDS,
          table.columns.placeOf(table.columns.of(key)),
          "joined " + join + ", which look like line numbers",
          TO_JOIN);
    }
  }
}
