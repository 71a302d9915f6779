package org.repairplanner.writer.analysis;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A piece of markup. Text becomes one only by being escaped, so users' names stay text. */
record Html(String markup) {
  /**
   * Fills a template as {@link String#format} does. A value that is not itself {@link Html} or a
   * number is escaped, and a list is each of its items.
   */
  static Html of(String template, Object... values) {
    Object[] safe = new Object[values.length];
    for (int i = 0; i < safe.length; i++) {
      safe[i] = values[i] instanceof Number ? values[i] : markupOf(values[i]);
    }
    return new Html(String.format(Locale.ROOT, template, safe));
  }

  /** The template once for each item. */
  static List<Html> each(String template, List<?> items) {
    return items.stream().map(item -> of(template, item)).toList();
  }

  private static String markupOf(Object value) {
    if (value instanceof Html html) {
      return html.markup;
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Html::markupOf).collect(Collectors.joining());
    }
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
