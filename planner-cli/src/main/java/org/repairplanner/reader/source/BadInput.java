package org.repairplanner.reader.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/**
 * A file that cannot be used. The message names the file, the line if there is one, and the cause.
 * The API reports it as its own exception.
 */
public final class BadInput extends RuntimeException {
  public BadInput(String file, long line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }

  public static BadInput unreadable(String file, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException
            ? "no such file"
            : cause instanceof AccessDeniedException
                ? "permission denied"
                : "cannot be read: " + cause.getMessage();
    BadInput failure = new BadInput(file, 0, reason);
    failure.initCause(cause);
    return failure;
  }

  /** A user's text for a message: quoted, and cut if it is long. */
  public static String quote(String text) {
    return "'" + (text.length() > 80 ? text.substring(0, 77) + "..." : text) + "'";
  }
}
