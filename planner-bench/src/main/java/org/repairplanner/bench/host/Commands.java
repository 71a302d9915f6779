package org.repairplanner.bench.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Runs other programs, with arguments as a list and never through a shell. */
public final class Commands {
  private Commands() {}

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /**
   * Standard output.
   *
   * @throws BenchException with the program's own message, if it is missing or fails, or if it
   *     prints more than so many bytes
   */
  public static byte[] demand(ProcessBuilder command, int mostBytes) {
    String cause;
    try {
      Process process = command.start();
      process.getOutputStream().close();
      // On a thread of its own, since the program stops once either pipe is full.
      CompletableFuture<String> message =
          CompletableFuture.supplyAsync(
              () -> process.errorReader(UTF_8).lines().collect(Collectors.joining("\n")),
              task -> new Thread(task).start());
      byte[] output = process.getInputStream().readNBytes(mostBytes);
      if (process.getInputStream().read() >= 0) {
        process.destroyForcibly();
        cause = "it printed over the limit of " + (mostBytes >> 20) + " MB";
      } else if (waitFor(process) == 0) {
        return output;
      } else {
        cause = message.join().isBlank() ? "exit status " + process.exitValue() : message.join();
      }
    } catch (IOException e) {
      cause = e.getMessage();
    }
    throw new BenchException(Path.of(command.command().get(0)).getFileName() + " failed: " + cause);
  }

  /** Standard output, of any length. */
  public static String demand(ProcessBuilder command) {
    return new String(demand(command, Integer.MAX_VALUE), UTF_8).strip();
  }

  /** Standard output, or nothing if the program is missing or fails: for a question to it. */
  public static Optional<String> text(ProcessBuilder command) {
    try {
      return Optional.of(demand(command));
    } catch (BenchException no) {
      return Optional.empty();
    }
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
