package org.repairplanner.reader.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.LevelText;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.warning.ReadWarning.Kind;

/**
 * Finds what is inside what, from every sign of it that a table has.
 *
 * <p>Levels, indents and groups of rows depend on the order of the rows, and dotted numbers and a
 * parent column do not. The first kind is used if the second agrees with it, since it can tell two
 * uses of one part number apart. Otherwise the second wins. Every sign that is not used is checked
 * against the tree, and a conflict is a warning.
 */
public final class HierarchyReader {
  private static final Pattern FIRST_IN_ITEM_ZERO = Pattern.compile("0[.,]1");

  private final Columns columns;
  private final List<BomLine> lines;
  private final Field key;
  private final Notes notes;

  /** The column with dotted numbers, if one has them. */
  private final @Nullable Field dotted;

  /** One way to read the table, with what it would tell the user. */
  private record Reading(String name, ParentLinks links, Notes notes, Problems problems) {}

  /**
   * Leaves out the captions.
   *
   * @param hasData whether a table of parts knows a line
   */
  public HierarchyReader(HeadedTable table, List<BomLine> all, Predicate<BomLine> hasData) {
    columns = table.columns;
    notes = table.notes;
    key = keyOf(columns);
    dotted =
        Stream.of(Field.LEVEL, Field.ITEM)
            .filter(
                field -> columns.has(field) && all.stream().anyMatch(line -> isDotted(line, field)))
            .findFirst()
            .orElse(null);
    lines =
        Captions.without(all, hasPlace(all), hasData, columns.options.captionsAsAssemblies, notes);
  }

  /**
   * The column that names the rows. A usual header beats a guess, but not if it only numbers them.
   */
  public static Field keyOf(Columns columns) {
    return Stream.of(Field.ID, Field.PART_NUMBER)
        .filter(field -> columns.has(field) && !columns.isGuess(field))
        .findFirst()
        .or(() -> columns.first(Fields.KEYS))
        .orElseThrow();
  }

  private static boolean isDotted(BomLine line, Field column) {
    return column == Field.LEVEL
        ? LevelText.isDotted(line.rare().level)
        : LevelText.isDotted(line.item) || FIRST_IN_ITEM_ZERO.matcher(line.item).matches();
  }

  private @Nullable Predicate<BomLine> hasPlace(List<BomLine> all) {
    Field items = dotted;
    if (columns.hasAny(Fields.PATHS)) {
      return line ->
          !line.rare().path.isEmpty() && (!line.parent.isEmpty() || line.readsLikeAComponent());
    }
    if (columns.areOurs()
        || (columns.has(Field.PARENT) && all.stream().anyMatch(line -> !line.parent.isEmpty()))) {
      return null;
    }
    if (hasLevels(all)) {
      return line ->
          line.level >= 0
              || (line.level == LevelText.BLANK && line.line() == all.get(0).line() && !line.lone);
    }
    return items == null ? null : line -> ItemNumbers.isItem(ItemNumbers.cell(line, items));
  }

  private boolean hasLevels(List<BomLine> all) {
    return dotted != Field.LEVEL && all.stream().anyMatch(line -> line.level != LevelText.BLANK);
  }

  /** The lines that are components. */
  public List<BomLine> lines() {
    return lines;
  }

  /** The links are of no use if this adds to the problems. */
  public ParentLinks link(Problems problems) {
    if (lines.isEmpty()) {
      throw columns.header.error("there are no rows of components below the header");
    }
    Optional<Field> path = columns.first(Fields.PATHS);
    if (path.isPresent()) {
      notes.add(
          columns.header.file()
              + ": the hierarchy is from the paths in "
              + columns.title(path.get()));
      return PathLinks.link(lines, key, notes);
    }
    List<DepthSignal> signals = new ArrayList<>();
    Problems ofLevels = new Problems();
    boolean namesParents =
        columns.has(Field.PARENT)
            && (lines.stream()
                    .anyMatch(
                        line -> !line.parent.isEmpty() && !Spelling.isPlaceholder(line.parent))
                || lines.stream()
                    .anyMatch(
                        line -> !line.key(key).isEmpty() && Spelling.isPlaceholder(line.key(key))));
    if (hasLevels(lines)) {
      signals.add(DepthSignal.ofLevels(lines, columns.title(Field.LEVEL), ofLevels));
    }
    if (!columns.areOurs()) {
      Indentation.of(
              lines,
              key,
              namesParents || !signals.isEmpty() || dotted != null ? new Notes() : notes)
          .ifPresent(signals::add);
      DepthSignal.ofOutline(lines).ifPresent(signals::add);
    }
    Reading reading = signals.isEmpty() ? flat() : byOrder(signals.get(0), ofLevels);
    if (dotted != null && !(columns.areOurs() && namesParents)) {
      reading = withItems(reading, dotted, signals);
    }
    if (namesParents) {
      reading = withParents(reading, signals);
    } else {
      check(reading, signals);
    }
    if (!reading.name.isEmpty() && !(columns.areOurs() && namesParents)) {
      notes.add(columns.header.file() + ": the hierarchy is from " + reading.name);
    }
    notes.addAll(reading.notes);
    problems.addAll(reading.problems);
    return reading.links;
  }

