package org.repairplanner.reader.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.format.SafeText;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Located;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.warning.Suggestion;

/**
 * A header row: which column holds which {@link Field}. It is settled in a {@link ColumnDraft}
 * before the first row is read, and is immutable from then on.
 */
public sealed class Columns permits ColumnDraft {
  static final int ABSENT = -1;

  private static final Field[] FIELDS = Field.values();

  /** One of the user's filters, with its column here; {@link #ABSENT} if it chooses by line. */
  record Filter(RowFilter given, int column, Predicate<Row> matches) {}

  public final Row header;

  /** The header as the file has it, without the units of a second row. */
  final Row written;

  public final ReadOptions options;

  /** This table's part of a saved mapping; empty if there is none. */
  final List<SavedMapping.Entry> saved;

  /** By field: the columns whose headers suggest it, the likeliest first. */
  final Map<Field, List<Integer>> candidates = new EnumMap<>(Field.class);

  final Map<Integer, Heading> headings = new HashMap<>();

  /** By field: its column, or the several that a cost is the sum of. */
  final Map<Field, List<Integer>> chosen = new EnumMap<>(Field.class);

  // The user's choices of columns, and of rows, that apply to this table.
  final Set<Map.Entry<Field, String>> matched = new HashSet<>();
  final List<Filter> filters = new ArrayList<>();

  /** The columns that the user, or the table's role, has ruled out. They get no warning. */
  final BitSet ruledOut = new BitSet();

  /** The columns whose meaning is only likely. */
  final BitSet doubtful = new BitSet();

  final Map<Field, String> units = new EnumMap<>(Field.class);
  final Set<Field> perLine = EnumSet.noneOf(Field.class);
  private final Map<Integer, HeaderWords> words;

  /** By ordinal of the field: its first column. Reading asks some thirty times a row. */
  private final int[] firstColumns = new int[FIELDS.length];

  Columns(Row header, Row written, ReadOptions options, List<SavedMapping.Entry> saved) {
    this.header = header;
    this.written = written;
    this.options = options;
    this.saved = saved;
    words = new HashMap<>();
  }

  /** A copy. The lists in the maps are not changed once the header has been matched. */
  Columns(Columns other) {
    header = other.header;
    written = other.written;
    options = other.options;
    saved = other.saved;
    words = other.words;
    candidates.putAll(other.candidates);
    headings.putAll(other.headings);
    chosen.putAll(other.chosen);
    matched.addAll(other.matched);
    filters.addAll(other.filters);
    ruledOut.or(other.ruledOut);
    doubtful.or(other.doubtful);
    units.putAll(other.units);
    perLine.addAll(other.perLine);
    Arrays.setAll(firstColumns, at -> other.of(FIELDS[at]));
  }

  /** Whether a saved mapping says how every column is read. */
  public boolean isSaved() {
    return !saved.isEmpty();
  }

  static boolean sameTitle(String a, String b) {
    return !b.isEmpty()
        && (a.strip().equalsIgnoreCase(b)
            || (!Spelling.words(a).isEmpty()
                && Spelling.words(a).replace(" ", "").equals(Spelling.words(b).replace(" ", ""))));
  }

  /** The number of cells that mean something. */
  int known() {
    return headings.size();
  }

  /** The row with the highest is the header. A guess counts half. */
  int score() {
    return isSaved()
        ? headings.size() + ruledOut.cardinality()
        : headings.values().stream().mapToInt(heading -> heading.isGuess() ? 1 : 2).sum();
  }

  @SuppressWarnings("EnumOrdinal") // Only as an index in memory.
  public int of(Field field) {
    return firstColumns[field.ordinal()];
  }

  /** Every column that is read as a number. */
  public int[] numeric() {
    return fields()
        .filter(Fields::isNumeric)
        .flatMapToInt(field -> IntStream.of(all(field)))
        .toArray();
  }

  /** The columns whose sum is the field: one, unless the user named several. */
  public List<Integer> terms(Field field) {
    return chosen.getOrDefault(field, List.of());
  }

  /** Those as an array, which a loop over every row goes through faster than a list. */
  public int[] all(Field field) {
    return terms(field).stream().mapToInt(column -> column).toArray();
  }

  public boolean has(Field field) {
    return of(field) != ABSENT;
  }

  /** Whether a part may have a row for each way in which it can fail. */
  public boolean hasModes() {
    return has(Field.FAILURE_MODE) || has(Field.MODE_RATIO);
  }

  /** Whether the user chose the column. */
  public boolean isMapped(Field field) {
    return has(field) && rank(of(field)) == 0;
  }

  /** Whether the column has our own name for the field, or the user chose it. */
  public boolean isCertain(Field field) {
    return has(field) && rank(of(field)) <= 1;
  }

