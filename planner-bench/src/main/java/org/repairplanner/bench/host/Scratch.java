package org.repairplanner.bench.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What a measurement holds while it runs: the {@link BenchmarkLock}, and a temporary folder. That
 * is removed on close, or with all child processes on an interrupt.
 */
public final class Scratch implements AutoCloseable {
  private static volatile boolean interrupted;

  private final BenchmarkLock lock = new BenchmarkLock();
  private final Path folder;
  private final Thread onInterrupt = new Thread(this::abandon);

  public Scratch() throws IOException {
    folder = Files.createTempDirectory("repair-bench-");
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** Whether the JVM is stopping on a signal, in which case failures are its effect and no news. */
  public static boolean wasInterrupted() {
    return interrupted;
  }

  public Path newFolder() throws IOException {
    return Files.createTempDirectory(folder, "");
  }

  @Override
  public void close() throws IOException {
    lock.close();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException stopping) {
      return; // The hook is running, and cleans up.
    }
    delete(folder);
  }

  private static void markInterrupted() {
    interrupted = true;
  }

  /** The main thread goes on meanwhile, and may start a process or write a file: hence the loop. */
  private void abandon() {
    markInterrupted();
    for (int attempt = 0; attempt < 10 && Files.exists(folder); attempt++) {
      List<ProcessHandle> children = ProcessHandle.current().descendants().toList();
      children.forEach(ProcessHandle::destroyForcibly);
      children.forEach(
          child -> child.onExit().completeOnTimeout(child, 1, TimeUnit.SECONDS).join());
      delete(folder);
    }
  }

  /** Removes a file, or a folder with all in it, if it exists. A failure is a warning. */
  public static void delete(Path folder) {
    if (!Files.exists(folder)) {
      return;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      if (!interrupted) {
        System.err.println("bench: warning: could not remove " + folder + ": " + e.getMessage());
      }
    }
  }
}
