package org.repairplanner.bench.ab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.bench.workload.Cell;

/** One revision's libraries, built in a folder of their own. That of a commit is kept. */
public final class Side {
  /** The revision is at fault, not the tool: {@code git bisect} can skip it. */
  public static final class DoesNotBuild extends BenchException {
    DoesNotBuild(String message) {
      super(message);
    }
  }

  /** The system property that names Maven's program, if it is not {@code mvn} on the PATH. */
  public static final String MAVEN_PROPERTY = "bench.maven";

  private static final String CLASSPATH_FILE = "target/classpath.txt";

  /** Up to release 0.3.0, every build ran Error Prone, whose checks take half of the time. */
  private static final String NO_CHECKS =
      "-Derrorprone.options=-XepDisableAllChecks -XepOpt:NullAway:AnnotatedPackages=org.repairplanner";

  /** What Maven says when the machine is at fault, and no revision would build. */
  private static final Pattern NOT_THE_CODE = Pattern.compile("Could not transfer|No space left");

  final String name;
  private final Repository repository;
  final @Nullable String commit;
  private final List<Cell> cells;
  private final Scratch scratch;
  private final Path folder;

  private final String module;

  /** Takes the messages of the build, and then those of each fork. */
  final Path log;

  /** Null if there is nothing more to build. */
  private @Nullable Process build;

  /** Starts to build what the cells need of a commit, or of the working tree if that is null. */
  Side(
      Repository repository,
      String name,
      @Nullable String commit,
      Scratch scratch,
      List<Cell> cells)
      throws IOException {
    this.repository = repository;
    this.name = name;
    this.commit = commit;
    this.cells = cells;
    this.scratch = scratch;
    Path own = scratch.newFolder();
    log = own.resolve("side.log");
    module =
        cells.stream().anyMatch(cell -> cell.task().usesFiles()) ? "planner-cli" : "planner-core";
    folder = commit == null ? own.resolve("tree") : BuildCache.folder(repository, commit, module);
    if (commit == null) {
      repository.exportWorkingTree(folder);
    } else if (BuildCache.isBuilt(folder) && libraries().allMatch(Files::exists)) {
      return;
    } else {
      BuildCache.discard(folder);
      repository.export(commit, folder, own.resolve("index"));
    }
    Files.createDirectories(folder);
    ProcessBuilder command =
        new ProcessBuilder(
            System.getProperty(MAVEN_PROPERTY, File.separatorChar == '\\' ? "mvn.cmd" : "mvn"),
            "-B",
            "-q",
            "--also-make",
            "-pl",
            module,
            "compile",
            "dependency:build-classpath",
            NO_CHECKS,
            "-DincludeScope=runtime",
            "-Dmdep.outputFile=" + CLASSPATH_FILE);
    command.environment().remove("MAVEN_BASEDIR");
    // A build is over before the optimising compiler has paid for itself.
    command
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (users, ours) -> ours + " " + users);
    build =
        command
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  /** Builds two revisions that a user named, the old one first. A null head is the working tree. */
  static List<Side> both(
      Repository repository,
      String base,
      @Nullable String head,
      Scratch scratch,
      List<Cell> cells,
      PrintWriter progress)
      throws IOException {
    String baseCommit = repository.resolve(base);
    String headCommit = head == null ? null : repository.resolve(head);
    progress.println("Building both sides");
    Side before = new Side(repository, base, baseCommit, scratch, cells);
    return List.of(before, before.against(head == null ? "the working tree" : head, headCommit));
  }

  String logged() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /**
   * Builds the revision that is tested against this one, and waits for both. Only that one is a
   * revision that may be skipped.
   */
  Side against(String otherName, @Nullable String otherCommit) throws IOException {
    if (commit != null && commit.equals(otherCommit)) {
      // They share a folder.
      awaitBuild();
    }
    Side tested = new Side(repository, otherName, otherCommit, scratch, cells);
    if (tested.build != null) {
      Commands.waitFor(tested.build);
    }
    Optional<String> failure = awaitBuild();
    if (failure.isPresent()) {
      throw new BenchException(failure.get());
    }
    failure = tested.awaitBuild();
    if (failure.isPresent()) {
      throw new DoesNotBuild(failure.get());
    }
    return tested;
  }

  /** Waits for the build, and returns its first messages if it failed. */
  private Optional<String> awaitBuild() throws IOException {
    if (build == null || Commands.waitFor(build) == 0) {
      if (commit != null) {
        BuildCache.keep(folder);
      }
      return Optional.empty();
    }
    BuildCache.discard(folder);
    String failure =
        name + " does not build:\n" + logged().lines().limit(10).collect(Collectors.joining("\n"));
    if (NOT_THE_CODE.matcher(logged()).find()) {
      throw new BenchException(failure);
    }
    return Optional.of(failure);
  }

  /** They may be gone from Maven's repository, or have moved with the checkout. */
  private Stream<Path> libraries() throws IOException {
    String listed = Files.readString(folder.resolve(module).resolve(CLASSPATH_FILE)).strip();
    return Stream.concat(
        Stream.of(folder.resolve(module).resolve("target/classes")),
        Stream.of(listed.split(File.pathSeparator, -1)).map(Path::of));
  }

  /** The revision's libraries first, and then this checkout's generator and probe. */
  String classpath() throws IOException {
    return Stream.concat(
            libraries().map(Path::toString), Stream.of(System.getProperty("java.class.path")))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
