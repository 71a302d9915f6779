package org.repairplanner.bench.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says once what holds for many lines of a file. */
public final class Warnings {
  private static final Pattern AT_LINE = Pattern.compile("(?s)(.*?):(\\d+): (.*)");

  private Warnings() {}

  /** Of those that differ only in their line, the first stays, and names the other lines. */
  public static List<String> merged(List<String> warnings) {
    Map<List<String>, List<String>> lines = new LinkedHashMap<>();
    for (String warning : warnings) {
      Matcher parts = AT_LINE.matcher(warning);
      boolean placed = parts.matches();
      lines
          .computeIfAbsent(
              placed ? List.of(parts.group(1) + ":", ": " + parts.group(3)) : List.of(warning, ""),
              key -> new ArrayList<>())
          .addAll(placed ? List.of(parts.group(2)) : List.of());
    }
    List<String> merged = new ArrayList<>();
    lines.forEach(
        (text, own) ->
            merged.add(
                text.get(0)
                    + (own.isEmpty() ? "" : own.get(0))
                    + text.get(1)
                    + (own.size() < 2
                        ? ""
                        : "; so too in line " + String.join(", ", own.subList(1, own.size())))));
    return merged;
  }
}
