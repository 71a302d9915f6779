package org.repairplanner.bench.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A project in a git checkout, at its top or in a subfolder. The checkout is only ever read. */
public record Repository(Path root) {
  /** The system property that names the checkout. */
  public static final String ROOT_PROPERTY = "bench.root";

  /** The checkout that the launcher or Maven named, or else the current directory. */
  public static Repository current() {
    return new Repository(Path.of(System.getProperty(ROOT_PROPERTY, "")).toAbsolutePath());
  }

  /** Where a command writes by default: in the checkout's build folder, if this is the checkout. */
  public Path outputFolder(String name) {
    return root.resolve(
        Files.isDirectory(root.resolve("planner-bench/src"))
            ? "planner-bench/target/" + name
            : "bench-" + name);
  }

  /** A full hash as people write it. Any other name stays as it is. */
  public static String abbreviate(String commit) {
    return commit.matches("\\p{XDigit}{8,}") ? commit.substring(0, 7) : commit;
  }

  /** The commit that a user's revision names. */
  public String resolve(String revision) {
    return ask(
        "'" + revision + "' is not a revision",
        git("rev-parse", "--verify", "--end-of-options", revision + "^{commit}"));
  }

  /** Git's answer. If there is none, the error has this complaint, a likely cause and git's own. */
  private String ask(String complaint, ProcessBuilder question) {
    try {
      return Commands.demand(question);
    } catch (BenchException e) {
      String cause =
          !hasCommits()
              ? ", where git finds no commits; an unpacked archive has none, so use a clone"
              : isShallow() ? ", which is shallow; git fetch --unshallow gets the rest" : "";
      throw new BenchException(complaint + " in " + root + cause + "\n" + e.getMessage(), e);
    }
  }

  public boolean hasCommits() {
    return Commands.text(git("rev-parse", "--verify", "HEAD")).isPresent();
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

  /** Writes the project's files at a commit to a new folder, through a new file as the index. */
  public void export(String commit, Path folder, Path index) {
    String tree = commit + ":" + Commands.demand(git("rev-parse", "--show-prefix"));
    // From a subfolder, git would write only the files under a folder of that name.
    Repository top = new Repository(root.resolve(Commands.demand(git("rev-parse", "--show-cdup"))));
    for (ProcessBuilder step :
        List.of(
            top.git("read-tree", tree),
            top.git("checkout-index", "--all", "--prefix=" + folder + "/"))) {
      step.environment().put("GIT_INDEX_FILE", index.toString());
      ask("the files of " + abbreviate(commit) + " cannot be read", step);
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
    return ask(
            "'" + revisions + "' is not a range",
            git("rev-list", "--first-parent", "--reverse", "--end-of-options", revisions, "--"))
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

  /**
   * The project that holds a folder: the nearest folder on the way up that has this entry, or else
   * the top of the repository, which may be bare. A folder with the entry needs no repository.
   */
  public static Repository around(Path folder, String entry) {
    Repository inside = new Repository(folder.toAbsolutePath());
    if (Files.exists(inside.root.resolve(entry))) {
      return inside;
    }
    try {
      Path place = inside.root;
      // Such as "../../", and empty at the top or in a bare repository.
      int levels = Commands.demand(inside.git("rev-parse", "--show-cdup")).length() / 3;
      for (int up = 0; up < levels && !Files.exists(place.resolve(entry)); up++) {
        place = place.resolve("..").toRealPath();
      }
      return new Repository(place);
    } catch (BenchException | IOException e) {
      throw new BenchException(folder + " is not a git repository\n" + e.getMessage(), e);
    }
  }

  /** HEAD and all its ancestors, each after its parents. */
  public List<String> ancestry() {
    return ask("there is no history", git("rev-list", "--topo-order", "--reverse", "HEAD", "--"))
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
                "--relative",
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

  /** Refuses one that is larger than so many bytes. */
  public byte[] read(Version version, int mostBytes) {
    return Commands.demand(git("cat-file", "blob", version.blob()), mostBytes);
  }

  private List<String> names(String... arguments) {
    byte[] output = Commands.demand(git(arguments), Integer.MAX_VALUE);
    return Arrays.stream(new String(output, UTF_8).split("\0", -1))
        .filter(name -> !name.isBlank())
        .toList();
  }

  private ProcessBuilder git(String... arguments) {
    return new ProcessBuilder(
            Stream.concat(Stream.of("git", "--no-optional-locks"), Stream.of(arguments)).toList())
        .directory(root.toFile());
  }
}
