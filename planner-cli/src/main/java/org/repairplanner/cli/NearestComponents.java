package org.repairplanner.cli;

import java.util.Comparator;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;

/** Finds the components that a user may have meant by a text that is no id. */
final class NearestComponents {
  private static final int SHOWN = 5;

  /** Comparing takes time in the product of two lengths. */
  private static final int LONGEST = 60;

  private record Candidate(int distance, Component component) {}

  private NearestComponents() {}

  /** Such as {@code 'gearbox' (Main gearbox), 'gear'}, the nearest first. */
  static String to(String text, RepairSystem system) {
    String wanted = comparable(text);
    Comparator<Candidate> nearestFirst =
        Comparator.comparingInt(Candidate::distance).thenComparingInt(c -> c.component.index());
    TreeSet<Candidate> nearest = new TreeSet<>(nearestFirst);
    for (Component component : system.components()) {
      int byName =
          component.name().isEmpty() ? Integer.MAX_VALUE : distance(wanted, component.name());
      nearest.add(new Candidate(Math.min(distance(wanted, component.id()), byName), component));
      if (nearest.size() > SHOWN) {
        nearest.pollLast();
      }
    }
    int farthest = nearest.first().distance + 2;
    return nearest.stream()
        .filter(candidate -> candidate.distance <= farthest)
        .map(Candidate::component)
        .map(c -> "'" + c.id() + "'" + (c.name().isEmpty() ? "" : " (" + c.name() + ")"))
        .collect(Collectors.joining(", "));
  }

  /** Twice the letters to change, and 1 if the text is a part of the other. */
  private static int distance(String wanted, String other) {
    String text = comparable(other);
    return !text.equals(wanted) && other.toLowerCase(Locale.ROOT).contains(wanted)
        ? 1
        : 2 * LevenshteinDistance.getDefaultInstance().apply(wanted, text);
  }

  private static String comparable(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST)).strip().toLowerCase(Locale.ROOT);
  }
}
