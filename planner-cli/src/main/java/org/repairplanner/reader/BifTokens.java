package org.repairplanner.reader;

import java.util.ArrayList;
import java.util.List;

/** The words and brackets of a BIF file. Commas and bars only separate, so they count as space. */
final class BifTokens {
  private static final String PUNCTUATION = "{}()[];";

  private final String file;
  private final String text;
  private int at;
  private long line = 1;

  BifTokens(String file, String text) {
    this.file = file;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The line of the next token. */
  long line() {
    skipSpace();
    return line;
  }

  boolean atEnd() {
    skipSpace();
    return at == text.length();
  }

  /** Takes this bracket or semicolon if it is next. */
  boolean accept(char punctuation) {
    boolean found = !atEnd() && text.charAt(at) == punctuation;
    at += found ? 1 : 0;
    return found;
  }

  void expect(char punctuation) {
    if (!accept(punctuation)) {
      throw unexpected("'" + punctuation + "'");
    }
  }

  /** A name or a number, quoted or not. */
  String word() {
    if (atEnd() || PUNCTUATION.indexOf(text.charAt(at)) >= 0) {
      throw unexpected("a name or a number");
    }
    int start = at;
    if (text.charAt(at) == '"') {
      skipPast("\"", at + 1, "a quote");
      return text.substring(start + 1, at - 1);
    }
    while (at < text.length()
        && !isSeparator(text.charAt(at))
        && PUNCTUATION.indexOf(text.charAt(at)) < 0
        && !startsComment()) {
      at++;
    }
    return text.substring(start, at);
  }

  /** The words up to this bracket or semicolon, which is taken too. */
  List<String> wordsUntil(char end) {
    List<String> words = new ArrayList<>();
    while (!accept(end)) {
      words.add(word());
    }
    return words;
  }

  /** Skips the free text of a property, up to its semicolon. */
  void skipProperty() {
    while (at < text.length() && text.charAt(at) != ';') {
      if (text.charAt(at) == '"') {
        skipPast("\"", at + 1, "a quote");
      } else {
        advanceTo(at + 1);
      }
    }
    expect(';');
  }

  InputException error(long where, String cause) {
    return new InputException(file, where, cause);
  }

  private InputException unexpected(String wanted) {
    return error(
        line,
        "expected "
            + wanted
            + (atEnd()
                ? ", but the file ends; is it cut short?"
                : " at "
                    + InputException.quote(
                        text.substring(at, Math.min(text.length(), at + 20))
                            .lines()
                            .findFirst()
                            .orElse(""))));
  }

  private void skipSpace() {
    while (at < text.length()) {
      if (isSeparator(text.charAt(at))) {
        advanceTo(at + 1);
      } else if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        advanceTo(end < 0 ? text.length() : end);
      } else if (text.startsWith("/*", at)) {
        skipPast("*/", at + 2, "a comment");
      } else {
        return;
      }
    }
  }

  private boolean startsComment() {
    return text.startsWith("//", at) || text.startsWith("/*", at);
  }

  private static boolean isSeparator(char c) {
    return Row.isSpace(c) || c == ',' || c == '|';
  }

  private void skipPast(String end, int from, String what) {
    int found = text.indexOf(end, from);
    if (found < 0) {
      throw error(line, what + " is not closed");
    }
    advanceTo(found + end.length());
  }

  private void advanceTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
