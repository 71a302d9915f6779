package org.repairplanner.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.writer.SystemWriter;

class SystemReaderTest {
  private static final String CLEAN =
      """
      id,parent,name,replace_cost,inspect_cost,failure_probability,quantity
      pump,,Pümp,,,,
      motor,pump,Motor,1024.99,12.5,,
      bearing,motor,Bearing,1200,3,0.041,2
      seal,pump,Seal,7,,0.5,
      """;

  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();
  private final SystemReader reader = new SystemReader().notes(notes::add);

  private RepairSystem read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private RepairSystem read(byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), "in.csv").system();
  }

  private static String dump(RepairSystem system) throws IOException {
    StringWriter text = new StringWriter();
    SystemWriter.write(system, text);
    return text.toString();
  }

  private static List<String> outline(RepairSystem system) {
    return StreamSupport.stream(system.components().spliterator(), false)
        .map(c -> c.parent().map(p -> p + ">").orElse("") + c)
        .toList();
  }

  static Stream<String> spellings() {
    return Stream.of(
        "\ufeff" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " |\u00a0"),
        "sep=;\n" + CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', ';').replace('.', ',').replace("1024", "1.024").replace("1200", "1.200"),
        CLEAN.replace(',', ';').replace('.', ',').replace("1024,99", "1\u202f024,99 €"),
        CLEAN
            .replace("1024.99", "\"$1,024.99\"")
            .replace("1200", "\"1,200\"")
            .replace("0.041", "4.1%"),
        CLEAN
            .replace("1024.99", "CHF 1'024.99")
            .replace(",7,,", ",7.00,n/a,")
            .replace(",2\n", ",2.00\n"),
        "Pump, as built\n\n,,\n" + CLEAN.replace("\nseal", "\n,,,,,,\n# a remark\nseal") + "\n\n",
        CLEAN
            .replace("replace_cost", "UNIT COST (USD)")
            .replace("inspect_cost", "InspectionCost")
            .replace("quantity", "Qty Per")
            .replace("parent", "Parent ID"),
        CLEAN
            .replace("failure_probability", "Failure %")
            .replace("0.041", "4.1")
            .replace("0.5", "50"),
        CLEAN.replace("motor,pump", "motor,PUMP").replace("pump,,", "pump,NULL,"),
        CLEAN
            .replace("quantity\n", "quantity\n,,,USD,[$],%,-\n")
            .replace("0.041", "4.1")
            .replace("0.5", "50"),
        CLEAN + "Total,,,2231.99,15.5,0.541,\n",
        CLEAN.replace("1200", "１２００"),
        CLEAN.replace("\n", ",extra\n"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void otherSpellingsGiveTheSameSystem(String text) throws IOException {
    assertThat(dump(read(text))).isEqualTo(dump(read(CLEAN)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void otherEncodingsGiveTheSameSystem(String encoding) throws IOException {
    assertThat(dump(read(CLEAN.getBytes(encoding)))).isEqualTo(dump(read(CLEAN)));
  }

  @Test
  void ourOwnFormatNeedsNoNotesAndSurvivesARoundTrip() throws IOException {
    String written = dump(read(CLEAN));
    assertThat(written).contains("bearing,motor,1200.0,3.0,0.041,2,Bearing");
    assertThat(dump(read(written))).isEqualTo(written);
    assertThat(notes).isEmpty();
  }

  @Test
  void anAssemblyCalledTotalIsKeptAndAnUnknownUnitIsRefused() {
    assertThat(outline(read("id,parent,cost,probability\na,Total,1,0.1\nTotal,,9,\n")))
        .containsExactly("Total", "Total>a");
    assertThatThrownBy(() -> read("id,cost,probability\n,lakh,\na,1,0.1\n"))
        .hasMessageContaining("unknown unit 'lakh'");
  }

  @Test
  void anIdMayStartLikeAComment() {
    assertThat(outline(read("id,parent,cost,probability\n#1,,,\n#remark\n#2,#1,1,0.1\n")))
        .containsExactly("#1", "#1>#2");
  }

  @Test
  void aNumberThatCouldBeEitherIsNotGuessed() {
    String text = "id;replace_cost;failure_probability\na;1.234;1\n";
    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll("in.csv:2: '1.234'", "--decimal-mark");
    assertThatThrownBy(() -> read(text + "b;1,23,4;1\n")).isInstanceOf(InputException.class);
    reader.decimalMark(',');
    assertThat(read(text).find("a").orElseThrow().replaceCost()).hasValue(1234);
  }

  @Test
  void twoColumnsForOneCostAreNotGuessedBetween() {
    String text = "id,Price,Unit cost,probability\na,1,2,0.5\n";
    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll("in.csv:1: both", "--column replace_cost=");
    reader.column("replace_cost", "price");
    assertThat(read(text).find("a").orElseThrow().replaceCost()).hasValue(1);
    assertThat(notes)
        .anyMatch(note -> note.contains("'Price' as replace_cost"))
        .anyMatch(note -> note.contains("ignored 'Unit cost'"));
  }

  @Test
  void levelsNestAndPartsMayRepeat() {
    String header = "Level,Part No.,Cost,Probability,Parent Part\n";
    assertThat(outline(read(header + "0,A,,\n.1,B,9,\n..2,X,1,0.1\n.1,X,1,0.1\n.1,X#2,1,0.1\n")))
        .containsExactly("A", "A>B", "B>X", "A>X#2", "A>X#2#2");
    assertThatThrownBy(() -> read(header + "0,A,,\n2,B,1,0.1\n"))
        .hasMessageContaining("in.csv:3: the level jumps from 0 to 2");
  }

  @Test
  void dottedItemsNestInAnyOrderAndTenIsNotOne() {
    String header = "ITEM NO.,PART NUMBER,Cost,Probability\n";
    assertThat(outline(read(header + "3.10.1,X,1,0.1\n3,A,,\n3.1,X,1,0.1\n3.10,B,5,\n")))
        .containsExactly("A", "A>X#2", "A>B", "B>X");
    assertThat(outline(read(header + "3,A,,\n\"3,1\",X,1,0.1\n"))).containsExactly("A", "A>X");
    assertThatThrownBy(() -> read(header + "3,A,,\n3.1,X,1,0.1\n3.1,Y,1,0.1\n"))
        .hasMessageContainingAll("in.csv:4: duplicate item", "3.10");
    assertThatThrownBy(() -> read(header + "3,A,,\n3.2.1,X,1,0.1\n"))
        .hasMessageContainingAll("in.csv:3: ", "no row is item '3.2'");
  }

  @ParameterizedTest
  @CsvSource({
    "Failure rate (per year), 0.876",
    "failure_rate_per_hour, 1e-4",
    "Failures per million hours, 100",
    "Failure Rate (FIT), 100000",
    "FPMH, 100",
    "lambda [1/h], 0.0001",
    "Failure rate (per 10^6 h), 100",
    "Failure rate (%/1000 h), 10",
    "MTBF (hours), 10000",
    "mtbf_h, 1e4",
    "MTBF, 10000 h",
    "MTBF in years, 1.141552511415525"
  })
  void ratesBecomeProbabilitiesOverThePeriod(String header, String value) {
    reader.period("100 days");
    assertThat(read("id,cost," + header + "\na,1," + value + "\n").root().failureProbability())
        .isCloseTo(1 - Math.exp(-0.24), within(1e-14));
  }

  @Test
  void aMissingUnitOrPeriodIsAnError() {
    assertThatThrownBy(() -> read("id,cost,MTBF (h)\na,1,5\n"))
        .hasMessageContainingAll("in.csv:2: ", "--period");
    assertThatThrownBy(() -> reader.period("12")).hasMessageContaining("unit");
    reader.period("1y");
    assertThatThrownBy(() -> read("id,cost,MTBF\na,1,5\n"))
        .hasMessageContainingAll("no unit", "--mtbf-unit");
    assertThatThrownBy(() -> read("id,cost,Failure rate\na,1,5\n"))
        .hasMessageContainingAll("no unit", "--rate-unit");
    assertThatThrownBy(() -> read("id,cost,Failure rate (per cycle)\na,1,5\n"))
        .hasMessageContaining("unknown unit 'per cycle'");
    reader.mtbfUnit("years");
    assertThat(read("id,cost,MTBF\na,1,5\n").root().failureProbability())
        .isCloseTo(1 - Math.exp(-0.2), within(1e-15));
  }

  @Test
  void bulkMaterialIsOneItemWithANote() {
    String header = "id,cost,probability,qty,uom\n";
    assertThat(
            read(header + "a,1,0.1,0.25,\nb,1,0.1,12,KG\nc,1,0.1,3 m,\nd,1,0.1,4,EA\n")
                .root()
                .children())
        .extracting(Component::quantity)
        .containsExactly(1, 1, 1, 4);
    assertThat(notes)
        .anyMatch(note -> note.contains("bulk material") && note.contains("'12 KG' on line 3"));
    assertThatThrownBy(() -> read(header + "a,1,0.1,2e9,\n")).hasMessageContaining("limit");
    assertThatThrownBy(() -> read(header + "a,1,0.1,0,\n"))
        .hasMessageContaining("no component is left");
  }

  @Test
  void thePartsTableFillsWhatTheBillLeavesBlank() throws IOException {
    reader.parts(
        Files.writeString(
            folder.resolve("parts.csv"),
            "P/N;Price;Probability\nx-1;2,5;0,1\nY;3;0,2\nunused;1;1\n"));
    RepairSystem system = read("Level,Part Number,Cost\n0,A,\n1,X-1,\n1,Y,8\n");
    assertThat(system.root().children())
        .extracting(part -> part.replaceCost().orElseThrow())
        .containsExactly(2.5, 8.0);
    assertThatThrownBy(() -> read("Level,Part Number\n0,A\n1,P\n1,Y\n1,Q\n2,R\n"))
        .hasMessageContainingAll(
            "2 components lack data", "line 3: 'P' is not in ", "line 6: 'R' is not in ");
    reader.parts(Files.writeString(folder.resolve("parts.csv"), "P/N,Price\nY,3\ny,4\n"));
    assertThatThrownBy(() -> read("Level,Part Number\n0,Y\n"))
        .hasMessageContaining("parts.csv:3: part 'y' has other values on line 2");
  }

  @Test
  void aWorkbookWithoutStylesOrSharedStringsIsRead() {
    assertThat(outline(reader.read(Path.of("src/test/resources/bare.xlsx")).system()))
        .contains("A-1>007", "A-1>B-2", "(system)>007#2");
  }

  @Test
  void aWorkbookIsReadAsItIsShown() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Cover").value(0, 0, "Notes");
      var sheet = book.newWorksheet("BOM");
      Object[][] rows = {
        {"Title"},
        {"Item", "Part number", "Cost", "Probability (%)"},
        {3, "A"},
        {3.1, 7, 1.234, 0.05},
        {3.1, "B", "$1,024.99", 5}
      };
      for (int row = 0; row < rows.length; row++) {
        for (int column = 0; column < rows[row].length; column++) {
          if (rows[row][column] instanceof Number number) {
            sheet.value(row, column, number);
          } else {
            sheet.value(row, column, (String) rows[row][column]);
          }
        }
      }
      sheet.style(3, 1).format("000").set();
      sheet.style(3, 3).format("0%").set();
      sheet.style(4, 0).format("0.00").set();
    }
    assertThat(dump(read(bytes.toByteArray()))).endsWith("007,A,1.234,,0.05\nB,A,1024.99,,0.05\n");
    assertThat(notes).anyMatch(note -> note.contains("sheet 'BOM'"));
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 300)))
        .hasMessageContaining("in.csv: is damaged");
    reader.sheet("Prices");
    assertThatThrownBy(() -> read(bytes.toByteArray()))
        .hasMessageContaining("its sheets are [Cover, BOM]");
  }
}
