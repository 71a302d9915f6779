package org.repairplanner.bench.steady;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What only the fork knows, passed to the runner in the file that a system property names.
 *
 * @param settled whether its warm-up ended by {@link Settling}'s rule
 * @param clock the yardstick's time in nanoseconds, which is inverse to the clock rate
 * @param contention grows when the core is shared; its level on a quiet core depends on the CPU
 * @param bytes allocated by one operation
 */
public record ForkFacts(
    String kernel, boolean settled, double clock, double contention, double bytes) {
  public static final String FILE_PROPERTY = "bench.facts";

  public static ForkFacts read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return new ForkFacts(
        lines.get(0),
        Boolean.parseBoolean(lines.get(1)),
        Double.parseDouble(lines.get(2)),
        Double.parseDouble(lines.get(3)),
        Double.parseDouble(lines.get(4)));
  }

  void write(Path file) throws IOException {
    Files.write(
        file,
        List.of(
            kernel,
            Boolean.toString(settled),
            Double.toString(clock),
            Double.toString(contention),
            Double.toString(bytes)));
  }
}
