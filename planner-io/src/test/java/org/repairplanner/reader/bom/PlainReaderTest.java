package org.repairplanner.reader.bom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repairplanner.generator.Profile;
import org.repairplanner.generator.SystemGenerator;
import org.repairplanner.planner.Component;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.InputFile;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.table.HeaderSearch;
import org.repairplanner.reader.table.ReadOptions;
import org.repairplanner.writer.SystemWriter;

/**
 * The general reader is the oracle: whatever the plain one takes, it must read alike and in
 * silence.
 */
class PlainReaderTest {
  private static final List<String> COLUMNS =
      List.of(
          "id",
          "parent",
          "replace_cost",
          "inspect_cost",
          "failure_probability",
          "name",
          "repair_cost",
          "retest_cost",
          "quantity",
          "sealed");

  private static final List<String> ODD_CELLS =
      List.of(
          "",
          " ",
          "0",
          "0.0",
          "0e5",
          "1",
          "1.0",
          "1.000",
          "1.234",
          "007",
          "2.5",
          ".5",
          "5.",
          "-1",
          "+1",
          "1e3",
          "1E-3",
          "1e+2",
          "1e",
          "1.e2",
          "1e-400",
          "1e400",
          "1e30",
          "2e30",
          "1e-300",
          "1e-301",
          "1000000000",
          "1000000001",
          "1e10",
          "0x1p3",
          "0X10",
          "1d",
          "1f",
          "1_0",
          "1 0",
          "1.2.3",
          "NaN",
          "Infinity",
          "5%",
          "$5",
          "\"1,5\"",
          "\"1,234\"",
          "\"2\"",
          "٣",
          "yes",
          "no",
          "x",
          "maybe",
          "n/a",
          "-",
          "none",
          "NULL",
          "DNP",
          "ref",
          "Total",
          "grand total:",
          "Sum",
          "note: see below",
          "page 2",
          "#",
          "#1",
          "# remark",
          "=\"01\"",
          "=A1",
          "n0",
          "n1",
          "n2",
          "N1",
          "n1 ",
          " n1",
          "\tn1",
          "n1\u00a0",
          "\ufeffn1",
          "n1\u001a",
          "a\u0000b",
          "(system)",
          "id",
          "Zündung",
          "😀",
          "12\" pipe",
          "\"12\" pipe\"",
          "\"a \"\"b\"\"\"",
          "\"a, b\"",
          "\"a\nb\"",
          "\"open",
          " \"a\"",
          "\"a\" ",
          "\" a\"",
          "\"\"",
          "a,b",
          "a;b|c\td",
          "a\nb",
          "a\rb",
          "a\u2028b");

