package org.repairplanner.bench;

import org.repairplanner.bench.result.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that every command with verdicts has. */
final class Threshold {
  static final double DEFAULT = 0.05;

  double fraction = DEFAULT;

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      description = "The least change in time that counts, in percent. Default: 5.")
  void set(String percent) {
    String number = percent.replaceAll("%$", "");
    if (!Numbers.isNumber(number) || Numbers.parse(number) < 0 || Numbers.parse(number) > 1e6) {
      throw new ParameterException(
          spec.commandLine(), "--threshold takes a percentage such as 5, not '" + percent + "'");
    }
    fraction = Numbers.parse(number) / 100;
  }
}