  private Reading flat() {
    int[] parent = new int[lines.size()];
    Arrays.fill(parent, ParentLinks.TOP);
    return new Reading("", new ParentLinks(lines, parent, key), new Notes(), new Problems());
  }

  private Reading byOrder(DepthSignal signal, Problems problems) {
    return new Reading(
        signal.name(),
        new ParentLinks(lines, signal.parents(lines, problems), key),
        new Notes(),
        problems);
  }

  /** A level column wins over dotted numbers that say otherwise, which may only be positions. */
  private Reading withItems(Reading byOrder, Field column, List<DepthSignal> signals) {
    String name = "the dotted numbers in " + columns.title(column);
    DepthSignal signal = ItemNumbers.signal(lines, column, name);
    Notes said = new Notes();
    Problems problems = new Problems();
    Reading byItems =
        new Reading(name, ItemNumbers.link(lines, column, key, said, problems), said, problems);
    boolean levelsWin =
        hasLevels(lines)
            && !columns.isMapped(Field.ITEM)
            && (!problems.isEmpty() || signals.get(0).firstConflict(signal.depth()) >= 0);
    signals.add(signal);
    return levelsWin ? byOrder : byItems;
  }

  private Reading withParents(Reading other, List<DepthSignal> signals) {
    boolean usable = !other.name.isEmpty() && other.problems.isEmpty() && !columns.areOurs();
    int conflict = usable ? firstConflict(other.links) : 0;
    if (conflict < 0) {
      check(other, signals);
      return other;
    }
    Notes said = new Notes();
    Problems problems = new Problems();
    ParentColumn column = new ParentColumn(lines, key, said, problems);
    String name = "the parents in " + columns.title(Field.PARENT);
    Reading byParents = new Reading(name, column.link(), said, problems);
    if (usable && !column.matchesRows()) {
      warnOfConflict(name, other.name, conflict);
      check(other, signals);
      return other;
    }
    if (problems.isEmpty() && !column.sharedAssemblies().isEmpty()) {
      return new Reading(
          name,
          SharedAssemblies.expand(byParents.links, column.sharedAssemblies(), said),
          said,
          problems);
    }
    check(byParents, signals);
    return byParents;
  }

  /** The first line whose parent cell names none of its parent's keys in these links, or -1. */
  private int firstConflict(ParentLinks links) {
    return IntStream.range(0, lines.size())
        .filter(
            i -> {
              String named = lines.get(i).parent;
              int parent = links.parent()[i];
              return parent != ParentLinks.TOP
                  && !named.isEmpty()
                  && Fields.KEYS.stream()
                      .noneMatch(field -> isSame(named, links.lines().get(parent).key(field)));
            })
        .findFirst()
        .orElse(-1);
  }

  private static boolean isSame(String a, String b) {
    return a.equals(b) || (!b.isEmpty() && Spelling.folded(a).equals(Spelling.folded(b)));
  }

  private void check(Reading used, List<DepthSignal> signals) {
    if (signals.isEmpty() || !used.problems.isEmpty()) {
      return;
    }
    int[] depths = used.links.depths();
    for (DepthSignal signal : signals) {
      int conflict = signal.firstConflict(depths);
      if (conflict >= 0) {
        warnOfConflict(signal.name(), used.name, conflict);
      }
    }
  }

  private void warnOfConflict(String ignored, String used, int index) {
    lines
        .get(index)
        .warn(
            Kind.HIERARCHY,
            ignored
                + " disagree with "
                + used
                + ", which were used. The first row on which they differ");
  }
}
