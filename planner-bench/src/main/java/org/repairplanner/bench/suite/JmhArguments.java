package org.repairplanner.bench.suite;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.profile.ProfilerFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.ShellWords;
import org.repairplanner.bench.workload.Cell;

/**
 * The user's arguments for JMH, each of which works or is refused here. {@code -f} sets our rounds
 * of forks, and {@code -p} chooses cells.
 */
final class JmhArguments {
  private record Refusal(String option, Predicate<CommandLineOptions> given, String reason) {}

  private static final String PER_PLAN = "the CSV holds the average milliseconds for one plan";
  private static final String ONE_CALLER =
      "one thread calls the planner; -p threads=N gives it more";
  private static final String BOTH_FILES = "every run writes a CSV and JMH's JSON to jmh.output";
  private static final String BY_SUITE = "choose cells with jmh.suite and -p";

  private static final List<Refusal> REFUSALS =
      List.of(
          new Refusal("-bm", given -> !given.getBenchModes().isEmpty(), PER_PLAN),
          new Refusal("-tu", given -> given.getTimeUnit().hasValue(), PER_PLAN),
          new Refusal("-opi", given -> given.getOperationsPerInvocation().hasValue(), PER_PLAN),
          new Refusal("-bs", given -> given.getMeasurementBatchSize().hasValue(), PER_PLAN),
          new Refusal("-wbs", given -> given.getWarmupBatchSize().hasValue(), PER_PLAN),
          new Refusal("-t", given -> given.getThreads().hasValue(), ONE_CALLER),
          new Refusal("-tg", given -> given.getThreadGroups().hasValue(), ONE_CALLER),
          new Refusal("-rf", given -> given.getResultFormat().hasValue(), BOTH_FILES),
          new Refusal("-rff", given -> given.getResult().hasValue(), BOTH_FILES),
          new Refusal("-lrf", CommandLineOptions::shouldListResultFormats, BOTH_FILES),
          new Refusal("-e", given -> !given.getExcludes().isEmpty(), BY_SUITE),
          new Refusal(
              "-wmb", given -> !given.getWarmupIncludes().isEmpty(), "a fork runs one cell alone"),
          new Refusal(
              "-f 0", given -> given.getForkCount().orElse(1) < 1, "results are kept by fork"),
          new Refusal(
              "-foe false",
              given -> !given.shouldFailOnError().orElse(true),
              "a file never lacks a cell"));

  final String text;
  final CommandLineOptions options;

  /** The values of {@code -p}, by parameter. */
  final Map<String, List<String>> parameters = new LinkedHashMap<>();

  JmhArguments(String text) {
    this.text = text.strip();
    List<String> words = ShellWords.split(text);
    try {
      options = new CommandLineOptions(words.toArray(String[]::new));
    } catch (CommandLineOptionException e) {
      throw new BenchException("jmh.args: " + e.getMessage(), e);
    }
    List<String> problems = new ArrayList<>();
    for (Refusal refusal : REFUSALS) {
      if (refusal.given.test(options)) {
        problems.add(refusal.option + " cannot be set: " + refusal.reason);
      }
    }
    for (String pattern : options.getIncludes()) {
      problems.add(BY_SUITE + ", not by the pattern '" + pattern + "'");
    }
    if (!problems.isEmpty()) {
      throw new BenchException("jmh.args: " + String.join("; ", problems));
    }
    readParameters(words);
    options.getProfilers().forEach(JmhArguments::checkProfiler);
  }

  /** What to say after JMH's own help. */
  static String limits() {
    return "Refused here: "
        + String.join(", ", REFUSALS.stream().map(Refusal::option).toList())
        + ", and patterns. Plain JMH takes them: see docs/benchmarks.md.";
  }

  /** Whether the forks carry a profiler or an agent, which slows them. */
  boolean isProfiled() {
    return !options.getProfilers().isEmpty()
        || jvmArguments()
            .anyMatch(word -> word.matches("(?s)-(agent(lib|path)|javaagent|XX:StartFlightRec).*"));
  }

  /** The user's arguments for the forks' JVM, those that it inherits from this one included. */
  Stream<String> jvmArguments() {
    return Stream.of(
            options.getJvmArgsPrepend().orElse(List.of()),
            options.getJvmArgs().orElse(inheritedFlags()),
            options.getJvmArgsAppend().orElse(List.of()))
        .flatMap(Collection::stream);
  }

  private void readParameters(List<String> words) {
    // JMH cannot list the names it was given. It takes -p n=v, -pn=v, -p=n=v and --p=n=v.
    for (String word : words) {
      String name = word.replaceFirst("^--?p=?", "").split("=", 2)[0];
      if (options.getParameter(name).hasValue() && !Cell.PARAMETERS.contains(name)) {
        throw new BenchException(
            "jmh.args: unknown parameter '" + name + "' in -p; there are " + Cell.PARAMETERS);
      }
    }
    for (String name : Cell.PARAMETERS) {
      if (options.getParameter(name).hasValue()) {
        parameters.put(
            name,
            options.getParameter(name).get().stream()
                .map(value -> checked(name, value.strip()))
                .distinct()
                .toList());
      }
    }
  }

  private static String checked(String name, String value) {
    if (name.equals("algorithm") || name.equals("profile")) {
      return value;
    }
    if (!value.matches("\\d{1,9}")) {
      throw new BenchException(
          "jmh.args: -p " + name + " takes whole numbers below 10⁹, not '" + value + "'");
    }
    return Integer.toString(Integer.parseInt(value));
  }

  private static void checkProfiler(ProfilerConfig profiler) {
    try {
      ProfilerFactory.getProfilerOrException(profiler);
    } catch (ProfilerException e) {
      throw new BenchException(
          "jmh.args: -prof "
              + profiler.getKlass()
              + ": "
              + (e.getCause() instanceof ClassNotFoundException
                  ? "there is no such profiler; -lprof lists them"
                  : e.getMessage()),
          e);
    }
  }

  /** This JVM's flags, which JMH passes on, without those that only steer the runner. */
  static List<String> inheritedFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !flag.startsWith("-D" + Repository.ROOT_PROPERTY + "="))
        .filter(flag -> !SuiteRunner.isOption(flag.replaceFirst("(?s)^-D([^=]*).*", "$1")))
        .toList();
  }
}
