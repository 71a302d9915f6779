package org.repairplanner.bench.result;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says once what holds for many lines of a file. */
public final class Warnings {
  private static final Pattern LINE = Pattern.compile("(?<=:)\\d+(?=: )");
  private static final String TOO = "; so too in line ";

  private Warnings() {}

  /** Of those that differ only in their line, the first stays, and names the other lines. */
  public static List<String> merged(List<String> warnings) {
    Map<String, String> merged = new LinkedHashMap<>();
    for (String warning : new LinkedHashSet<>(warnings)) {
      Matcher line = LINE.matcher(warning);
      String number = line.find() ? line.group() : "";
      merged.merge(
          line.replaceFirst(""),
          warning,
          (said, again) -> said + (said.contains(TOO) ? ", " : TOO) + number);
    }
    return List.copyOf(merged.values());
  }
}
