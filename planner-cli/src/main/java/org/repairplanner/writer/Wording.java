package org.repairplanner.writer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Procedure;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.text.SafeText;

/** How numbers, components and actions are spelled. */
final class Wording {
  private Wording() {}

  /** Two decimals, or three digits for a value below 1. */
  static String money(double value) {
    if (value >= 1e15 || (value > 0 && value < 1e-6)) {
      return String.format(Locale.ROOT, "%.3e", value);
    }
    String text = String.format(Locale.ROOT, "%,.2f", value);
    return value >= 1 || value == 0
        ? text
        : Stream.of(text, digits(value)).max(Comparator.comparingInt(String::length)).orElseThrow();
  }

  static String percent(double fraction) {
    return (fraction > 0 && fraction < 1e-6
            ? String.format(Locale.ROOT, "%.2e", 100 * fraction)
            : digits(100 * fraction))
        + "%";
  }

  static String exact(OptionalDouble value) {
    return value.isPresent() ? SafeText.exact(value.getAsDouble()) : "";
  }

  /** The name and the id, on one line and with nothing that a terminal would obey. */
  static String label(Component component) {
    String text =
        component.name().isEmpty()
            ? component.id()
            : component.name() + " [" + component.id() + "]";
    return component.id().equals(RepairSystem.IMPLICIT_ROOT)
        ? "the system"
        : SafeText.oneLine(text);
  }

  /** The name alone, or the id if there is none. */
  static String shortLabel(Component component) {
    return SafeText.oneLine(component.name().isEmpty() ? component.id() : component.name());
  }

  static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** What is done with a component that is known to be broken. */
  static String remedy(Component component, Procedure procedure) {
    if (procedure.replacesWhole()) {
      return "replace";
    }
    if (!component.isAssembly()) {
      return "repair";
    }
    return procedure.steps().isEmpty() && component.failureProbability() > 0
        ? "look_through"
        : "troubleshoot";
  }

  /** From the shortest decimal, since a double's exact one has some 50 digits to round. */
  private static String digits(double value) {
    return new BigDecimal(SafeText.exact(value))
        .round(new MathContext(3))
        .stripTrailingZeros()
        .toPlainString();
  }
}
