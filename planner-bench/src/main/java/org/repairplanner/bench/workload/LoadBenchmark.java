package org.repairplanner.bench.workload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.bench.steady.SteadyBenchmark;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.SystemReader;
import org.repairplanner.writer.PlanFormat;
import org.repairplanner.writer.PlanReport;
import org.repairplanner.writer.SystemWriter;

/**
 * From a CSV file to a plan, and what that time is made of. In this JVM, once it is warm:
 *
 * <ul>
 *   <li>{@code parse} is the floor, which only parses the file;
 *   <li>{@code read} makes the system from it, and {@code build} is the builder's part of that;
 *   <li>{@code plan} plans it, and {@code library} reads and plans;
 *   <li>{@code write} and {@code write-text} write JSON and text, with the baselines;
 *   <li>{@code analyze} analyses the plan, with the default options.
 * </ul>
 *
 * <p>{@code launcher}, {@code command} and {@code command-scalar} do it all in a {@link
 * PlanProcess}, and {@code launcher-analyze} runs the command {@code analyze} so.
 */
@SuppressWarnings("NullAway.Init") // By prepare.
public class LoadBenchmark extends SteadyBenchmark {
  @Param({"library", "command"})
  public String algorithm = "library";

  @Param("uniform")
  public String profile = "uniform";

  @Param("10")
  public int branching;

  @Param("4")
  public int depth;

  @Param("1")
  public int threads = 1;

  private Path input;
  private Path output;
  private Stage stage;

  /** Returns a number that depends on all of its work. */
  private interface Stage {
    double run() throws IOException;
  }

  @Override
  protected int prepare() {
    Workload.LOAD.check(algorithm, profile, branching, depth, threads);
    RepairSystem system = Pool.generator(profile, branching, depth).apply(0);
    try {
      input = Files.createTempFile("load-", ".csv");
      output = Files.createTempFile("load-", ".plan");
      try (Writer out = Files.newBufferedWriter(input)) {
        SystemWriter.write(system, out);
      }
      stage = stageOf(system);
      if (algorithm.startsWith("launcher")) {
        // It may have its jar and class data to make first.
        stage.run();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return 1;
  }

  /** A stage keeps only what it starts from, so that the rest takes no room in the heap. */
  private Stage stageOf(RepairSystem system) {
    Planner planner = Planner.create().withThreads(threads);
    return switch (algorithm) {
      case "parse" -> () -> ParseFloor.sumOfNumbers(input);
      case "read" -> () -> new SystemReader().read(input).system().root().failureProbability();
      case "build" -> {
        Description description = new Description(system);
        yield () -> description.build().root().failureProbability();
      }
      case "plan" -> () -> planner.plan(system).expectedCostGivenFault();
      case "write", "write-text" -> {
        Plan plan = planner.plan(system);
        yield () -> write(plan, algorithm.equals("write") ? PlanFormat.JSON : PlanFormat.TEXT);
      }
      case "analyze" -> {
        Plan plan = planner.plan(system);
        yield () ->
            planner
                .analyze(plan, AnalysisOptions.defaults())
                .uncertainty()
                .orElseThrow()
                .costP50()
                .value();
      }
      case "library" ->
          () -> planner.plan(new SystemReader().read(input).system()).expectedCostGivenFault();
      default -> () -> PlanProcess.run(algorithm, input, output, threads);
    };
  }

  /** Returns the size of the file. */
  private double write(Plan plan, PlanFormat format) throws IOException {
    try (Writer out = Files.newBufferedWriter(output)) {
      format.write(PlanReport.of(plan), out);
    }
    return (double) Files.size(output);
  }

  @TearDown
  public void tearDown() throws IOException {
    Files.delete(input);
    Files.delete(output);
  }

  @Override
  protected boolean usesOneThread() {
    return threads == 1 && !algorithm.startsWith("command") && !algorithm.startsWith("launcher");
  }

  @Benchmark
  public Object load() {
    return invocation();
  }

  @Override
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  protected Double operation() {
    try {
      return stage.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
