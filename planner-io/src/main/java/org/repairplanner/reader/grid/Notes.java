package org.repairplanner.reader.grid;

import it.unimi.dsi.fastutil.longs.LongAVLTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.repairplanner.warning.ReadWarning;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * What the reader tells the user. A note says what it decided. A warning says that the result may
 * be wrong, because something that bears on it was not used or is in doubt. Repeated remarks become
 * one, with a count.
 */
public final class Notes {
  /** A suggestion's placeholder for the lines of all the rows that share its warning. */
  private static final String LINES = "LINES";

  private static final int EXAMPLES = 3;

  /** More would make an option too long to read. The next warning then names the rest. */
  private static final int MOST_LINES = 200;

  /** The rows that a remark is about. */
  private static final class Rows {
    final List<String> examples = new ArrayList<>();
    int count;

    void add(Located where, String what) {
      if (count++ < EXAMPLES) {
        examples.add(BadInput.quote(what) + " on line " + where.line());
      }
    }

    @Override
    public String toString() {
      return (count == 0 ? "" : ": " + String.join(", ", examples))
          + (count > EXAMPLES ? " and " + (count - EXAMPLES) + " more" : "");
    }
  }

  private record Doubt(
      Kind kind, Located first, List<Suggestion> suggestions, Rows rows, LongSortedSet lines) {}

  /** A row that is in no plan. */
  public record LeftOut(String file, long line, String label, String reason) {}

  private final List<LeftOut> leftOut = new ArrayList<>();
  private final Map<String, Rows> notes = new LinkedHashMap<>();
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();

  /** Whether an option can name the lines of its file, as it can those of the main table alone. */
  private boolean isMain = true;

  public static Notes ofAPartsTable() {
    Notes notes = new Notes();
    notes.isMain = false;
    return notes;
  }

  /** An option that names the lines of all the rows that share its warning. */
  public static Suggestion onLines(String option, String effect) {
    return new Suggestion(option, "", LINES, effect);
  }

  /** A message that ends in these suggestions. */
  static String advise(String text, List<Suggestion> suggestions) {
    return suggestions.isEmpty()
        ? text
        : suggestions.stream()
            .map(suggestion -> (suggestion + " " + suggestion.effect()).strip())
            .collect(
                Collectors.joining(", or ", text + (text.endsWith("?") ? " If not, " : "; "), ""));
  }

  public void add(String text) {
    notes.putIfAbsent(text, new Rows());
  }

  public void add(String text, Located where, String what) {
    notes.computeIfAbsent(where.file() + ": " + text, key -> new Rows()).add(where, what);
  }

  /** Warns of a whole file or column. */
  public void warn(Kind kind, Located where, String text, Suggestion... suggestions) {
    doubt(kind, where.file() + ": " + text, where, List.of(suggestions));
  }

  /** Warns of a row, of which the message quotes {@code what}. */
  public void warn(Kind kind, String text, Located where, String what, Suggestion... suggestions) {
    Doubt doubt = doubt(kind, where.file() + ": " + text, where, List.of(suggestions));
    doubt.rows.add(where, what);
    if (doubt.lines.size() < MOST_LINES) {
      doubt.lines.add(where.line());
    }
  }

  /** Warns of what would be an error if the file were to be planned. */
  public void warn(BadInput fault) {
    doubt(Kind.INCOMPLETE, String.valueOf(fault.getMessage()), fault.place(), List.of());
  }

  private Doubt doubt(Kind kind, String text, Located where, List<Suggestion> suggestions) {
    return doubts.computeIfAbsent(
        text,
        key ->
            new Doubt(
                kind,
                where,
                suggestions.stream()
                    .filter(one -> isMain || !one.placeholder().equals(LINES))
                    .toList(),
                new Rows(),
                new LongAVLTreeSet()));
  }

  /** Adds a row to those that were left out. */
  public void list(Located row, String label, String reason) {
    leftOut.add(new LeftOut(row.file(), row.line(), label, reason));
  }

  public List<LeftOut> leftOut() {
    return leftOut;
  }

  public void addAll(Notes other) {
    leftOut.addAll(other.leftOut);
    notes.putAll(other.notes);
    doubts.putAll(other.doubts);
  }

  public List<String> notes() {
    return notes.entrySet().stream().map(note -> note.getKey() + note.getValue()).toList();
  }

  public List<ReadWarning> warnings() {
    return doubts.entrySet().stream()
        .map(doubt -> warning(doubt.getKey(), doubt.getValue()))
        .toList();
  }

  /** Whether a warning is about the column of this cell of a header. */
  public boolean questions(Located title) {
    return doubts.values().stream()
        .map(Doubt::first)
        .anyMatch(
            where -> where.file().equals(title.file()) && where.header().equals(title.header()));
  }

  private static ReadWarning warning(String text, Doubt doubt) {
    List<Suggestion> suggestions =
        doubt.suggestions.stream()
            .map(
                one -> one.placeholder().equals(LINES) ? one.completedBy(ranges(doubt.lines)) : one)
            .toList();
    Located where = doubt.first;
    return new ReadWarning(
        doubt.kind,
        where.file(),
        where.line() > 0 ? OptionalLong.of(where.line()) : OptionalLong.empty(),
        Optional.of(where.header()).filter(header -> !header.isEmpty()),
        advise(text, suggestions) + doubt.rows,
        suggestions);
  }

  /** Such as {@code 4,7-9}. */
  private static String ranges(LongSortedSet lines) {
    StringBuilder text = new StringBuilder();
    for (long line : lines) {
      if (!lines.contains(line - 1)) {
        text.append(text.isEmpty() ? "" : ",").append(line);
      } else if (!lines.contains(line + 1)) {
        text.append('-').append(line);
      }
    }
    return text.toString();
  }
}
