package org.repairplanner.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What each release saved for the module under test. Never edit those files. */
public final class Releases {
  private Releases() {}

  /** A folder for each release, oldest first. */
  public static List<Path> folders() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      return folders.sorted().toList();
    }
  }
}
