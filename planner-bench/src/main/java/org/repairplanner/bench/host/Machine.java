package org.repairplanner.bench.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes this machine, so that results from different ones are not taken for a change. */
public final class Machine {
  private Machine() {}

  public static String cpu() {
    return linuxCpu()
        .or(() -> Commands.text(new ProcessBuilder("sysctl", "-n", "machdep.cpu.brand_string")))
        .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
        .orElse(System.getProperty("os.arch"));
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  public static String os() {
    return System.getProperty("os.name") + " " + System.getProperty("os.arch");
  }

  /** With family and model, since virtual machines give one name to many generations. */
  private static Optional<String> linuxCpu() {
    return field("cpuinfo", "model name")
        .map(
            name ->
                name
                    + " (family "
                    + field("cpuinfo", "cpu family").orElse("?")
                    + " model "
                    + field("cpuinfo", "model").orElse("?")
                    + ")");
  }

  static Optional<String> field(String file, String name) {
    try (Stream<String> lines = Files.lines(Path.of("/proc", file))) {
      return lines
          .map(line -> line.split(":", 2))
          .filter(parts -> parts.length == 2 && parts[0].strip().equals(name))
          .map(parts -> parts[1].strip())
          .findFirst();
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.empty();
    }
  }
}
