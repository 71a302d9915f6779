package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.repairplanner.bench.ab.Side;

/**
 * Revisions whose forks report the times that a test gives them, so that no verdict depends on a
 * clock. A script stands in for Maven. It puts a probe of the revision's own first on the class
 * path.
 */
final class ScriptedRevisions implements AutoCloseable {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>"$0.calls"
      if [ -f failure ]; then cat failure; exit 1; fi
      for module in planner-core planner-cli; do
        mkdir -p $module/target/classes
        if [ -s script ]; then cp -R script probe/org $module/target/classes; fi
        if [ -d replaced ]; then cp -R replaced/org $module/target/classes; fi
        echo "$PWD/$module/target/classes" >$module/target/classpath.txt
      done
      """;

  /**
   * Its script is a cost, with bytes after a comma, and then times, of which each fork takes the
   * next.
   */
  private static final String PROBE =
      """
      package org.repairplanner.bench.workload;
      import java.nio.file.*;
      public class Probe {
        public static void main(String[] cell) throws Exception {
          Path script = Path.of(Probe.class.getResource("/script").toURI());
          String[] words = Files.readString(script).strip().split(" ");
          String[] first = words[0].split(",");
          Path forks = script.resolveSibling("forks");
          Files.write(forks, new byte[1], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
          double time = Double.parseDouble(words[1 + (int) Files.size(forks) % (words.length - 1)]);
          System.out.println("[0.1s][info][gc] what a flag prints");
          System.out.println(cell[0].startsWith("reach") ? "probe: unsupported" : "probe: " + first[0] + " scalar");
          var orders = new java.io.BufferedReader(new java.io.InputStreamReader(System.in));
          for (String order; (order = orders.readLine()) != null; ) {
            boolean bytes = order.equals("bytes");
            System.out.println("probe: " + (bytes ? (first.length > 1 ? first[1] : 400) : 1e6 * time));
          }
        }
      }
      """;

  final TestRepository repository;

  ScriptedRevisions(Path root) throws IOException {
    repository = new TestRepository(root);
    compile("Probe.java", PROBE, "probe");
    Path maven = repository.write(".git/maven", MAVEN);
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    System.setProperty(Side.MAVEN_PROPERTY, maven.toString());
  }

  /** Gives the working tree its own version of a class of the product. */
  void replaceClass(String file, String source) throws IOException {
    compile(file, source, "replaced");
  }

  private void compile(String file, String source, String folder) throws IOException {
    String classes = Files.createDirectories(repository.root.resolve(folder)).toString();
    String path = repository.write(file, source).toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-XDstringConcat=inline", "-d", classes, path))
        .isZero();
  }

  /** A commit with a script such as {@code "7 1.0 1.2"}. With an empty one, the real probe runs. */
  String commit(String script) throws IOException {
    Files.deleteIfExists(repository.root.resolve("failure"));
    return repository.commit("script", script);
  }

  String commitUnbuildable(String mavensMessage) throws IOException {
    return repository.commit("failure", mavensMessage);
  }

  /** How often Maven has run. */
  int builds() throws IOException {
    return Files.readAllLines(repository.root.resolve(".git/maven.calls")).size();
  }

  @Override
  public void close() {
    System.clearProperty(Side.MAVEN_PROPERTY);
    repository.close();
  }
}
