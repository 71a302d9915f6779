package org.repairplanner.reader.grid;

import java.util.BitSet;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.source.BadInput;
import org.repairplanner.reader.source.Located;

/** One row of a table, with its cells trimmed. */
public final class Row implements Located {
  /** No cell is a spreadsheet's number. Never changed. */
  public static final BitSet ALL_TEXT = new BitSet();

  static final int MAX_CHARACTERS = 1_000_000;

  private final String file;
  private final long line;
  public final String[] cells;

  /** The cells that a spreadsheet stored as numbers, so that their decimal mark is a point. */
  private final BitSet numbers;

  public Row(String file, long line, String[] cells, BitSet numbers) {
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

  static BadInput tooLong(String file, long line, String hint) {
    return new BadInput(file, line, "the row is over the limit of 1,000,000 characters" + hint);
  }

  @Override
  public String file() {
    return file;
  }

  @Override
  public long line() {
    return line;
  }

  /** Empty for a column that the row, or the table, does not have. */
  public String cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  public boolean isNumber(int column) {
    return numbers.get(column);
  }

  public int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  public String firstFilled() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  public BadInput error(String cause) {
    return new BadInput(file, line, cause);
  }

  /**
   * Trims spaces of every kind, and unwraps {@code ="007"}, by which exports keep leading zeros.
   */
  private static String clean(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && Spelling.isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && Spelling.isSpace(cell.charAt(to - 1))) {
      to--;
    }
    boolean wrapped =
        to - from >= 3 && cell.startsWith("=\"", from) && cell.indexOf('"', from + 2) == to - 1;
    return wrapped ? cell.substring(from + 2, to - 1).strip() : cell.substring(from, to);
  }
}
