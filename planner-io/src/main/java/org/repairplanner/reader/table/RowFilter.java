package org.repairplanner.reader.table;

/**
 * The user's word on the rows that have some value in a column.
 *
 * @param value in any letter case; empty for a blank, and {@code *} for all but a blank
 * @param negated whether it is for the rows that have another value
 * @param keeps whether they stay whatever the reader thinks of them, or else go
 */
public record RowFilter(String column, String value, boolean negated, boolean keeps) {
  /** Reads {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}. */
  public static RowFilter parse(String text, boolean keeps) {
    int equals = text.indexOf('=');
    boolean negated = text.startsWith("!", equals - 1);
    String column = text.substring(0, Math.max(0, negated ? equals - 1 : equals)).strip();
    if (column.isEmpty()) {
      throw new IllegalArgumentException(
          "rows are chosen by COLUMN=VALUE or COLUMN!=VALUE, not '" + text + "'");
    }
    return new RowFilter(column, text.substring(equals + 1).strip(), negated, keeps);
  }

  boolean matches(String cell) {
    return negated != (value.equals("*") ? !cell.isEmpty() : value.equalsIgnoreCase(cell));
  }

  @Override
  public String toString() {
    return (keeps ? "--keep " : "--drop ") + column + (negated ? "!=" : "=") + value;
  }
}
