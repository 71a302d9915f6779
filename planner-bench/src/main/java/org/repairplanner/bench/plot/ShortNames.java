package org.repairplanner.bench.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Shortens long names to the words that tell them apart. */
final class ShortNames {
  private static final int LONGEST = 28;

  /** A word ends before a capital that follows a small letter or digit, and after punctuation. */
  private static final Pattern BOUNDARY =
      Pattern.compile("(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=[^\\p{L}\\p{N}])(?=[\\p{L}\\p{N}])");

  /** What is kept of each name is found against this many of its neighbours in sorted order. */
  private static final int NEIGHBOURS = 20;

  private ShortNames() {}

  /**
   * For distinct names, a distinct short one each. {@code treeWithOneThreadSorted} beside {@code
   * treeWithWorkStealingSorted} would be {@code …OneThread…}, were they too long.
   */
  static Map<String, String> of(List<String> names) {
    List<String> sorted = names.stream().sorted().toList();
    List<List<String>> words =
        sorted.stream().map(name -> List.of(BOUNDARY.split(name, -1))).toList();
    Map<String, String> shortened = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (int i = 0; i < sorted.size(); i++) {
      String name = sorted.get(i);
      List<List<String>> near =
          words.subList(Math.max(0, i - NEIGHBOURS), Math.min(words.size(), i + NEIGHBOURS + 1));
      String text = name.length() <= LONGEST ? name : shorten(words.get(i), near);
      int use = uses.merge(text, 1, Integer::sum);
      shortened.put(name, use == 1 ? text : text + " #" + use);
    }
    return shortened;
  }

  /**
   * Keeps the first word in which it differs from each other name. While there is room it adds the
   * other words that not all of them have.
   */
  private static String shorten(List<String> own, List<List<String>> others) {
    BitSet kept = new BitSet();
    for (List<String> other : others) {
      int first = Arrays.mismatch(own.toArray(), other.toArray());
      if (first >= 0) {
        kept.set(Math.min(first, own.size() - 1));
      }
    }
    if (kept.isEmpty()) {
      return withoutMiddle(String.join("", own));
    }
    int length = kept.stream().map(i -> own.get(i).length()).sum();
    for (int i = 0; i < own.size(); i++) {
      String word = own.get(i);
      if (!kept.get(i)
          && length + word.length() <= LONGEST
          && others.stream().anyMatch(other -> !other.contains(word))) {
        kept.set(i);
        length += word.length();
      }
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < own.size(); i++) {
      text.append(kept.get(i) ? withoutMiddle(own.get(i)) : i == 0 || kept.get(i - 1) ? "…" : "");
    }
    return text.toString();
  }

  private static String withoutMiddle(String text) {
    return text.length() <= LONGEST
        ? text
        : text.substring(0, LONGEST / 2) + "…" + text.substring(text.length() - LONGEST / 2);
  }
}