  /** Whether only the words of the column's header suggest the field. */
  public boolean isGuess(Field field) {
    return has(field) && rank(of(field)) >= Heading.GUESS;
  }

  /** Whether it is our own format, which means just what it says. */
  public boolean areOurs() {
    return has(Field.ID)
        && rank(of(Field.ID)) == 1
        && has(Field.PARENT)
        && rank(of(Field.PARENT)) == 1;
  }

  /** The first of these fields that has a column. */
  public Optional<Field> first(List<Field> fields) {
    return fields.stream().filter(this::has).findFirst();
  }

  /** Whether any of these fields has a column. */
  public boolean hasAny(List<Field> fields) {
    return first(fields).isPresent();
  }

  /** The fields that have a column. */
  public Stream<Field> fields() {
    return Arrays.stream(FIELDS).filter(this::has);
  }

  /** The columns of those of these fields that have one. */
  public IntStream of(List<Field> fields) {
    return fields.stream().filter(this::has).mapToInt(this::of);
  }

  public String title(Field field) {
    return terms(field).stream().map(this::title).collect(Collectors.joining(" + "));
  }

  public String title(int column) {
    return BadInput.quote(header.cell(column));
  }

  /** An error in this column of a line. It has no column if that is {@link #ABSENT}. */
  public BadInput error(Located where, int column, String cause) {
    return new BadInput(where.file(), where.line(), column + 1, header.cell(column), cause);
  }

  public BadInput error(Located where, Field field, String cause) {
    return error(where, of(field), cause);
  }

  /** The first of the keys that the table has. */
  public Field firstKey() {
    return first(Fields.KEYS).orElseThrow();
  }

  public HeaderWords words(int column) {
    return words.computeIfAbsent(
        column, key -> new HeaderWords(Heading.words(header.cell(column))));
  }

  /** The columns that have a title, and that nothing reads or has accounted for. */
  public int[] free() {
    return IntStream.of(unread()).filter(column -> !ruledOut.get(column)).toArray();
  }

  /** Those, and the ones that are accounted for. */
  public int[] unread() {
    BitSet taken = new BitSet();
    chosen.values().forEach(columns -> columns.forEach(taken::set));
    return IntStream.range(0, header.cells.length)
        .filter(column -> !taken.get(column) && !header.cell(column).isEmpty())
        .toArray();
  }

  /** Whether the user keeps or drops rows by this column. */
  public boolean isFiltered(int column) {
    return filters.stream().anyMatch(filter -> filter.column == column);
  }

  /** The option by which the user keeps this row, or drops it; null if there is none. */
  public @Nullable RowFilter filterOn(Row row, boolean keeps) {
    for (int i = 0; i < filters.size(); i++) {
      Filter filter = filters.get(i);
      if (filter.given.keeps() == keeps && filter.matches.test(row)) {
        return filter.given;
      }
    }
    return null;
  }

  /** A column's cell of the header, as the place of a warning. */
  public Located placeOf(int column) {
    return header.under(header.cell(column));
  }

  /** What the user calls a column: its title, and a number if an earlier one has that too. */
  static String nameIn(Row header, int column) {
    long earlier =
        IntStream.range(0, column)
            .filter(other -> header.cell(other).equals(header.cell(column)))
            .count();
    return header.cell(column) + (earlier == 0 ? "" : "#" + (earlier + 1));
  }

  /** That name on one line, as it can be typed. */
  public String name(int column) {
    return SafeText.oneLine(nameIn(written, column));
  }

  /** The option that reads a column as a field. */
  public Suggestion toRead(int column, Field field) {
    return new Suggestion("--column", field + "=" + name(column), "reads it so");
  }

  /** The option that confirms a column as what it is read as, or as unread. */
  public Suggestion toLeave(int column) {
    return fields()
        .filter(field -> of(field) == column)
        .map(field -> new Suggestion("--column", field + "=" + name(column), "ends this warning"))
        .findFirst()
        .orElse(new Suggestion("--ignore", name(column), "ends this warning"));
  }

  /** Whether the user has said what the column is. */
  public boolean isVouchedFor(int column) {
    return isSaved() || (headings.containsKey(column) && rank(column) == 0);
  }

  /** The unit that stands in for its header's, or the separator of a path. */
  public Optional<String> unit(Field field) {
    return Optional.ofNullable(options.units.getOrDefault(field, units.get(field)));
  }

  /** Whether its numbers are for all the copies of a line together. */
  public boolean isPerLine(Field field) {
    return options.perLine.getOrDefault(field, perLine.contains(field));
  }

  public boolean isDoubtful(int column) {
    return doubtful.get(column);
  }

  int rank(int column) {
    return requireNonNull(headings.get(column)).rank();
  }
}
