package org.repairplanner.bench.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Runs other programs, with arguments as a list and never through a shell. */
public final class Commands {
  private Commands() {}

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Standard output, or nothing if the program is missing or fails. */
  public static Optional<byte[]> output(ProcessBuilder command) {
    return output(command, Integer.MAX_VALUE);
  }

  /** The same, and nothing if it prints more than so many bytes. */
  static Optional<byte[]> output(ProcessBuilder command, int mostBytes) {
    try {
      Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      process.getOutputStream().close();
      byte[] output = process.getInputStream().readNBytes(mostBytes);
      if (process.getInputStream().read() >= 0) {
        process.destroyForcibly();
        return Optional.empty();
      }
      return waitFor(process) == 0 ? Optional.of(output) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public static Optional<String> text(ProcessBuilder command) {
    return output(command).map(bytes -> new String(bytes, UTF_8).strip());
  }

  public static int waitFor(Process process) {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BenchException("interrupted", e);
    }
  }
}
