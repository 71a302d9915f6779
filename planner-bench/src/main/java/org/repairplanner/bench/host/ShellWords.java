package org.repairplanner.bench.host;

import java.util.ArrayList;
import java.util.List;

/** Splits and quotes arguments as a shell does, but leaves the backslashes of a Windows path. */
public final class ShellWords {
  private static final char NO_QUOTE = 0;

  private ShellWords() {}

  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean started = false;
    char quote = NO_QUOTE;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote == NO_QUOTE && Character.isWhitespace(c)) {
        if (started) {
          words.add(word.toString());
          word.setLength(0);
        }
        started = false;
        continue;
      }
      started = true;
      String escapable = quote == NO_QUOTE ? "\"' " : quote == '"' ? "\"" : "";
      if (c == '\\' && i + 1 < text.length() && escapable.indexOf(text.charAt(i + 1)) >= 0) {
        word.append(text.charAt(++i));
      } else if (quote == NO_QUOTE ? c == '"' || c == '\'' : c == quote) {
        quote = quote == NO_QUOTE ? c : NO_QUOTE;
      } else {
        word.append(c);
      }
    }
    if (quote != NO_QUOTE) {
      throw new BenchException("jmh.args: a " + quote + " is not closed in " + text);
    }
    if (started) {
      words.add(word.toString());
    }
    return words;
  }

  public static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
