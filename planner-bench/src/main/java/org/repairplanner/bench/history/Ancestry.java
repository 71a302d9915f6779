package org.repairplanner.bench.history;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;

/** The order of a repository's commits, which files may name in full or by a prefix. */
final class Ancestry {
  private static final int SHORTEST_PREFIX = 4;

  private final NavigableMap<String, Integer> places = new TreeMap<>();

  private Ancestry() {}

  /** If git gives no commits, as in an unpacked archive, it is empty and a warning says why. */
  static Ancestry of(Repository repository, List<String> warnings) {
    Ancestry ancestry = new Ancestry();
    try {
      repository.ancestry().forEach(commit -> ancestry.places.put(commit, ancestry.places.size()));
    } catch (BenchException e) {
      warnings.add(String.valueOf(e.getMessage()).replace("\n", "; "));
    }
    return ancestry;
  }

  boolean isEmpty() {
    return places.isEmpty();
  }

  /** The commit in full, if the name starts exactly one. */
  Optional<String> find(String name) {
    String prefix = name.toLowerCase(Locale.ROOT);
    SortedMap<String, Integer> matches = places.subMap(prefix, prefix + Character.MAX_VALUE);
    return prefix.length() >= SHORTEST_PREFIX && matches.size() == 1
        ? Optional.of(matches.firstKey())
        : Optional.empty();
  }

  /** The commit in full, or else the name as it is. */
  String full(String name) {
    return find(name).orElse(name);
  }

  /** Of a commit in full. Older ones have lower places, and an unknown one has -1. */
  int place(String commit) {
    return places.getOrDefault(commit, -1);
  }

  /** Sorts names, oldest first. An unknown one stays behind all the names that it followed. */
  List<String> sorted(List<String> names) {
    Map<String, Integer> keys = new HashMap<>();
    int newest = -1;
    for (String name : names) {
      newest = Math.max(newest, place(name));
      keys.put(name, places.getOrDefault(name, newest));
    }
    return names.stream()
        .sorted(Comparator.comparingInt(name -> keys.getOrDefault(name, -1)))
        .toList();
  }
}
