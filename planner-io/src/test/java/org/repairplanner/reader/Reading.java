package org.repairplanner.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;

/** A reader for tests, whose tables have " / " between their rows. */
final class Reading {
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final SystemReader reader = new SystemReader().notes(notes::add).warnings(warnings::add);

  RepairSystem system(String rows) {
    return system(rows.replace(" / ", "\n").getBytes(UTF_8));
  }

  RepairSystem system(byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), "in").system();
  }

  /** With defaults for the values, so that a table needs only its structure. */
  String tree(String rows) {
    return tree(rows.replace(" / ", "\n").getBytes(UTF_8));
  }

  String tree(byte[] bytes) {
    reader.defaultValue("replace_cost", "1").defaultValue("failure_probability", "0.1");
    return outline(system(bytes).root());
  }

  Component part(String rows) {
    return system(rows).root().children().get(0);
  }

  /** Such as {@code A(2B(C) D)}, with no name for an implicit root. */
  private static String outline(Component component) {
    String children =
        component.children().stream().map(Reading::outline).collect(Collectors.joining(" "));
    if (component.id().equals(RepairSystem.IMPLICIT_ROOT)) {
      return children;
    }
    return (component.quantity() > 1 ? component.quantity() : "")
        + component.id()
        + (children.isEmpty() ? "" : "(" + children + ")");
  }
}
