package org.repairplanner.bench;

import java.io.PrintWriter;
import org.repairplanner.bench.ab.Comparison;
import org.repairplanner.bench.result.ResultTable;
import picocli.CommandLine.Option;

/** How {@code compare}, {@code ab} and {@code run} give their verdicts. */
final class VerdictOutput {
  enum Format {
    TEXT,
    MARKDOWN,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), markdown or csv.")
  Format format = Format.TEXT;

  @Option(
      names = "--strict",
      description =
          "Exit with 3 if there is no regression, but a cell has no verdict: on another CPU model, in a disturbed run, without an error, or because it is lost.")
  boolean strict;

  /** Prints the comparison, and returns the exit status. */
  int print(Comparison comparison, Subcommand command) {
    PrintWriter out = command.out();
    ResultTable table = comparison.table();
    out.print(
        switch (format) {
          case TEXT -> table.text();
          case MARKDOWN -> table.markdown();
          case CSV -> table.csv();
        });
    if (!comparison.nextSteps().isEmpty()) {
      out.flush();
      PrintWriter reader = format == Format.CSV ? command.err() : out;
      reader.println("\nTo see where the time went:\n");
      // Indented, a line is code in Markdown too.
      comparison.nextSteps().forEach(step -> reader.println("    " + step));
    }
    for (String warning : comparison.warnings()) {
      if (format == Format.MARKDOWN) {
        out.print("\nWarning: " + ResultTable.escapeMarkdown(warning) + "\n");
      }
      out.flush();
      command.warn(warning);
    }
    if (comparison.hasRegression()) {
      return Bench.REGRESSION;
    }
    return strict && !comparison.complete() ? Bench.NO_VERDICT : 0;
  }
}
