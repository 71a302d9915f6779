package org.repairplanner.bench.host;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes this machine, so that results from different ones are not taken for a change. */
public final class Machine {
  private Machine() {}

  /** The columns that say when and where something was measured. */
  public static Map<String, String> facts() {
    return Map.of(
        "date", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        "cpu", cpu(),
        "cores", Integer.toString(cores()),
        "os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Whether this JVM uses it, and so its forks, which inherit its flags. */
  public static boolean hasAvx512() {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption("UseAVX")
          .getValue()
          .equals("3");
    } catch (IllegalArgumentException notHotSpotOnX86) {
      return false;
    }
  }

  private static String cpu() {
    return linuxCpu(procFile("cpuinfo"))
        .or(() -> Commands.text(new ProcessBuilder("sysctl", "-n", "machdep.cpu.brand_string")))
        .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
        .orElse(System.getProperty("os.arch"));
  }

  /**
   * With the maker's numbers, since virtual machines give one name to many generations, and ARM
   * gives none. A chip with several kinds of core has all their numbers.
   */
  static Optional<String> linuxCpu(List<String> cpuinfo) {
    if (values(cpuinfo, "CPU part").findAny().isPresent()) {
      return Optional.of(
          "ARM (implementer "
              + all(cpuinfo, "CPU implementer")
              + " part "
              + all(cpuinfo, "CPU part")
              + ")");
    }
    return values(cpuinfo, "model name")
        .findFirst()
        .map(
            name ->
                name
                    + " (family "
                    + all(cpuinfo, "cpu family")
                    + " model "
                    + all(cpuinfo, "model")
                    + ")")
        // RISC-V, and POWER.
        .or(() -> Stream.of("uarch", "cpu").flatMap(name -> values(cpuinfo, name)).findFirst());
  }

  static Optional<String> field(String file, String name) {
    return values(procFile(file), name).findFirst();
  }

  private static String all(List<String> lines, String name) {
    String all = values(lines, name).distinct().sorted().collect(Collectors.joining("+"));
    return all.isEmpty() ? "?" : all;
  }

  private static Stream<String> values(List<String> lines, String name) {
    return lines.stream()
        .map(line -> line.split(":", 2))
        .filter(parts -> parts.length == 2 && parts[0].strip().equals(name))
        .map(parts -> parts[1].strip());
  }

  private static List<String> procFile(String file) {
    try {
      return Files.readAllLines(Path.of("/proc", file));
    } catch (IOException notLinux) {
      return List.of();
    }
  }
}