  private static String table(SplittableRandom random) {
    List<String> columns = new ArrayList<>(COLUMNS);
    columns.removeIf(column -> random.nextInt(COLUMNS.indexOf(column) < 5 ? 40 : 2) == 0);
    Collections.rotate(columns, random.nextInt(3) == 0 ? random.nextInt(9) : 0);
    int size = 1 + random.nextInt(6);
    int[] parent =
        IntStream.range(0, size)
            .map(row -> row == 0 || random.nextInt(9) == 0 ? -1 : random.nextInt(row))
            .toArray();
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      int own = row;
      boolean part = Arrays.stream(parent).noneMatch(above -> above == own);
      rows.add(
          random.nextInt(5) == 0 ? 0 : row,
          new ArrayList<>(
              columns.stream()
                  .map(column -> cell(random, column, own, parent[own], part))
                  .toList()));
    }
    rows.add(0, columns);
    for (int changes = random.nextInt(3); changes > 0; changes--) {
      List<String> row = rows.get(random.nextInt(rows.size()));
      String odd = ODD_CELLS.get(random.nextInt(ODD_CELLS.size()));
      if (random.nextInt(3) == 0) {
        // Everywhere, so that an id and the parents that name it still match.
        String id = "n" + random.nextInt(size);
        rows.forEach(cells -> Collections.replaceAll(cells, id, odd));
      } else {
        row.set(random.nextInt(row.size()), odd);
      }
    }
    String end = List.of("\n", "\n", "\r\n", "\r", "\n\n", ",\n").get(random.nextInt(6));
    return (random.nextInt(8) == 0 ? "\ufeff" : "")
        + rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining(end))
        + (random.nextBoolean() ? end : "");
  }

  private static String cell(
      SplittableRandom random, String column, int row, int parent, boolean part) {
    String cost =
        List.of("12", "3.5", "1.234", Double.toString(Math.pow(10, random.nextDouble(-320, 30))))
            .get(random.nextInt(4));
    boolean blank = random.nextInt(4) == 0;
    return switch (column) {
      case "id" -> "n" + row;
      case "parent" -> parent < 0 ? "" : "n" + parent;
      case "name" -> blank ? "" : "Part " + row;
      case "replace_cost" -> blank && !part ? "" : cost;
      case "inspect_cost" -> blank ? "" : cost;
      case "repair_cost" -> blank || !part ? "" : cost;
      case "retest_cost" -> blank || part ? "" : cost;
      case "quantity" -> blank ? "" : Integer.toString(1 + random.nextInt(3));
      case "sealed" -> blank ? "yes" : "";
      default -> part ? Double.toString(Math.pow(10, random.nextDouble(blank ? -300 : -3, 0))) : "";
    };
  }

  @Test
  void agreesWithTheGeneralReader(@TempDir Path folder) throws IOException {
    int tables = Integer.getInteger("tables", 6_000);
    int taken = 0;
    for (int seed = 0; seed < tables; seed++) {
      String table = table(new SplittableRandom(seed));
      InputFile source = InputFile.of(Files.writeString(folder.resolve("in"), table));
      Optional<List<String>> plain = readPlainly(source);
      if (plain.isPresent()) {
        assertThat(plain.get()).as("seed %d:%n%s", seed, table).isEqualTo(readInGeneral(source));
        taken++;
      }
    }
    assertThat(taken).isBetween(tables / 5, tables / 2);
  }

  @Test
  void takesTheExampleAndWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
    Path generated = folder.resolve("generated.csv");
    try (Writer out = Files.newBufferedWriter(generated)) {
      SystemWriter.write(
          SystemGenerator.of(6, 5, Profile.SCALED).withRagged(true).generate(1), out);
    }
    for (Path file : List.of(Path.of("../examples/turbine.csv"), generated)) {
      InputFile source = InputFile.of(file);
      assertThat(describe(PlainReader.read(source).orElseThrow())).isEqualTo(readInGeneral(source));
    }
  }

  @Test
  void leavesBytesThatAreNotUtf8ToTheGeneralReader(@TempDir Path folder) throws IOException {
    String table = "id,parent,replace_cost,inspect_cost,failure_probability\nZündung,,1,1,0.5\n";
    Path file = Files.writeString(folder.resolve("in"), table, StandardCharsets.ISO_8859_1);
    assertThat(PlainReader.read(InputFile.of(file))).isEmpty();
  }

  @Test
  void refusesASystemThatIsTooLargeAsTheGeneralReaderDoes(@TempDir Path folder) throws IOException {
    String table =
        """
        id,parent,replace_cost,failure_probability,quantity
        a,,1,,1
        b,a,1,,1000000000
        c,b,1,,1000000000
        d,c,1,0.5,2
        """;
    InputFile source = InputFile.of(Files.writeString(folder.resolve("in"), table));
    assertThat(readPlainly(source)).hasValue(readInGeneral(source));
    assertThat(readInGeneral(source).get(0)).contains("in:2: ", "limit of 1e18");
  }

  private static Optional<List<String>> readPlainly(InputFile source) {
    try {
      return PlainReader.read(source).map(PlainReaderTest::describe);
    } catch (BadInput e) {
      return Optional.of(List.of(e.toString()));
    }
  }

  /** What was read, followed by all that was said. */
  private static List<String> readInGeneral(InputFile source) {
    Notes notes = new Notes();
    ReadOptions options = new ReadOptions();
    try {
      List<String> read =
          describe(SystemAssembler.read(HeaderSearch.open(source, 0, options, notes)));
      read.addAll(notes.notes());
      read.addAll(notes.warnings().stream().map(Object::toString).toList());
      return read;
    } catch (BadInput e) {
      return List.of(e.toString());
    }
  }

  private static List<String> describe(SystemAssembler.Result read) {
    List<String> lines = new ArrayList<>();
    for (Component c : read.system().components()) {
      lines.add(
          List.of(
                  c.id(),
                  c.parent(),
                  c.name(),
                  c.replaceCost(),
                  c.inspectCost(),
                  c.statedRepairCost(),
                  c.retestCost(),
                  c.failureProbability(),
                  c.quantity(),
                  c.isSealed(),
                  read.lines().errorAt(c.index(), ""))
              .toString());
    }
    return lines;
  }
}
