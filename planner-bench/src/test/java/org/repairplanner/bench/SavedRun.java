package org.repairplanner.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A made-up run of Table 1: steady times whose forks are 2% apart, and means that are wild. */
final class SavedRun {
  private final Random random;
  private final Map<String, Double> slowdowns = new HashMap<>();
  int forks = 6;
  int bytes = 400;
  double yardstick = 20_000;
  double contention = 3.6;
  String settled = "yes";
  String cpu = "AMD EPYC (family 26 model 2)";

  SavedRun(long seed) {
    random = new Random(seed);
  }

  /** Table 1 as the first release saved it. */
  static String released() throws IOException {
    return Files.readString(Run.RELEASED.resolve("table1.csv"));
  }

  /** Slows the cells whose row starts like this. */
  SavedRun slower(String start, double factor) {
    slowdowns.merge(start, factor, (a, b) -> a * b);
    return this;
  }

  /** As measured on a host of the same model that takes so many times as long. */
  SavedRun onHost(double factor) {
    yardstick *= factor;
    return slower("", factor);
  }

  String csv() {
    StringBuilder text =
        new StringBuilder(
            "algorithm,profile,branching,depth,threads,leaves,mean_ms,error_ms,samples_ms,steady_ms,steady_error_ms,steady_samples_ms,bytes_per_plan,yardstick_ns,contention,cpu,cores,os,settled\n");
    for (int cell = 0; cell < 27; cell++) {
      int branching = 3 + cell / 9;
      int depth = 3 + cell / 3 % 3;
      String id =
          List.of("paper", "gray", "auto").get(cell % 3) + ",uniform," + branching + "," + depth;
      double time =
          slowdowns.entrySet().stream()
              .filter(slowdown -> id.startsWith(slowdown.getKey()))
              .mapToDouble(Map.Entry::getValue)
              .reduce(1, (a, b) -> a * b);
      text.append(
          String.format(
              Locale.ROOT,
              "%s,1,%.0f,%s,%s,%d,%s,%s,%s,2,Linux amd64,%s\n",
              id,
              Math.pow(branching, depth),
              score(1.5 * time, 0.3),
              score(time, 0.02),
              bytes,
              yardstick,
              contention,
              cpu,
              settled));
    }
    return text.toString();
  }

  private String score(double time, double spread) {
    List<Double> forks =
        Stream.generate(() -> time * Math.exp(spread * random.nextGaussian()))
            .limit(this.forks)
            .toList();
    return forks.stream().mapToDouble(fork -> fork).average().orElseThrow()
        + ","
        + time * spread
        + ","
        + forks.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
