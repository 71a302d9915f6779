package org.repairplanner.bench.suite;

import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.result.SuiteCsv;

/**
 * The user's arguments for JMH. {@code -f} sets our rounds of forks, and {@code -p} picks cells.
 */
final class JmhArguments {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  final CommandLineOptions options;

  JmhArguments(String text) {
    String[] words =
        WORD.matcher(text)
            .results()
            .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
            .toArray(String[]::new);
    try {
      options = new CommandLineOptions(words);
    } catch (CommandLineOptionException e) {
      throw new BenchException("jmh.args: " + e.getMessage(), e);
    }
    if (!options.getIncludes().isEmpty()) {
      throw new BenchException(
          "jmh.args: choose benchmarks with jmh.suite and -p, not by the pattern "
              + options.getIncludes().get(0));
    }
    if (options.getForkCount().orElse(1) < 1) {
      throw new BenchException("jmh.args: -f must be at least 1, since results are kept by fork");
    }
    if (!options.getBenchModes().isEmpty()
        || options.getTimeUnit().hasValue()
        || options.getThreads().hasValue()
        || options.getResult().hasValue()
        || options.getResultFormat().hasValue()) {
      throw new BenchException(
          "jmh.args: -bm, -tu, -t, -rf and -rff cannot be set: the CSV holds milliseconds per plan");
    }
    for (int i = 1; i < words.length; i++) {
      if (words[i - 1].equals("-p")
          && !SuiteCsv.PARAMETERS.contains(words[i].replaceAll("=.*", ""))) {
        throw new BenchException(
            "jmh.args: unknown parameter in -p " + words[i] + "; there are " + SuiteCsv.PARAMETERS);
      }
    }
  }

  boolean picksCells() {
    return SuiteCsv.PARAMETERS.stream().anyMatch(name -> options.getParameter(name).hasValue());
  }

  boolean accepts(Cell cell) {
    return cell.id().parameters().entrySet().stream()
        .allMatch(
            parameter ->
                options
                    .getParameter(parameter.getKey())
                    .orElse(List.of(parameter.getValue()))
                    .contains(parameter.getValue()));
  }
}
