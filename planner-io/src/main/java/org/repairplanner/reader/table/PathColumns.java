package org.repairplanner.reader.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repairplanner.column.Field;
import org.repairplanner.warning.ReadWarning.Kind;

/**
 * Finds a hierarchy that is written as a path: in one column, or with a column for each level. The
 * sign of one is that some row's path is the start of another's.
 */
public record PathColumns(Sample sample, ColumnDraft columns) {
  private static final List<String> SEPARATORS =
      List.of("›", "→", "->", "::", ">", "\\", "/", "|", ".", "-");

  /** These stand within ordinary ids too. */
  private static final List<String> WEAK = List.of(".", "-");

  private static final String LEVEL_NAMES =
      "level plant site area line system assembly unit module machine equipment asset component part section station";

  void test() {
    testSpans(false);
    IntStream keys = columns.of(List.of(Field.ID, Field.PART_NUMBER, Field.NAME));
    for (int column : IntStream.concat(IntStream.of(sample.free()), keys).toArray()) {
      if (!sample.hasHierarchy() && isDottedIndex(column)) {
        columns.settle(Field.LEVEL, List.of(column));
      } else if (!sample.hasHierarchy() && !sample.isNumeric(column)) {
        testColumn(column);
      }
    }
    testSpans(true);
    complete();
  }

  private boolean isDottedIndex(int column) {
    return columns.of(Fields.KEYS).noneMatch(key -> key == column)
        && !sample.isKeyless()
        && columns.words(column).hasOnly("index idx no path structure tree line row", "bom")
        && isOutline(sample, column, '.');
  }

  /**
   * Whether its cells are numbers such as 2 and 2.1, with this mark between, of which some follow
   * what they are in.
   */
  public static boolean isOutline(Sample sample, int column, char mark) {
    if (sample.filled(column).stream().noneMatch(cell -> cell.contains(mark + "1"))) {
      return false;
    }
    List<String> cells =
        sample.filled(column).stream()
            .map(cell -> cell.endsWith(".") ? cell.substring(0, cell.length() - 1) : cell)
            .toList();
    Set<String> all = new HashSet<>(cells);
    return 4 * all.size() > 3 * cells.size()
        && IntStream.range(1, cells.size())
            .anyMatch(i -> cells.get(i).equals(cells.get(i - 1) + mark + "1"))
        && cells.stream()
            .filter(cell -> cell.indexOf(mark) > 0)
            .allMatch(cell -> all.contains(cell.substring(0, cell.lastIndexOf(mark))))
        && sample.mostly(column, cell -> cell.matches("\\d[\\d.-]*"));
  }

  /** Gives a path that the user chose its separator, and any path the keys that the table lacks. */
  void complete() {
    for (Field field : Fields.PATHS) {
      List<Integer> terms = columns.terms(field);
      if (terms.size() == 1 && columns.unit(field).isEmpty()) {
        columns.setUnit(field, separatorOf(terms.get(0)));
      }
      List<Integer> last = terms.isEmpty() ? terms : List.of(terms.get(terms.size() - 1));
      if (field == Field.PATH
          && !last.isEmpty()
          && Stream.of(Field.ID, Field.PART_NUMBER)
              .allMatch(key -> !columns.has(key) || terms.contains(columns.of(key)))
          && (sample.isKeyless() || !areMarks(terms))) {
        columns.settle(Field.ID, last);
        columns.settle(Field.PART_NUMBER, last);
      }
    }
  }

  private void testColumn(int column) {
    HeaderWords words = columns.words(column);
    String separator = separatorOf(column);
    if (words.has("file image url link datasheet folder drawing document")
        || sample.filled(column).stream().noneMatch(cell -> cell.contains(separator))) {
      return;
    }
    List<List<String>> paths = paths(List.of(column), separator);
    int[] holders = holders(paths);
    boolean holdersFit =
        holders.length > 0
            && IntStream.of(holders)
                .allMatch(row -> sample.looksLikeAnAssembly(sample.rows.get(row)));
    boolean own = sample.isKeyless() || sample.isUnique(column) || endsInTheKey(paths);
    boolean shown =
        WEAK.contains(separator) ? holdersFit && 2 * held(paths) >= paths.size() : holdersFit;
    if ((words.has("path")
            && sample.filled(column).stream()
                .noneMatch(cell -> cell.matches("(?s).*(://.*|[/\\\\].*\\.\\p{L}{3,4})")))
        || (own && shown)) {
      Field field = own ? Field.PATH : Field.PARENT_PATH;
      columns.settle(field, List.of(column));
      columns.setUnit(field, separator);
    } else if (own
        && !WEAK.contains(separator)
        && 2 * held(paths) >= paths.size()
        && !columns.isVouchedFor(column)) {
      sample.warn(
          column,
          "could be a path, since some cells are the start of others",
          Kind.HIERARCHY,
          columns.toRead(column, Field.PATH),
          columns.toLeave(column));
    }
  }

