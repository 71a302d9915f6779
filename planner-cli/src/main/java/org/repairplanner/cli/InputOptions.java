package org.repairplanner.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repairplanner.reader.NetworkFile;
import org.repairplanner.reader.SystemFile;
import org.repairplanner.reader.SystemReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file to read, and how. */
final class InputOptions {
  private static final String STANDARD_INPUT = "(standard input)";

  /** The options that only a table of independent failure data can use. */
  static final List<String> FAILURE_DATA =
      List.of("--parts", "--parts-sheet", "--period", "--rate-unit", "--mtbf-unit");

  enum Mark {
    POINT,
    COMMA
  }

  @Parameters(
      paramLabel = "FILE",
      description = "The system or bill of materials: CSV, TSV or xlsx. - reads standard input.")
  Path file;

  @Option(
      names = "--parts",
      paramLabel = "FILE",
      description = "A table of costs and failure data by part number.")
  @Nullable Path parts;

  @Option(
      names = "--column",
      paramLabel = "OURS=THEIRS",
      description =
          "Reads their column as ours, such as replace_cost=\"List price\". May be repeated.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--period",
      paramLabel = "TIME",
      description =
          "The time over which a rate or MTBF becomes a probability, such as 1y, 90d or 2000h.")
  @Nullable String period;

  @Option(
      names = "--rate-unit",
      paramLabel = "UNIT",
      description = "For rates without a unit: per-hour, per-year, per-million-hours or fit.")
  @Nullable String rateUnit;

  @Option(
      names = "--mtbf-unit",
      paramLabel = "UNIT",
      description = "For MTBFs without a unit: hours, days, weeks, months or years.")
  @Nullable String mtbfUnit;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma, if the numbers do not show it.")
  @Nullable Mark mark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1250. Default: detected.")
  @Nullable Charset encoding;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of FILE.")
  @Nullable String sheet;

  @Option(
      names = "--parts-sheet",
      paramLabel = "NAME",
      description = "The sheet of the parts table.")
  @Nullable String partsSheet;

  SystemFile read(RepairPlan program) {
    return isStandardInput()
        ? reader(program).read(program.in, STANDARD_INPUT)
        : reader(program).read(file);
  }

  NetworkFile readWithNetwork(RepairPlan program, Path network) {
    return isStandardInput()
        ? reader(program).readWithNetwork(program.in, STANDARD_INPUT, network)
        : reader(program).readWithNetwork(file, network);
  }

  List<Path> files() {
    return parts == null ? List.of(file) : List.of(file, parts);
  }

  private boolean isStandardInput() {
    return file.toString().equals("-");
  }

  private SystemReader reader(RepairPlan program) {
    if (partsSheet != null && parts == null) {
      throw new IllegalArgumentException(
          "--parts-sheet needs --parts, which may be the same workbook");
    }
    SystemReader reader = new SystemReader().notes(program::note);
    for (String column : columns) {
      String[] names = column.split("=", 2);
      if (names.length < 2) {
        throw new IllegalArgumentException("--column takes OURS=THEIRS, not '" + column + "'");
      }
      reader.column(names[0], names[1]);
    }
    Optional.ofNullable(parts).ifPresent(reader::parts);
    Optional.ofNullable(period).ifPresent(reader::period);
    Optional.ofNullable(rateUnit).ifPresent(reader::rateUnit);
    Optional.ofNullable(mtbfUnit).ifPresent(reader::mtbfUnit);
    Optional.ofNullable(mark)
        .ifPresent(chosen -> reader.decimalMark(chosen == Mark.POINT ? '.' : ','));
    Optional.ofNullable(encoding).ifPresent(reader::encoding);
    Optional.ofNullable(sheet).ifPresent(reader::sheet);
    Optional.ofNullable(partsSheet).ifPresent(reader::partsSheet);
    return reader;
  }
}
