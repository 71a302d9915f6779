package org.repairplanner.reader.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the reader decided that the user should know. Repeated remarks become one, with a count. */
public final class Notes {
  private static final int EXAMPLES = 3;

  private static final class Remark {
    final List<String> examples = new ArrayList<>();
    int count;
  }

  private final Map<String, Remark> remarks = new LinkedHashMap<>();

  public void add(String text) {
    remarks.putIfAbsent(text, new Remark());
  }

  public void add(String text, Located where, String what) {
    Remark remark = remarks.computeIfAbsent(where.file() + ": " + text, key -> new Remark());
    if (remark.count++ < EXAMPLES) {
      remark.examples.add(BadInput.quote(what) + " on line " + where.line());
    }
  }

  public void addAll(Notes other) {
    remarks.putAll(other.remarks);
  }

  public List<String> list() {
    List<String> lines = new ArrayList<>();
    remarks.forEach(
        (text, remark) ->
            lines.add(
                text
                    + (remark.count == 0 ? "" : ": " + String.join(", ", remark.examples))
                    + (remark.count > EXAMPLES
                        ? " and " + (remark.count - EXAMPLES) + " more"
                        : "")));
    return List.copyOf(lines);
  }
}
