package org.repairplanner.bench.ab;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.repairplanner.bench.result.LogRatio;
import org.repairplanner.bench.result.Measurement;

/** What differs between two measurements of a cell besides the code. */
record Conditions(Measurement before, Measurement after) {
  /** Flags that change the size of objects, or whether the compiler removes them. */
  private static final Pattern LAYOUT_FLAG =
      Pattern.compile(
          "-Xint|-XX:[-+]?(UseCompressed|UseCompact|UseZGC|ObjectAlignment|DoEscapeAnalysis|EliminateAllocations|TieredStopAtLevel)[\\w=]*");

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

  @SuppressWarnings("ArgumentSelectionDefectChecker") // They are meant to be swapped.
  Conditions reversed() {
    return new Conditions(after, before);
  }

  /** How many times as long the new host takes, or 1 if no factor converts the times. */
  double hostFactor() {
    return HostSpeed.factor(before, after).orElse(1);
  }

  /** The ratio that the times would have had on one host. */
  LogRatio ratio() {
    return LogRatio.of(before, after).over(hostFactor());
  }

  /** Why the two times cannot be compared, however quiet each run was. */
  Optional<String> obstacle() {
    if (differs(Measurement::model)) {
      return Optional.of("the runs are from different CPU models or systems");
    } else if (HostSpeed.factor(before, after).isEmpty()) {
      return Optional.of("the yardsticks differ too much for the hosts to be of one CPU model");
    } else if (differs(row -> row.fact("batch_size"))) {
      return Optional.of("the batch sizes differ");
    }
    return Double.isNaN(ratio().variance())
        ? Optional.of("an error is unknown; run several forks, with the same settings")
        : Optional.empty();
  }

  /** Bytes depend on neither the CPU nor its load, but on how the JVM lays out objects. */
  boolean bytesCompare() {
    return !differs(row -> row.fact("jvm").replaceFirst("(\\d)\\.[\\d.]*$", "$1"))
        && !differs(Conditions::layoutFlags)
        && !differs(row -> row.fact("batch_size"));
  }

  private static String layoutFlags(Measurement row) {
    return row.jvmFlags().isEmpty()
        ? ""
        : LAYOUT_FLAG.matcher(row.jvmFlags()).results().map(MatchResult::group).toList().toString();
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
    double factor = cells.get(0).hostFactor();
    if (Math.max(factor, 1 / factor) > HostSpeed.SAME) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the new host took %.2f times as long over the same yardstick, so its times are divided by that",
              factor));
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
}
