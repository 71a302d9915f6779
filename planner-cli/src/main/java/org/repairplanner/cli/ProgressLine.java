package org.repairplanner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** A line that counts percent on a terminal, and is wiped at the end. Quick work shows none. */
final class ProgressLine implements DoubleConsumer, AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;

  private final PrintWriter terminal;
  private final String doing;
  private final LongSupplier clock;
  private final long start;
  private int percent = -1;
  private int width;

  ProgressLine(PrintWriter terminal, String doing, LongSupplier clock) {
    this.terminal = terminal;
    this.doing = doing;
    this.clock = clock;
    start = clock.getAsLong();
  }

  /** Linux can tell, even if the result is redirected. Elsewhere a console stands in. */
  @SuppressWarnings("SystemConsoleNull") // Wrong only on Java 22 to 24, and then harmless.
  static boolean standardErrorIsATerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  @Override
  public void accept(double done) {
    if ((int) (100 * done) > percent && clock.getAsLong() - start >= QUIET_NANOS) {
      percent = (int) (100 * done);
      String line = doing + ": " + percent + "%";
      width = line.length();
      terminal.append('\r').append(line).flush();
    }
  }

  @Override
  public void close() {
    if (width > 0) {
      terminal.append('\r').append(" ".repeat(width)).append('\r').flush();
    }
  }
}
