package org.repairplanner.bench.workload;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.repairplanner.bench.host.BenchException;

/**
 * What a {@link Probe} times, written as {@code algorithm/profile/branching/depth}.
 *
 * @param algorithm one of the planner's, or a stage on the way from a file to a written plan
 */
public record ProbeCell(String algorithm, String profile, int branching, int depth) {
  /** Each with the suites' benchmark whose limits it shares. */
  private static final Map<String, Workload> ALGORITHMS = new LinkedHashMap<>();

  static final String READ_EXPORT = "read-export";

  static {
    Stream.of("auto", "gray", "paper", "reach")
        .forEach(name -> ALGORITHMS.put(name, Workload.PLAN));
    ALGORITHMS.put("change", Workload.REPLAN);
    Stream.of("build", READ_EXPORT, "write").forEach(name -> ALGORITHMS.put(name, Workload.LOAD));
  }

  private static final Pattern TEXT = Pattern.compile("([-a-z]+)/([a-z]+)/(\\d{1,7})/(\\d{1,7})");

  public static List<String> algorithms() {
    return List.copyOf(ALGORITHMS.keySet());
  }

  public static ProbeCell parse(String text) {
    Matcher parts = TEXT.matcher(text);
    String objection =
        "write algorithm/profile/branching/depth, such as auto/ties/5/5 or auto/bom/66/8";
    if (parts.matches()) {
      ProbeCell cell =
          new ProbeCell(
              parts.group(1),
              parts.group(2),
              Integer.parseInt(parts.group(3)),
              Integer.parseInt(parts.group(4)));
      if (cell.objection().isEmpty()) {
        return cell;
      }
      objection = cell.objection().get();
    }
    throw new BenchException("'" + text + "' is not a cell; " + objection);
  }

  /** Why it cannot be timed. */
  public Optional<String> objection() {
    Workload workload = ALGORITHMS.get(algorithm);
    return workload == null
        ? Optional.of("the algorithms are " + String.join(", ", algorithms()))
        : workload.objection(
            algorithm.equals(READ_EXPORT) ? "read" : algorithm, profile, branching, depth, 1);
  }

  /** Whether it runs the readers or writers, which take as long to build as the planner. */
  public boolean usesFiles() {
    return algorithm.equals(READ_EXPORT) || algorithm.equals("write");
  }

  public long nodes() {
    return Workload.nodes(profile, branching, depth);
  }

  @Override
  public String toString() {
    return algorithm + "/" + profile + "/" + branching + "/" + depth;
  }
}
