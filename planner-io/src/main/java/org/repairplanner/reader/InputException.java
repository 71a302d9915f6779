package org.repairplanner.reader;

import org.repairplanner.reader.source.BadInput;

/**
 * A file that cannot be used. The message names the file, the line if there is one, and the cause.
 */
public final class InputException extends RuntimeException {
  InputException(BadInput fault) {
    super(fault.getMessage(), fault.getCause());
  }
}
