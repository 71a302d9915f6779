package org.repairplanner.bench.ab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.host.Repository;

/** One revision's planner-core, built in a folder of its own. */
public final class Side {
  /** The revision is at fault, not the tool: {@code git bisect} can skip it. */
  public static final class DoesNotBuild extends BenchException {
    DoesNotBuild(String message) {
      super(message);
    }
  }

  private static final String CLASSPATH_FILE = "planner-core/target/classpath.txt";

  final String name;
  private final Path folder;
  private final Process build;

  /** Starts to build a commit, or the working tree if it is null. */
  Side(Repository repository, String name, @Nullable String commit, Path folder)
      throws IOException {
    this.name = name;
    this.folder = folder;
    if (commit == null) {
      repository.exportWorkingTree(folder);
    } else {
      repository.export(commit, folder);
    }
    String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    ProcessBuilder command =
        new ProcessBuilder(
            maven,
            "-B",
            "-q",
            "-pl",
            "planner-core",
            "compile",
            "dependency:build-classpath",
            "-DincludeScope=runtime",
            "-Dmdep.outputFile=target/classpath.txt");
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

  boolean awaitBuild() {
    return Commands.waitFor(build) == 0;
  }

  String logExcerpt() throws IOException {
    return new String(Files.readAllBytes(log()), UTF_8)
        .lines()
        .filter(line -> !line.startsWith("\t") && !line.contains("incubat"))
        .limit(10)
        .collect(Collectors.joining("\n"));
  }

  /** The revision's planner first, and then this checkout's generator and probe. */
  String classpath() throws IOException {
    return String.join(
        File.pathSeparator,
        folder.resolve("planner-core/target/classes").toString(),
        Files.readString(folder.resolve(CLASSPATH_FILE)).strip(),
        System.getProperty("java.class.path"));
  }
}