  /**
   * Tests each span of neighbouring columns that could be levels: by their headers, or else by rows
   * that have no other name. Only its last may be a key.
   */
  private void testSpans(boolean anyText) {
    Set<Integer> free = new HashSet<>(IntStream.of(sample.free()).boxed().toList());
    List<Integer> keys = columns.of(Fields.KEYS).boxed().toList();
    boolean unnamed =
        anyText
            && sample
                .full()
                .anyMatch(row -> keys.stream().allMatch(key -> sample.cell(row, key).isEmpty()));
    List<Integer> span = new ArrayList<>();
    for (int column = 0;
        column <= columns.header.cells.length && !sample.hasHierarchy();
        column++) {
      boolean fits =
          isNumberedLevel(column)
              || columns.words(column).hasOnly(LEVEL_NAMES, "sub name main")
              || (unnamed && !sample.isNumeric(column));
      if (free.contains(column) && fits) {
        span.add(column);
        continue;
      }
      if (!span.isEmpty()
          && keys.contains(column)
          && fits
          && sample.filled(column).size() < sample.rows.size()) {
        span.add(column);
      }
      if (span.size() > 1) {
        testSpan(List.copyOf(span), !anyText);
      }
      span.clear();
    }
  }

  private void testSpan(List<Integer> span, boolean named) {
    List<List<String>> paths = paths(span, "");
    int[] ownKeys = columns.of(Fields.KEYS).filter(key -> !span.contains(key)).toArray();
    boolean own =
        ownKeys.length == 0
            || isStaircase(span)
            || paths.stream().distinct().count() == paths.size();
    // Without headers that name levels, the second witness is that the holders are no parts.
    boolean shown =
        IntStream.of(holders(paths))
            .filter(row -> named || isNoPart(row))
            .anyMatch(
                row ->
                    own || IntStream.of(ownKeys).allMatch(key -> sample.cell(row, key).isEmpty()));
    boolean tellsRowsApart = 3 * paths.stream().distinct().count() > paths.size();
    if ((sample.isKeyless() ? named || (shown && tellsRowsApart) : shown)
        || span.stream().allMatch(this::isNumberedLevel)
        || (named && span.stream().anyMatch(column -> columns.words(column).has("assembly")))) {
      boolean ends =
          own && (ownKeys.length == 0 || holders(paths).length > 0 || endsInTheKey(paths));
      if (columns.has(Field.NAME) && span.contains(columns.of(Field.NAME))) {
        columns.doubt(Field.NAME);
      }
      columns.settle(ends ? Field.PATH : Field.PARENT_PATH, span);
    }
  }

  private boolean isNoPart(int row) {
    return columns.hasAny(Fields.FAILURE_DATA)
        ? sample.looksLikeAnAssembly(sample.rows.get(row))
        : sample.cell(row, Field.REPLACE_COST).isEmpty();
  }

  private boolean isNumberedLevel(int column) {
    String title = columns.header.cell(column);
    return title.matches("(?i)l?\\d{1,2}")
        || (columns.words(column).has("level") && title.matches("(?s).*\\d.*"));
  }

  private boolean isStaircase(List<Integer> span) {
    return sample
        .all()
        .allMatch(
            row ->
                span.stream().filter(column -> !sample.cell(row, column).isEmpty()).count() <= 1);
  }

  /** A cross or a figure in the column of its level is no name. */
  private boolean areMarks(List<Integer> span) {
    return span.stream()
        .flatMap(column -> sample.filled(column).stream())
        .allMatch(cell -> cell.length() == 1);
  }

  private boolean endsInTheKey(List<List<String>> paths) {
    return sample
        .full()
        .allMatch(
            row ->
                paths.get(row).isEmpty()
                    || Fields.KEYS.stream()
                        .anyMatch(
                            key ->
                                sample
                                    .cell(row, key)
                                    .equals(paths.get(row).get(paths.get(row).size() - 1))));
  }

  /** The first of those that most cells have, but a weak one only for want of another. */
  private String separatorOf(int column) {
    List<String> cells = sample.filled(column);
    return SEPARATORS.stream()
        .max(
            Comparator.comparingLong(
                mark ->
                    cells.stream().filter(cell -> cell.contains(mark)).count()
                        * (WEAK.contains(mark) ? 1 : 3)))
        .orElseThrow();
  }

  private List<List<String>> paths(List<Integer> span, String separator) {
    PathCells cells = new PathCells(span, separator);
    return sample.rows.stream().map(cells::next).toList();
  }

  /** The rows whose path is another's but for its last step. */
  private int[] holders(List<List<String>> paths) {
    Set<List<String>> above =
        new HashSet<>(
            paths.stream().filter(path -> path.size() > 1).map(PathColumns::parent).toList());
    return sample.all().filter(row -> above.contains(paths.get(row))).toArray();
  }

  /** How many rows are in one of those. */
  private static long held(List<List<String>> paths) {
    Set<List<String>> all = new HashSet<>(paths);
    return paths.stream().filter(path -> path.size() > 1 && all.contains(parent(path))).count();
  }

  private static List<String> parent(List<String> path) {
    return path.subList(0, path.size() - 1);
  }
}
