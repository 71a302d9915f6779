package org.repairplanner.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Files that are written beside their places, and then renamed together. Until {@link #publish},
 * nothing that exists is touched; closing removes what was not published.
 */
public final class StagedFiles implements Closeable {
  /** By temporary file: the file that it is to become. */
  private final Map<Path, Path> targets = new LinkedHashMap<>();

  /** Opens the next content of a file. A link is followed, and a file keeps its permissions. */
  public OutputStream stage(Path file) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path temporary =
        target.resolveSibling(
            ".repair-plan-" + ProcessHandle.current().pid() + "-" + targets.size() + ".tmp");
    temporary.toFile().deleteOnExit();
    OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    targets.put(temporary, target);
    try {
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      return out;
    } catch (IOException e) {
      out.close();
      throw e;
    }
  }

  /** Puts every file in its place. Close their streams first. */
  public void publish() throws IOException {
    for (Map.Entry<Path, Path> move : targets.entrySet()) {
      Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path temporary : targets.keySet()) {
      Files.deleteIfExists(temporary);
    }
  }
}
