package org.repairplanner.reader.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.LevelText;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.warning.ReadWarning.Kind;

/**
 * Finds the columns whose values are the ids of other rows: of a parent, or of what a row stands in
 * for.
 */
record References(Sample sample, ColumnDraft columns) {
  private static final String PARENT_HINTS =
      "parent assembly material bom product header owner belongs upper container in on";

  /** Links between components that bear on no plan. */
  private static final String OTHER_LINKS =
      "connected connects mates mating fed feeds powered drives driven next previous see similar related base family";

  /** The rows of the sample whose cell in one column is the key of another row, with that row. */
  private record Links(int column, int key, Map<Integer, Row> named) {}

  void test() {
    if (columns.has(Field.PARENT) && !columns.areOurs()) {
      findWhatParentsName();
    }
    // Which of two columns of ids is the parent is for the values to say, so a key is tested too.
    int[] keys = keys().toArray();
    IntStream tested =
        columns.has(Field.PARENT)
            ? IntStream.empty()
            : IntStream.of(keys)
                .filter(key -> !columns.isVouchedFor(key) && key != columns.of(Field.NAME));
    for (int column : IntStream.concat(IntStream.of(sample.free()), tested).toArray()) {
      IntStream.concat(
              keys(),
              IntStream.of(sample.free())
                  .filter(other -> sample.isKeyless() || soundsLikeAKey(other)))
          .filter(key -> key != column)
          .mapToObj(key -> links(column, key))
          .filter(links -> !links.named.isEmpty())
          .max(Comparator.comparingInt(links -> links.named.size()))
          .ifPresentOrElse(this::judge, () -> judgeByHeader(column));
    }
  }

  private IntStream keys() {
    return columns.of(Fields.KEYS);
  }

  private boolean soundsLikeAKey(int column) {
    return columns.words(column).namesAComponent() && !sample.filled(column).isEmpty();
  }

  /** As "Asset" is for "Parent asset", by its values or, if those are far apart, by its header. */
  private void findWhatParentsName() {
    int parents = columns.of(Field.PARENT);
    int most = keys().map(key -> links(parents, key).named.size()).max().orElse(0);
    int best = -1;
    for (int column : sample.free()) {
      int found = links(parents, column).named.size();
      boolean pairs =
          best < 0
              && most == 0
              && (sample.isKeyless() || !sample.isWhole)
              && columns.words(parents).containsAll(columns.words(column));
      if ((found > most && (sample.isUnique(column) || most == 0)) || pairs) {
        most = found;
        best = column;
      }
    }
    if (best >= 0 && !columns.isMapped(Field.ID)) {
      columns.settle(
          sample.isUnique(best) || columns.has(Field.PART_NUMBER) ? Field.ID : Field.PART_NUMBER,
          List.of(best));
    }
  }

  private Links links(int column, int key) {
    Map<String, Row> rowOf = new HashMap<>();
    sample.rows.forEach(row -> rowOf.putIfAbsent(lower(row.cell(key)), row));
    if (!sample.isWhole
        && !sample.hasHierarchy()
        && key == keys().findFirst().orElse(-1)
        && isShapedLike(column, key)) {
      Set<String> wanted =
          sample.filled(column).stream()
              .map(References::lower)
              .collect(Collectors.toCollection(HashSet::new));
      sample.table.peek(
          row -> {
            if (wanted.remove(lower(row.cell(key)))) {
              rowOf.put(lower(row.cell(key)), row);
            }
            return !wanted.isEmpty();
          });
    }
    Map<Integer, Row> named = new HashMap<>();
    int own = 0;
    for (int row = 0; row < sample.rows.size(); row++) {
      String cell = lower(sample.cell(row, column));
      Row other = cell.isEmpty() ? null : rowOf.get(cell);
      if (other != null && cell.equals(lower(sample.cell(row, key)))) {
        own++;
      } else if (other != null) {
        named.put(row, other);
      }
    }
    // A column that mostly repeats the row's own key is another name for it.
    return new Links(column, key, own > named.size() ? Map.of() : named);
  }

  /**
   * In a long file a parent can be anywhere, but only a column that looks like ids is worth a pass.
   */
  private boolean isShapedLike(int column, int key) {
    Set<String> shapes =
        sample.filled(key).stream().map(References::shape).collect(Collectors.toSet());
    return !columns.words(column).has("manufacturer supplier")
        && sample.mostly(column, cell -> shapes.contains(shape(cell)));
  }

