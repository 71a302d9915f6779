package org.repairplanner.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the working tree and starts the module's {@code jmh.mainClass} with the {@code jmh.*}
 * properties. A module without that class is skipped. All logic belongs in the module.
 */
@Mojo(name = "run", requiresDependencyResolution = ResolutionScope.RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class RunMojo extends AbstractMojo {
  @Parameter(property = "jmh.mainClass")
  private @Nullable String mainClass;

  @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
  private List<String> classpath;

  @Parameter(defaultValue = "${session.userProperties}", readonly = true)
  private Properties properties;

  @Parameter(defaultValue = "${maven.multiModuleProjectDirectory}", readonly = true)
  private File root;

  @Override
  public void execute() throws MojoExecutionException {
    if (mainClass == null) {
      return;
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dbench.root=" + root);
    for (String name : properties.stringPropertyNames()) {
      if (name.startsWith("jmh.")) {
        command.add("-D" + name + "=" + properties.getProperty(name));
      }
    }
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classpath), mainClass));
    try {
      Process process = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      if (process.waitFor() != 0) {
        throw new MojoExecutionException("The benchmarks failed; the cause is printed above.");
      }
    } catch (IOException | InterruptedException e) {
      throw new MojoExecutionException("Could not run the benchmarks: " + e, e);
    }
  }
}
