package org.repairplanner.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Keeps users' text from being obeyed, and numbers from losing digits. */
public final class SafeText {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Z}]*[-=+@＝＋－＠]");

  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]+");

  private SafeText() {}

  public static CSVPrinter csvPrinter(Writer out, String... header) throws IOException {
    return CSVFormat.DEFAULT.builder().setRecordSeparator('\n').setHeader(header).get().print(out);
  }

  /** An apostrophe keeps a spreadsheet from running the text as a formula. */
  public static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The shortest text that reads back as the same double. JDK 17's own is sometimes longer. */
  public static String exact(double value) {
    return NumberOutput.toString(value, true);
  }

  /** On one line, and with nothing that a terminal would obey. */
  public static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
