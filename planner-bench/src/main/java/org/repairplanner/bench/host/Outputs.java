package org.repairplanner.bench.host;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.repairplanner.files.StagedFiles;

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
    try (StagedFiles staged = new StagedFiles()) {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Path target = file.getKey().toAbsolutePath();
        checkFile(target);
        Files.createDirectories(target.getParent());
        try (OutputStream out = staged.stage(target)) {
          out.write(file.getValue());
        }
      }
      staged.publish();
    }
    return files.keySet();
  }
}
