package org.repairplanner.bench.workload;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.bench.host.BenchException;

/** What a {@link Probe} times, written as {@code algorithm/profile/branching/depth}. */
public record ProbeCell(Task task, String profile, int branching, int depth) {
  private static final Pattern TEXT = Pattern.compile("([-a-z]+)/([a-z]+)/(\\d{1,7})/(\\d{1,7})");

  public static ProbeCell parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches()) {
      throw refusal(
          text, "write algorithm/profile/branching/depth, such as auto/ties/5/5 or auto/bom/66/8");
    }
    Task task =
        Task.named(parts.group(1))
            .filter(Task.PAIRED::contains)
            .orElseThrow(() -> refusal(text, "the algorithms are " + Task.PAIRED));
    int branching = Integer.parseInt(parts.group(3));
    int depth = Integer.parseInt(parts.group(4));
    Optional<String> objection =
        task.workload().objection(task.toString(), parts.group(2), branching, depth, 1);
    if (objection.isPresent()) {
      throw refusal(text, objection.get());
    }
    return new ProbeCell(task, parts.group(2), branching, depth);
  }

  /** The cell of a suite with these parameters, if a probe can time it. */
  public static Optional<ProbeCell> of(Map<String, String> parameters) {
    String text =
        Stream.of("algorithm", "profile", "branching", "depth")
            .map(name -> parameters.getOrDefault(name, ""))
            .collect(Collectors.joining("/"));
    try {
      return Optional.of(parse(text)).filter(cell -> "1".equals(parameters.get("threads")));
    } catch (BenchException another) {
      return Optional.empty();
    }
  }

  private static BenchException refusal(String text, String reason) {
    return new BenchException("'" + text + "' is not a cell; " + reason);
  }

  Work work() {
    return Work.of(task, 1, Pool.systems(task, profile, branching, depth));
  }

  public long nodes() {
    return Workload.nodes(profile, branching, depth);
  }

  @Override
  public String toString() {
    return task + "/" + profile + "/" + branching + "/" + depth;
  }
}
