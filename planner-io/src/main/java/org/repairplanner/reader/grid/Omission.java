package org.repairplanner.reader.grid;

import java.util.regex.Pattern;
import org.repairplanner.warning.ReadWarning;
import org.repairplanner.warning.Suggestion;

/**
 * Why a row is, or may be, no part of the machine.
 *
 * @param what such as "a substitute"
 * @param column the header of the column that shows it; empty if none does
 * @param cell what the row has there; empty if other rows may have that too, and stay
 */
public record Omission(String what, Certainty certainty, String column, String cell) {
  private static final Pattern TYPABLE = Pattern.compile("[^=!\\p{Cc}]{1,80}=\\P{Cc}{1,80}");

  /** What is done about it. */
  public enum Certainty {
    /** The row is left out, with a note. */
    SURE,
    /** It is left out, with a warning. */
    LIKELY,
    /** It is kept, with a warning. */
    POSSIBLE
  }

  public Omission(String what, Certainty certainty) {
    this(what, certainty, "", "");
  }

  public boolean leavesOut() {
    return certainty != Certainty.POSSIBLE;
  }

  /** Tells the user, in a remark that all rows with this reason share. */
  public void report(Located row, String label, Notes notes) {
    String by = column.isEmpty() ? "" : ", by " + BadInput.quote(column);
    if (certainty == Certainty.SURE) {
      notes.add(what + " was left out" + by, row, label);
    } else {
      notes.warn(
          ReadWarning.Kind.ROWS,
          leavesOut()
              ? "what seems to be " + what + " was left out" + by
              : "a row was kept that could be " + what + by,
          row.under(column),
          label,
          choice("--keep", "keeps it"),
          choice("--drop", "leaves it out"));
    }
    if (leavesOut()) {
      notes.list(
          row,
          label,
          what
              + (cell.isEmpty()
                  ? by
                  : ": " + BadInput.quote(column) + " is " + BadInput.quote(cell)));
    }
  }

  /** By its cell, which also holds for next week's export, if that can be typed. */
  private Suggestion choice(String option, String effect) {
    String condition = column + "=" + cell;
    return TYPABLE.matcher(condition).matches()
        ? new Suggestion(option, condition, effect)
        : Notes.onLines(option, effect);
  }
}
