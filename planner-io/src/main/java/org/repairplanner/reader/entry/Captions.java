package org.repairplanner.reader.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.reader.source.Notes;
import org.repairplanner.reader.table.Fields;

/** Tells the rows that only label or sum up others from those of components. */
public final class Captions {
  static final String LEFT_OUT = "a caption, total or footer was left out";

  private static final Pattern FOOTER =
      Pattern.compile(
          "(?is)(sub-? ?|grand )?totals?( (cost|price|parts|items|qty|quantity|for|of|\\().*)?|(sub-? ?|grand )?totals?:.*|.{1,80} (sub-?)?total:?|sum|summe|gesamt|page \\d.*"
              + "|(printed|generated|exported|created|prepared|approved|checked|run|report) (on|by|at|date|from)\\b.*|.{1,80}:|[-*= ]*end of .*|\\d+ (rows|records|items|parts|lines)\\b.*|notes?:.*|[-=_*`]{3,}");

  private static final Pattern PROSE = Pattern.compile("(?s).*: .*|(\\S+\\s+){4}.*");

  private Captions() {}

  /** Most cells are ids, which are spared the pattern. */
  static boolean readsLikeAFooter(String cell) {
    boolean mayBe =
        cell.indexOf(' ') >= 0
            || (cell.length() >= 3 && !Character.isDigit(cell.charAt(cell.length() - 1)));
    return mayBe && FOOTER.matcher(cell).matches();
  }

  /**
   * The other lines. A caption has no place in the hierarchy and holds nothing, and either reads
   * like one or has nothing but its text.
   *
   * @param hasPlace whether a line has a level or an item number; null if the table has neither
   * @param hasData whether a table of parts knows the line
   */
  public static List<BomLine> without(
      List<BomLine> lines,
      @Nullable Predicate<BomLine> hasPlace,
      Predicate<BomLine> hasData,
      Notes notes) {
    if (lines.stream()
        .noneMatch(
            line ->
                line.lone || line.readsLikeAFooter || (hasPlace != null && !hasPlace.test(line)))) {
      return lines;
    }
    Set<String> parents =
        lines.stream()
            .map(line -> line.parent)
            .distinct()
            .filter(parent -> !parent.isEmpty())
            .map(parent -> parent.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    boolean othersHaveNumbers =
        2 * lines.stream().filter(line -> line.hasNumbers).count() > lines.size();
    List<BomLine> kept = new ArrayList<>(lines.size());
    for (int i = 0; i < lines.size(); i++) {
      BomLine line = lines.get(i);
      BomLine next = lines.get(Math.min(i + 1, lines.size() - 1));
      boolean placed =
          hasPlace != null
              ? hasPlace.test(line)
              : (!line.parent.isEmpty() && !Captions.readsLikeAFooter(line.parent))
                  || next.indent > line.indent
                  || next.outline > line.outline;
      boolean ours = line.table.columns.isCertain(Field.ID);
      if (placed
          || hasData.test(line)
          || Fields.KEYS.stream()
              .anyMatch(key -> parents.contains(line.key(key).toLowerCase(Locale.ROOT)))) {
        kept.add(line);
      } else if ((line.readsLikeAFooter && !(ours && line.data.has(Field.FAILURE_PROBABILITY)))
          || (line.lone && PROSE.matcher(line.label()).matches())
          || (hasPlace != null && (line.lone || !line.hasNumbers))) {
        notes.add(LEFT_OUT, line, line.label());
      } else if (line.lone && othersHaveNumbers && !ours) {
        notes.warn(
            "a row with nothing but a name was left out as a caption, and could be a part",
            line,
            line.label());
      } else {
        kept.add(line);
      }
    }
    return kept;
  }
}
