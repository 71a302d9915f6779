package org.repairplanner.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.repairplanner.generator.Interval;
import org.repairplanner.generator.Profile;
import org.repairplanner.generator.SystemGenerator;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.writer.SystemWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "generate", description = "Prints a seeded random system as CSV.")
final class GenerateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--branching",
      order = GroupedHelp.COMMAND,
      required = true,
      paramLabel = "K",
      description = "Children of each assembly.")
  int branching;

  @Option(
      names = "--depth",
      order = GroupedHelp.COMMAND,
      required = true,
      paramLabel = "D",
      description = "Levels below the root.")
  int depth;

  @Option(
      names = "--seed",
      order = GroupedHelp.COMMAND,
      required = true,
      paramLabel = "S",
      description = "The same seed always gives the same system.")
  long seed;

  @Option(
      names = "--profile",
      order = GroupedHelp.COMMAND,
      paramLabel = "NAME",
      description = "One of " + GroupedHelp.CHOICES + ". Default: uniform.")
  Profile profile = Profile.UNIFORM;

  @Option(
      names = "--ragged",
      order = GroupedHelp.COMMAND,
      description = "Vary the widths, and end some branches early.")
  boolean ragged;

  @Option(
      names = "--replace-cost",
      order = GroupedHelp.COMMAND,
      paramLabel = "LOW:HIGH",
      description = "The interval of replace costs.")
  @Nullable String replaceCost;

  @Option(
      names = "--inspect-cost",
      order = GroupedHelp.COMMAND,
      paramLabel = "LOW:HIGH",
      description =
          "The interval of inspection costs; for scaled and ties, as a fraction of the replace cost.")
  @Nullable String inspectCost;

  @Option(
      names = "--failure-probability",
      order = GroupedHelp.COMMAND,
      paramLabel = "LOW:HIGH",
      description =
          "The interval of probabilities; for scaled and ties, divided by the number of parts.")
  @Nullable String failure;

  @Mixin Output output;

  @Override
  public Integer call() throws IOException {
    output.check(List.of());
    SystemGenerator generator = SystemGenerator.of(branching, depth, profile).withRagged(ragged);
    generator = replaceCost == null ? generator : generator.withReplaceCost(interval(replaceCost));
    generator = inspectCost == null ? generator : generator.withInspectCost(interval(inspectCost));
    generator = failure == null ? generator : generator.withFailureProbability(interval(failure));
    RepairSystem system = generator.generate(seed);
    output.write((RepairPlan) spec.root().userObject(), out -> SystemWriter.write(system, out));
    return 0;
  }

  private static Interval interval(String text) {
    String[] ends = text.split(":", 2);
    try {
      return new Interval(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "an interval is LOW:HIGH, such as 10:100, not '" + text + "'", e);
    }
  }
}
