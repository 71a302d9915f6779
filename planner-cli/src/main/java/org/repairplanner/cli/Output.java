package org.repairplanner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go: standard output, or a file that is replaced whole or not at all. */
final class Output {
  /** Writes the result. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path file;

  /** Fails before any work is done if the file cannot be written, or is one of the inputs. */
  void check(List<Path> inputs) throws IOException {
    if (file == null || file.toString().equals("-")) {
      return;
    }
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file");
    }
    if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
      throw new IOException(file + ": its folder does not exist");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new IOException(file + ": is an input, and would be overwritten");
      }
    }
  }

  void write(RepairPlan program, Content content) throws IOException {
    boolean standard = file == null || file.toString().equals("-");
    try {
      if (file == null || standard) {
        write(program.out, content);
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        try (OutputStream device = Files.newOutputStream(file)) {
          write(device, content);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      // A reader such as head may stop early, and that is no failure.
      if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        throw new IOException(
            (standard ? "standard output" : file) + ": cannot be written: " + cause, e);
      }
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path temporary =
        target.resolveSibling(".repair-plan-" + ProcessHandle.current().pid() + ".tmp");
    temporary.toFile().deleteOnExit();
    try {
      try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        write(out, content);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void write(OutputStream stream, Content content) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    content.writeTo(out);
    out.flush();
  }
}
