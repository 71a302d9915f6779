package org.repairplanner.bench;

import picocli.CommandLine.Option;

/** How {@code history} and {@code explain} print. */
final class FormatOption {
  enum Format {
    TEXT,
    MARKDOWN,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), markdown or json.")
  Format format = Format.TEXT;
}
