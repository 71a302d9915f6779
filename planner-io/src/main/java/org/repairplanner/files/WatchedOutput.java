package org.repairplanner.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * Standard output that remembers a failure, such as a full disk, which a {@code PrintWriter} would
 * hide. A reader such as {@code head} may stop early, and that is no failure.
 */
public final class WatchedOutput extends OutputStream {
  private final OutputStream out;
  private Optional<String> failure = Optional.empty();

  public WatchedOutput(OutputStream out) {
    this.out = out;
  }

  /** Whether it only says that the reader has gone. */
  public static boolean isBrokenPipe(IOException e) {
    return String.valueOf(e.getMessage()).contains("Broken pipe");
  }

  /** The message for the user, if anything was lost. */
  public Optional<String> failure() {
    return failure;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      out.write(bytes, from, length);
      out.flush();
    } catch (IOException e) {
      if (!isBrokenPipe(e)) {
        failure = Optional.of("standard output: cannot be written: " + e.getMessage());
      }
      throw e;
    }
  }
}