  private void judgeByHeader(int column) {
    HeaderWords words = columns.words(column);
    if (words.has("substitute") && words.has("for of to") && !columns.has(Field.SUBSTITUTE_FOR)) {
      columns.settle(Field.SUBSTITUTE_FOR, List.of(column));
    }
  }

  private void judge(Links links) {
    int column = links.column;
    HeaderWords words = columns.words(column);
    boolean hinted = words.has(PARENT_HINTS);
    boolean free = IntStream.of(sample.free()).anyMatch(other -> other == column);
    if (free && words.has("substitute obsolete replace replaces supersedes")) {
      judgeSubstitutes(column, words);
    } else if (words.has(OTHER_LINKS)
        || (!hinted
            && !namesEveryAssembly(links)
            && links.named.keySet().stream()
                .allMatch(row -> sample.cell(row, column).matches("\\d{1,3}")))) {
      // Small numbers meet by chance.
      return;
    } else if (formsATree(links)
        && (hinted
            || columns.has(Field.LEVEL)
            || links.named.values().stream().allMatch(sample::looksLikeAnAssembly))) {
      Fields.KEYS.stream().filter(field -> columns.of(field) == column).forEach(columns::doubt);
      if (keys().noneMatch(key -> key == links.key)) {
        columns.settle(
            columns.has(Field.PART_NUMBER) ? Field.ID : Field.PART_NUMBER, List.of(links.key));
      }
      columns.settle(Field.PARENT, List.of(column));
    } else if (free && namesItsLikes(links)) {
      sample.question(
          column, "names rows like its own, as a substitute would", Field.SUBSTITUTE_FOR);
    } else if (free
        && !sample.hasHierarchy()
        && 2 * links.named.size() >= sample.filled(column).size()) {
      sample.question(column, "holds the ids of other rows, as parents would", Field.PARENT);
    } else if (!free && formsATree(links)) {
      sample.warn(
          column,
          "holds ids that " + columns.title(links.key) + " has in other rows, as parents would",
          Kind.HIERARCHY,
          columns.toRead(column, Field.PARENT),
          columns.toLeave(column));
    }
  }

  /** "Substitute for" is on the row that goes, and "Substitute" as often on the one that stays. */
  private void judgeSubstitutes(int column, HeaderWords words) {
    if (!words.has("for of to by") || columns.has(Field.SUBSTITUTE_FOR)) {
      sample.question(column, "names other rows, which could be substitutes", Field.SUBSTITUTE_FOR);
      return;
    }
    columns.settle(Field.SUBSTITUTE_FOR, List.of(column));
    if (!words.has("substitute")) {
      columns.markDoubtful(column);
    }
  }

  /** Most rows name one, and where there are levels, one that is a level higher. */
  private boolean formsATree(Links links) {
    if (2 * sample.filled(links.column).size() <= sample.rows.size()) {
      return false;
    }
    int levels = columns.of(Field.LEVEL);
    if (!sample.hasHierarchy() || levels < 0 || columns.has(Field.PARENT)) {
      return !sample.hasHierarchy();
    }
    Set<String> placed =
        sample.rows.stream()
            .map(row -> LevelText.parse(row.cell(levels)) + " " + lower(row.cell(links.key)))
            .collect(Collectors.toSet());
    return links.named.keySet().stream()
        .allMatch(
            row ->
                placed.contains(
                    (LevelText.parse(sample.cell(row, levels)) - 1)
                        + " "
                        + lower(sample.cell(row, links.column))));
  }

  private boolean namesEveryAssembly(Links links) {
    return !sample.hasHierarchy()
        && sample.rows.stream()
            .allMatch(row -> sample.looksLikeAnAssembly(row) == links.named.containsValue(row));
  }

  private boolean namesItsLikes(Links links) {
    int names = columns.of(Field.NAME);
    return names >= 0
        && names != links.key
        && links.named.entrySet().stream()
            .allMatch(
                link ->
                    sample.cell(link.getKey(), names).equals(link.getValue().cell(names))
                        && !link.getValue().cell(names).isEmpty());
  }

  private static String lower(String cell) {
    return cell.toLowerCase(Locale.ROOT);
  }

  private static String shape(String cell) {
    return cell.replaceAll("\\p{L}", "a").replaceAll("\\d", "0");
  }
}
