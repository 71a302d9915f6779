package org.repairplanner.bench.verdict;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.repairplanner.bench.ratio.LogRatio;
import org.repairplanner.bench.result.Measurement;

/** What differs between two measurements of a cell besides the code. */
record Conditions(Measurement before, Measurement after) {
  /** The yardstick's contention varies by less than this on a quiet core. */
  private static final double QUIET = 1.05;

  /** A change of clock rate that is worth a warning. */
  private static final double NOTABLE = 1.03;

  private record Setting(String differs, Function<Measurement, String> value) {
    static Setting fact(String differs, String name) {
      return new Setting(differs, row -> row.fact(name));
    }
  }

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("the machine differs", Measurement::machine),
          Setting.fact("the JVM differs", "jvm"),
          new Setting("the JVM arguments differ", Measurement::jvmFlags),
          Setting.fact("the kernel differs", "kernel"),
          Setting.fact("the arguments of the run differ", "arguments"),
          Setting.fact("the version of JMH differs", "jmh_version"),
          Setting.fact("the warm-up differs", "warm_up"),
          Setting.fact("the length of an iteration differs", "iteration_time"),
          Setting.fact(
              "the batch size differs, so those scores are for different work", "batch_size"));

  /** The ratio of the times, with an interval that reaches over what the conditions may explain. */
  LogRatio ratio() {
    LogRatio ratio = LogRatio.of(before, after).allowing(clock()).allowing(contention());
    return differs(row -> row.fact("batch_size")) ? ratio.withoutInterval() : ratio;
  }

  static List<String> warnings(List<Conditions> cells) {
    List<String> warnings = new ArrayList<>();
    for (Setting setting : SETTINGS) {
      List<Conditions> changed =
          cells.stream().filter(cell -> cell.differs(setting.value)).toList();
      if (!changed.isEmpty()) {
        warnings.add(
            setting.differs
                + ": "
                + values(changed, setting.value.compose(Conditions::before))
                + " against "
                + values(changed, setting.value.compose(Conditions::after)));
      }
    }
    double clock = cells.get(0).clock();
    if (Math.max(clock, 1 / clock) > NOTABLE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the machine took %.2f times as long over the same yardstick; the intervals allow for that",
              clock));
    }
    long busier = cells.stream().filter(cell -> cell.contention() != 1).count();
    if (busier > 0) {
      warnings.add(
          "the CPU was busier in one run than in the other for "
              + busier
              + " cells; their intervals allow for that");
    }
    return warnings;
  }

  private static String values(List<Conditions> cells, Function<Conditions, String> value) {
    Set<String> values =
        cells.stream().map(value).collect(Collectors.toCollection(LinkedHashSet::new));
    return String.join("; ", values);
  }

  private boolean differs(Function<Measurement, String> setting) {
    String old = setting.apply(before);
    String now = setting.apply(after);
    return !old.isEmpty() && !now.isEmpty() && !old.equals(now);
  }

  private double clock() {
    return yardstick("yardstick_ns");
  }

  private double contention() {
    double ratio = yardstick("contention");
    return Math.max(ratio, 1 / ratio) > QUIET ? ratio : 1;
  }

  /** New over old, or 1 if that is unknown or from different machines. */
  private double yardstick(String fact) {
    double ratio = after.number(fact) / before.number(fact);
    return ratio > 0 && Double.isFinite(ratio) && !differs(Measurement::machine) ? ratio : 1;
  }
}
