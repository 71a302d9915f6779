package org.repairplanner.bench.ab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.workload.ProbeCell;

/** One revision's libraries, built in a folder of their own. */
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

  /** Error Prone's checks change no byte of the classes, and take half of the time. */
  private static final String NO_CHECKS =
      "-Derrorprone.options=-XepDisableAllChecks -XepOpt:NullAway:AnnotatedPackages=org.repairplanner";

  /** What Maven says when the machine is at fault, and no revision would build. */
  private static final Pattern NOT_THE_CODE = Pattern.compile("Could not transfer|No space left");

  final String name;
  private final Path folder;
  private final String module;
  private final Process build;

  /** Starts to build what the cells need of a commit, or of the working tree if that is null. */
  Side(
      Repository repository,
      String name,
      @Nullable String commit,
      Path folder,
      List<ProbeCell> cells)
      throws IOException {
    this.name = name;
    this.folder = folder;
    module =
        cells.stream().anyMatch(cell -> cell.task().usesFiles()) ? "planner-cli" : "planner-core";
    if (commit == null) {
      repository.exportWorkingTree(folder);
    } else {
      repository.export(commit, folder);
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
    build =
        command
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log().toFile())
            .start();
  }

  /** The file that takes the messages of the build, and then those of each fork. */
  Path log() {
    return folder.resolve("side.log");
  }

  String logged() throws IOException {
    return new String(Files.readAllBytes(log()), UTF_8);
  }

  /** Waits for two builds. Only the second is a revision that may be skipped. */
  static void awaitBoth(Side reference, Side tested) throws IOException {
    Commands.waitFor(tested.build);
    Optional<String> failure = reference.awaitBuild();
    if (failure.isPresent()) {
      throw new BenchException(failure.get());
    }
    failure = tested.awaitBuild();
    if (failure.isPresent()) {
      throw new DoesNotBuild(failure.get());
    }
  }

  /** Waits for the build, and returns its first messages if it failed. */
  private Optional<String> awaitBuild() throws IOException {
    if (Commands.waitFor(build) == 0) {
      return Optional.empty();
    }
    String failure =
        name + " does not build:\n" + logged().lines().limit(10).collect(Collectors.joining("\n"));
    if (NOT_THE_CODE.matcher(logged()).find()) {
      throw new BenchException(failure);
    }
    return Optional.of(failure);
  }

  /** The revision's libraries first, and then this checkout's generator and probe. */
  String classpath() throws IOException {
    return String.join(
        File.pathSeparator,
        folder.resolve(module).resolve("target/classes").toString(),
        Files.readString(folder.resolve(module).resolve(CLASSPATH_FILE)).strip(),
        System.getProperty("java.class.path"));
  }
}
