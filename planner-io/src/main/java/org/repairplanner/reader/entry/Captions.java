package org.repairplanner.reader.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.reader.entry.BomLine.Tone;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.NumberText;
import org.repairplanner.reader.grid.Omission;
import org.repairplanner.reader.grid.Omission.Certainty;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/** Tells the rows that only label or sum up others from those of components. */
public final class Captions {
  static final Omission LEFT_OUT = new Omission("a caption, total or footer", Certainty.SURE);

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?is)(sub-? ?|grand )?totals?( (cost|price|amount|parts|items|qty|quantity|for|of|\\().*)?|(sub-? ?|grand )?totals?:.*|.{1,80} (sub-?)?total:?|sum|summe|gesamt");
  private static final Pattern HAS_TOTAL =
      Pattern.compile("(?i)\\b(sub-?)?total\\b|\\b(gesamt|summe|totaal|totale)");
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?is)page \\d.*|(printed|generated|exported|created|prepared|approved|checked|run|report) (on|by|at|date|from)\\b.*"
              + "|[-*= ]*end of .*|\\d+ (rows|records|items|parts|lines)\\b.*|notes?:.*|[-=_*`]{3,}");
  private static final Pattern PROSE = Pattern.compile("(?s).*: .*|(\\S+\\s+){4}.*");

  private Captions() {}

  /** Whether a row is one number with a label that has "total" among its words. */
  static boolean isLabelledSum(Row row) {
    return row.filled() == 2
        && HAS_TOTAL.matcher(row.firstFilled()).find()
        && Arrays.stream(row.cells).anyMatch(cell -> NumberText.parse(cell).isPresent());
  }

  /** Most cells are ids, which are spared the patterns. */
  static Tone toneOf(String cell) {
    if (cell.indexOf(' ') < 0
        && (cell.length() < 3 || Character.isDigit(cell.charAt(cell.length() - 1)))) {
      return Tone.COMPONENT;
    }
    return TOTAL.matcher(cell).matches()
        ? Tone.TOTAL
        : FOOTER.matcher(cell).matches()
            ? Tone.FOOTER
            : cell.endsWith(":") ? Tone.CAPTION : Tone.COMPONENT;
  }

  /**
   * The other lines. A caption has no place in the hierarchy and holds nothing, and either reads
   * like one or has nothing but its text.
   *
   * @param hasPlace whether a line has a level or an item number; null if the table has neither
   * @param hasData whether a table of parts knows the line
   * @param asAssemblies whether, in a flat list, a caption holds the rows up to the next
   */
  public static List<BomLine> without(
      List<BomLine> lines,
      @Nullable Predicate<BomLine> hasPlace,
      Predicate<BomLine> hasData,
      boolean asAssemblies,
      Notes notes) {
    if (lines.stream()
        .noneMatch(
            line ->
                line.lone
                    || line.tone != Tone.COMPONENT
                    || (hasPlace != null && !hasPlace.test(line)))) {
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
    boolean flat =
        hasPlace == null
            && parents.isEmpty()
            && lines.stream().allMatch(line -> line.indent + line.outline == 0);
    List<BomLine> kept = new ArrayList<>(lines.size());
    List<BomLine> headings = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      BomLine line = lines.get(i);
      BomLine next = lines.get(Math.min(i + 1, lines.size() - 1));
      boolean placed =
          hasPlace != null
              ? hasPlace.test(line)
              : (!line.parent.isEmpty() && toneOf(line.parent) == Tone.COMPONENT)
                  || next.indent > line.indent
                  || next.outline > line.outline;
      Omission omission =
          placed
                  || line.kept
                  || hasData.test(line)
                  || Fields.KEYS.stream()
                      .anyMatch(key -> parents.contains(line.key(key).toLowerCase(Locale.ROOT)))
              ? null
              : judge(line, hasPlace != null, othersHaveNumbers);
      boolean heads =
          omission != null
              && flat
              && !line.isLeftOut()
              && !line.hasOwnQuantity
              && next.hasNumbers
              && next.tone != Tone.TOTAL
              && line.tone != Tone.TOTAL
              && line.tone != Tone.FOOTER;
      if (heads) {
        headings.add(line);
      }
      if (asAssemblies && flat) {
        line.outline = heads || headings.isEmpty() ? 0 : 1;
      }
      if (omission != null && !(heads && asAssemblies)) {
        omission.report(line, line.label(), notes);
      }
      if (omission == null || !omission.leavesOut() || (heads && asAssemblies)) {
        kept.add(line);
      }
    }
    for (int i = 0; i < headings.size() && headings.size() > 1 && !asAssemblies; i++) {
      headings
          .get(i)
          .warn(
              Kind.HIERARCHY,
              "captions that head groups of rows could be assemblies",
              new Suggestion("--captions-as-assemblies", "", "reads them so"),
              Notes.onLines("--drop", "ends this warning"));
    }
    return kept;
  }

  /** For a line that has no place and holds nothing. Null if it is a component all the same. */
  private static @Nullable Omission judge(
      BomLine line, boolean othersHavePlaces, boolean othersHaveNumbers) {
    boolean ours = line.table.columns.isCertain(Field.ID);
    boolean fails = line.data.has(Field.FAILURE_PROBABILITY);
    if (line.isLeftOut() && (othersHavePlaces || line.lone || line.tone != Tone.COMPONENT)) {
      return line.rare().omission;
    }
    if (line.tone != Tone.COMPONENT && !(ours && fails)) {
      // Only a total has numbers as a rule. A caption may sum up its group, but has no quantity.
      if (line.tone == Tone.TOTAL || !(fails || line.data.hasCost())) {
        return LEFT_OUT;
      }
      boolean counted = line.table.columns.has(Field.QUANTITY);
      return line.hasOwnQuantity
          ? null
          : new Omission(
              LEFT_OUT.what(), counted || !fails ? Certainty.LIKELY : Certainty.POSSIBLE);
    }
    if ((line.lone && PROSE.matcher(line.label()).matches())
        || (othersHavePlaces && (line.lone || !line.hasNumbers))) {
      return LEFT_OUT;
    }
    return line.lone && othersHaveNumbers && !ours
        ? new Omission("a caption, with nothing but a name,", Certainty.LIKELY)
        : null;
  }
}
