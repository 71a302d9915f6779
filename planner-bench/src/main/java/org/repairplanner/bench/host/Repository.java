package org.repairplanner.bench.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A git checkout, which is only ever read. */
public record Repository(Path root) {
  /** The system property that names the checkout. */
  public static final String ROOT_PROPERTY = "bench.root";

  /** The checkout that the launcher or Maven named, or else the current directory. */
  public static Repository current() {
    return new Repository(Path.of(System.getProperty(ROOT_PROPERTY, "")).toAbsolutePath());
  }

  /** A full hash as people write it. Any other name stays as it is. */
  public static String abbreviate(String commit) {
    return commit.matches("\\p{XDigit}{8,}") ? commit.substring(0, 7) : commit;
  }

  /** The commit that a user's revision names. */
  public String resolve(String revision) {
    return Commands.text(git("rev-parse", "--verify", "--end-of-options", revision + "^{commit}"))
        .orElseThrow(
            () ->
                new BenchException(
                    "'"
                        + revision
                        + "' is not a revision in "
                        + root
                        + (isShallow()
                            ? ", which is shallow; git fetch --unshallow gets the rest"
                            : "")));
  }

  /** The commit of the working tree, marked if anything but results and docs differs from it. */
  public String describe() {
    boolean dirty =
        !Commands.text(git("status", "--porcelain", "--", ".", ":!results", ":!docs", ":!*.md"))
            .orElse("")
            .isEmpty();
    return Commands.text(git("rev-parse", "--short=12", "HEAD")).orElse("unknown")
        + (dirty ? "-dirty" : "");
  }

  /** Writes a commit's files to a new folder, through an index of its own. */
  public void export(String commit, Path folder) {
    for (ProcessBuilder step :
        List.of(
            git("read-tree", commit), git("checkout-index", "--all", "--prefix=" + folder + "/"))) {
      step.environment().put("GIT_INDEX_FILE", folder + ".index");
      run(step);
    }
  }

  /** Copies every file that git does not ignore, as it is now, to a new folder. */
  public void exportWorkingTree(Path folder) throws IOException {
    for (String name : names("ls-files", "-z", "--cached", "--others", "--exclude-standard")) {
      if (Files.isRegularFile(root.resolve(name))) {
        Path copy = folder.resolve(name);
        Files.createDirectories(copy.getParent());
        Files.copy(root.resolve(name), copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** The commits that a revision or a range such as {@code A..B} names, oldest first. */
  public List<String> resolveAll(String revisions) {
    if (!revisions.contains("..")) {
      return List.of(resolve(revisions));
    }
    return Commands.text(
            git("rev-list", "--first-parent", "--reverse", "--end-of-options", revisions, "--"))
        .orElseThrow(() -> new BenchException("'" + revisions + "' is not a range in " + root))
        .lines()
        .toList();
  }

  public boolean isBisecting() {
    return Commands.text(git("rev-parse", "--git-path", "BISECT_START"))
        .filter(file -> Files.exists(root.resolve(file)))
        .isPresent();
  }

  public boolean isShallow() {
    return Commands.text(git("rev-parse", "--is-shallow-repository")).orElse("").equals("true");
  }

  /** The repository that holds a folder, which may be bare. */
  public static Repository around(Path folder) {
    Repository inside = new Repository(folder.toAbsolutePath());
    if (Commands.text(inside.git("rev-parse", "--git-dir")).isEmpty()) {
      throw new BenchException(folder + " is not a git repository");
    }
    return Commands.text(inside.git("rev-parse", "--show-toplevel"))
        .filter(top -> !top.isEmpty())
        .map(top -> new Repository(Path.of(top)))
        .orElse(inside);
  }

  /** HEAD and all its ancestors, each after its parents. None in a new repository. */
  public List<String> ancestry() {
    return Commands.text(git("rev-list", "--topo-order", "--reverse", "HEAD", "--"))
        .orElse("")
        .lines()
        .toList();
  }

  /** A file as one commit left it. */
  public record Version(String commit, String path, String blob) {}

  /** Every version on the main line of the files that match these patterns, oldest first. */
  public List<Version> versions(String... patterns) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "log",
                "-z",
                "--first-parent",
                "-m",
                "--root",
                "--reverse",
                "--format=%H",
                "--raw",
                "--no-abbrev",
                "--no-renames",
                "--no-show-signature",
                "--diff-filter=AM",
                "HEAD",
                "--"));
    command.addAll(List.of(patterns));
    List<String> words = names(command.toArray(String[]::new));
    List<Version> versions = new ArrayList<>();
    String commit = "";
    for (int i = 0; i < words.size(); i++) {
      // A commit, or ":mode mode blob blob status" with the path in the next word.
      String word = words.get(i).strip();
      if (word.startsWith(":")) {
        versions.add(new Version(commit, words.get(++i), word.split(" ", -1)[3]));
      } else {
        commit = word;
      }
    }
    return versions;
  }

  /** Nothing if it is larger than so many bytes. */
  public Optional<byte[]> read(Version version, int mostBytes) {
    return Commands.output(git("cat-file", "blob", version.blob()), mostBytes);
  }

  private List<String> names(String... arguments) {
    return Arrays.stream(new String(run(git(arguments)), UTF_8).split("\0", -1))
        .filter(name -> !name.isBlank())
        .toList();
  }

  private byte[] run(ProcessBuilder command) {
    return Commands.output(command)
        .orElseThrow(
            () -> new BenchException(String.join(" ", command.command()) + " failed in " + root));
  }

  private ProcessBuilder git(String... arguments) {
    return new ProcessBuilder(
            Stream.concat(Stream.of("git", "--no-optional-locks"), Stream.of(arguments)).toList())
        .directory(root.toFile());
  }
}
