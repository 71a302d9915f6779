package org.repairplanner.bench.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Files that appear together and whole, or not at all. */
public final class Outputs {
  private final Map<Path, byte[]> files = new LinkedHashMap<>();

  /** Refuses a folder that could not be made or written. */
  public static void checkFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new BenchException(existing + " is not a folder that can be written");
    }
  }

  /** Refuses a place where no file could be put, or where a rename would destroy a device. */
  public static void checkFile(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BenchException(file + (Files.isDirectory(file) ? " is a folder" : " is no file"));
    }
    checkFolder(file.toAbsolutePath().resolveSibling(""));
  }

  public void add(Path file, byte[] content) {
    if (files.put(file, content) != null) {
      throw new BenchException("two outputs would both be " + file + "; rename an input");
    }
  }

  /** Writes every file beside its place, and only then renames them all. */
  public Set<Path> publish() throws IOException {
    Map<Path, Path> staged = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Path target = file.getKey().toAbsolutePath();
        checkFile(target);
        Files.createDirectories(target.getParent());
        Path temporary =
            target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
        staged.put(temporary, target);
        Files.write(temporary, file.getValue());
      }
      for (Map.Entry<Path, Path> move : staged.entrySet()) {
        Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path temporary : staged.keySet()) {
        Files.deleteIfExists(temporary);
      }
    }
    return files.keySet();
  }
}
