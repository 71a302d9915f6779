package org.repairplanner.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;

class MappingTest {
  private static final String EXPORT =
      "Part,Qty,Price,Pack,Site,Probability\nA,2,90,10,North,0.1\nB,1,5,1,South,0.2\n";
  private static final Path EXAMPLES = Path.of("../examples");

  @TempDir Path folder;

  static List<Path> exports() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/systems"))) {
      return files.sorted().toList();
    }
  }

  private Path saved(String mapping) throws IOException {
    return Files.writeString(folder.resolve("mapping.csv"), mapping);
  }

  private Path export(String text) throws IOException {
    return Files.writeString(folder.resolve("export.csv"), text);
  }

  private static String cleaned(SystemReader reader, Path file) throws IOException {
    StringWriter text = new StringWriter();
    reader.check(file).writeCsv(text);
    return text.toString();
  }

  private static String withoutLastColumn(String mapping) {
    return mapping.replaceAll("(?m),\\w*$", "");
  }

  private void assertRefuses(String text, Path mapping, String... parts) {
    assertThatThrownBy(() -> new SystemReader().mapping(mapping).read(export(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @ParameterizedTest
  @MethodSource("exports")
  void aFileIsReadTheSameWithItsOwnMapping(Path file) throws IOException {
    SystemReader guessing = new SystemReader().period("1y");
    String mapping = guessing.mappingOf(file);
    SystemReader told = new SystemReader().period("1y").mapping(saved(mapping));
    assertThat(cleaned(told, file)).isEqualTo(cleaned(guessing, file));
    assertThat(withoutLastColumn(told.mappingOf(file))).isEqualTo(withoutLastColumn(mapping));
  }

  @Test
  void aCorrectedMappingSettlesWhatWasInDoubtEvenAfterASpreadsheet() throws IOException {
    String mapping = new SystemReader().drop("Site!=North").mappingOf(export(EXPORT));
    assertThat(mapping)
        .isEqualTo(
            """
            table,column,read_as,unit,per,value,decided_by
            main,Part,part_number,,,,header
            main,Qty,quantity,,,,header
            main,Price,replace_cost,,copy,,header
            main,Pack,ignore,,,,doubt
            main,Site,ignore,,,,
            main,Probability,failure_probability,,copy,,header
            "",Site,drop_unless,,,North,user
            """);
    Path corrected =
        saved(
            "\ufeffOur weekly export\r\n"
                + mapping
                    .replace("Pack,ignore", "Pack,price_unit")
                    .replace("replace_cost,,copy", "replace_cost,cents,line")
                    .replace("read_as", "Read As")
                    .replace(',', ';')
                    .replace("\n", "\r\n"));
    String read = cleaned(new SystemReader().strict(true).mapping(corrected), export(EXPORT));
    assertThat(read.lines().skip(1)).containsExactly("A,,0.045,,,0.1,2,,");
  }

  @Test
  void aNewOrMissingColumnIsAnError() throws IOException {
    Path mapping = saved(new SystemReader().mappingOf(export(EXPORT)));
    assertRefuses(
        EXPORT.replace("Price", "Price (kEUR)"),
        mapping,
        ":1: the columns are not those of",
        "'Price' is missing, 'Price (kEUR)' is new");
    assertRefuses(EXPORT.replace("\n", ",x\n"), mapping, "'x' is new");
    assertRefuses(
        "Qty,Part,Probability,Price\n1,A,0.1,5\n", mapping, "'Pack' is missing, 'Site' is missing");
    assertThatThrownBy(
            () -> new SystemReader().mapping(mapping).ignore("Site").read(export(EXPORT)))
        .hasMessageContaining("change it there");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "quantity|amount|:3: there is no column 'amount'",
        "Pack,ignore|Pack,quantity|:5: an earlier column is read as quantity too",
        "copy|each|:4: per is copy or line",
        "replace_cost,|replace_cost,hours|:4: unknown unit 'hours'",
        "main,Site|other,Site|'Site' is new",
        "read_as|meaning|:1: is no mapping"
      })
  void aFaultInAMappingIsNamedWithItsLine(String right, String wrong, String message)
      throws IOException {
    String mapping = new SystemReader().mappingOf(export(EXPORT));
    assertRefuses(EXPORT, saved(mapping.replace(right, wrong)), message);
  }

  @Test
  void itCoversTheTablesOfParts() throws IOException {
    Path bill = EXAMPLES.resolve("pump-skid-bom.csv");
    SystemReader reader =
        new SystemReader().parts(EXAMPLES.resolve("pump-skid-parts.csv")).period("90d");
    Path mapping = saved(reader.mappingOf(bill));
    RepairSystem system = reader.mapping(mapping).strict(true).read(bill).system();
    assertThat(Planner.create().plan(system).expectedCostGivenFault())
        .isCloseTo(440.66, within(0.005));
    assertThatThrownBy(() -> new SystemReader().mapping(mapping).read(bill))
        .hasMessageContaining("there is no table 'parts 1'");
  }

  @Test
  void itIsWrittenForAFileThatCannotBeRead() throws IOException {
    List<String> warnings = new ArrayList<>();
    String mapping =
        new SystemReader().warnings(warnings::add).mappingOf(export("Part,Cost,Price\nA,1,2\n"));
    assertThat(mapping).contains("main,Cost,replace_cost", "main,Price,ignore");
    assertThat(warnings).anyMatch(warning -> warning.contains("both 'Cost' and 'Price'"));
  }
}
