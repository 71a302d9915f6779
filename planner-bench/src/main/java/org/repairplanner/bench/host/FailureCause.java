package org.repairplanner.bench.host;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds why a JVM failed among all that it printed, so that a message can end with the cause. */
public final class FailureCause {
  /** A throwable's own line, such as {@code java.lang.OutOfMemoryError: Java heap space}. */
  private static final Pattern THROWN = Pattern.compile("(\\w+\\.)+\\w*(Error|Exception)(:.*|$)");

  /** What JMH and the JVM print around every failure, and so names none. */
  private static final Pattern ROUTINE =
      Pattern.compile(
          "\\s.*|[#<].*|(NOTE: )?Picked up .*|WARNING: Using incubator.*|Iteration +\\d+:.*"
              + "|Error occurred during initialization of.*|Error: (Could not create the Java|A fatal exception).*");

  private FailureCause() {}

  /**
   * The first thing thrown, by its root cause. A JVM that did not start throws nothing, and then it
   * is the first line of its own complaint.
   */
  public static Optional<String> in(String printed) {
    String cause = null;
    for (String line : printed.lines().toList()) {
      Matcher thrown = THROWN.matcher(line.substring(0, Math.min(line.length(), 500)));
      if ((cause == null || line.startsWith("Caused by: ")) && thrown.find()) {
        cause = thrown.group();
      }
    }
    return Optional.ofNullable(cause)
        .or(
            () ->
                printed
                    .lines()
                    .filter(line -> !line.isBlank() && !ROUTINE.matcher(line).matches())
                    .reduce((first, later) -> first.contains("arning") ? later : first));
  }
}
