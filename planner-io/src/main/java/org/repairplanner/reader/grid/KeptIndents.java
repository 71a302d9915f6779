package org.repairplanner.reader.grid;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Keeps the space at the start of a cell from being trimmed by the CSV parser, which must go on
 * trimming it before a quote. The first space becomes one that the parser does not know, and a
 * first tab {@link Row#KEPT_TAB}.
 */
final class KeptIndents extends FilterReader {
  private enum State {
    CELL_START,
    PLAIN,
    QUOTED,
    AFTER_QUOTE
  }

  /** Longer runs of space are taken to be no indent. */
  private static final int LONGEST = 4096;

  private final char delimiter;
  private State state = State.CELL_START;

  KeptIndents(Reader in, char delimiter) {
    super(new BufferedReader(in));
    this.delimiter = delimiter;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      char c = buffer[i];
      if (state == State.PLAIN && c > '\r' && c != delimiter) {
        continue;
      }
      if (state == State.QUOTED) {
        state = c == '"' ? State.AFTER_QUOTE : state;
      } else if (c == delimiter || c == '\n' || c == '\r') {
        state = State.CELL_START;
      } else if (c == '"' && state != State.PLAIN) {
        state = State.QUOTED;
      } else if (state != State.CELL_START || !isSpace(c)) {
        state = State.PLAIN;
      } else if (startsText(buffer, i, offset + count)) {
        buffer[i] = c == '\t' ? Row.KEPT_TAB : '\u00a0';
        state = State.PLAIN;
      } else {
        while (i + 1 < offset + count && isSpace(buffer[i + 1])) {
          i++;
        }
      }
    }
    return count;
  }

  private boolean isSpace(int c) {
    boolean visibleAscii = c > ' ' && c < 0x80;
    return !visibleAscii && c != delimiter && c != '\n' && c != '\r' && Character.isWhitespace(c);
  }

  /** Whether what follows the run of space from here is no quote. */
  private boolean startsText(char[] buffer, int from, int end) throws IOException {
    for (int i = from; i < end; i++) {
      if (!isSpace(buffer[i])) {
        return buffer[i] != '"';
      }
    }
    in.mark(LONGEST + 1);
    int next = in.read();
    for (int ahead = 1; ahead < LONGEST && isSpace(next); ahead++) {
      next = in.read();
    }
    in.reset();
    return next != '"' && !isSpace(next);
  }
}
