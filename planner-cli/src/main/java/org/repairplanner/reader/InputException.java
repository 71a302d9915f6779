package org.repairplanner.reader;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/**
 * A file that cannot be used. The message names the file, the line if there is one, and the cause.
 */
public final class InputException extends RuntimeException {
  InputException(String file, long line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }

  static InputException unreadable(String file, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException
            ? "no such file"
            : cause instanceof AccessDeniedException
                ? "permission denied"
                : "cannot be read: " + cause.getMessage();
    InputException failure = new InputException(file, 0, reason);
    failure.initCause(cause);
    return failure;
  }

  /** A user's text for a message: quoted, and cut if it is long. */
  static String quote(String text) {
    return "'" + (text.length() > 80 ? text.substring(0, 77) + "..." : text) + "'";
  }
}
