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
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.SystemReader;
import org.repairplanner.writer.SystemWriter;

/**
 * From a CSV file to a plan, and what that time is made of. Single stages run in this JVM, once it
 * is warm, and whole commands in a {@link PlanProcess}.
 */
@SuppressWarnings("NullAway.Init") // By prepare.
public class LoadBenchmark extends TaskBenchmark {
  @Param({"library", "command"})
  public String algorithm = "library";

  @Param("uniform")
  public String profile = "uniform";

  @Param("10")
  public int branching;

  @Param("4")
  public int depth;

  private Cell cell;
  private Path input;
  private Path output;
  private Stage stage;

  /** Returns a number that depends on all of its work. */
  private interface Stage {
    double run() throws IOException;
  }

  @Override
  protected int prepare() {
    cell = Workload.LOAD.checked(algorithm, profile, branching, depth, threads);
    RepairSystem system = Pool.generator(cell).apply(0);
    try {
      input = Files.createTempFile("load-", ".csv");
      output = Files.createTempFile("load-", ".plan");
      try (Writer out = Files.newBufferedWriter(input)) {
        SystemWriter.write(system, out);
      }
      stage = stageOf(system);
      if (cell.task().usesLauncher()) {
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
    return switch (cell.task()) {
      case PARSE -> () -> ParseFloor.sumOfNumbers(input);
      case READ -> () -> new SystemReader().read(input).system().root().failureProbability();
      case LIBRARY ->
          () -> planner.plan(new SystemReader().read(input).system()).expectedCostGivenFault();
      case LAUNCHER, LAUNCHER_ANALYZE, COMMAND, COMMAND_SCALAR ->
          () -> PlanProcess.run(cell.task(), input, output, threads);
      default -> {
        Work work = Work.of(cell, system);
        yield () -> work.timed().applyAsDouble(0);
      }
    };
  }

  @TearDown
  public void tearDown() throws IOException {
    Files.delete(input);
    Files.delete(output);
  }

  @Override
  protected boolean usesOneThread() {
    return threads == 1 && !cell.task().startsProcess();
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
