package org.repairplanner.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.host.Repository;

/**
 * A git repository of a test's own, which the commands take for the checkout until it is closed.
 */
final class TestRepository implements AutoCloseable {
  final Path root;

  TestRepository(Path root) {
    this.root = root;
    git("init", "-q");
    System.setProperty(Repository.ROOT_PROPERTY, root.toString());
  }

  String git(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"));
    command.addAll(List.of(arguments));
    return Commands.text(new ProcessBuilder(command).directory(root.toFile())).orElseThrow();
  }

  Path write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    return Files.writeString(root.resolve(file), text);
  }

  /** Commits the working tree with this file in it, and returns the commit in full. */
  String commit(String file, String text) throws IOException {
    write(file, text);
    git("add", ".");
    git("commit", "--allow-empty", "-qm", "Change");
    return git("rev-parse", "HEAD");
  }

  @Override
  public void close() {
    System.clearProperty(Repository.ROOT_PROPERTY);
  }
}
