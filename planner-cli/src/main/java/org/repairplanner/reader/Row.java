package org.repairplanner.reader;

import java.util.BitSet;

/** One row of a table, with its cells trimmed. */
final class Row {
  /** No cell is a spreadsheet's number. Never changed. */
  static final BitSet ALL_TEXT = new BitSet();

  static final int MAX_CHARACTERS = 1_000_000;

  final String file;
  final long line;
  final String[] cells;

  /** The cells that a spreadsheet stored as numbers, so that their decimal mark is a point. */
  private final BitSet numbers;

  Row(String file, long line, String[] cells, BitSet numbers) {
    this.file = file;
    this.line = line;
    this.cells = cells;
    this.numbers = numbers;
    long characters = 0;
    for (int i = 0; i < cells.length; i++) {
      characters += cells[i].length();
      cells[i] = clean(cells[i]);
    }
    if (characters > MAX_CHARACTERS) {
      throw tooLong(file, line, "");
    }
  }

  static InputException tooLong(String file, long line, String hint) {
    return new InputException(
        file, line, "the row is over the limit of 1,000,000 characters" + hint);
  }

  /** Empty for a column that the row, or the table, does not have. */
  String cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  boolean isNumber(int column) {
    return numbers.get(column);
  }

  int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  String firstFilled() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  InputException error(String cause) {
    return new InputException(file, line, cause);
  }

  /**
   * Trims spaces of every kind, and unwraps {@code ="007"}, by which exports keep leading zeros.
   */
  private static String clean(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    boolean wrapped =
        to - from >= 3 && cell.startsWith("=\"", from) && cell.indexOf('"', from + 2) == to - 1;
    return wrapped ? cell.substring(from + 2, to - 1).strip() : cell.substring(from, to);
  }

  /** Also the zero-width space, a stray byte-order mark and DOS's end-of-file mark. */
  static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }
}
