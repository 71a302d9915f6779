package org.repairplanner.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.warning.ReadWarning;
import org.repairplanner.warning.Suggestion;

/** A guess needs two witnesses, and the result is checked against the file. */
class AuditTest {
  private final Reading reading = new Reading();

  AuditTest() {
    reading.reader.period("1y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Part,Antal,Cost,Total cost / A,2,5,10 / B,3,7,21|2A 3B",
        "Part,Pieces / A,2 / B,1|2A B",
        "Part,Lambda (FIT),Loss,Total risk / A,2,300,600 / B,3,700,2100|A B",
        "No.,Name / 1,Pump / 1.1,Seal / 2,Fan|Pump(Seal) Fan",
        "Part,Price,N,Qty,Spent / A,10,5,2,4 / B,20,100,10,2|2A 10B",
        "Item,Qty,Shop part no,Other shop part no / R,2,X1,Y1|2X1",
        "Part,Predicted FIT / A,3|A",
        "Part,MTBF (run hrs) / A,3000|A",
        "Identifier,Name,Failure mode / 1,Valve,leaks / 2,Valve,sticks|1"
      })
  void twoWitnessesSettleAMeaning(String rows, String tree) {
    assertThat(reading.tree(rows)).isEqualTo(tree);
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Part,Antal,Cost,Risk / A,2,5,10 / B,1,7,7|QUANTITY|Antal|--column quantity='Antal'",
        "Part,Qty,Antal / A,1,4 / B,1,1|QUANTITY|Antal|--column quantity='Antal'",
        "Part,Cost,Unit / A,5,3 / B,7,1|QUANTITY|Unit|--column quantity='Unit'",
        "Part,Qty,Rang / A,1,1 / B,1,1.1 / C,1,2|HIERARCHY|Rang|--column level='Rang'",
        "ID,Name,Qty / 1,A,1 / 1.1,B,1 / 2,C,1|HIERARCHY|ID|--column item='ID'",
        "Part,Qty,PoF,Taso / A,1,,0 / B,2,0.1,1 / C,1,0.1,1|HIERARCHY|Taso|--column level='Taso'",
        "Part,Cost,Markup,Sale price / A,100,2,200 / B,9,1,9|QUANTITY|Markup|--column quantity='Markup'",
        "Part,UoM,Price / A,2,3 / B,4,2|QUANTITY|UoM|--column quantity='UoM'",
        "Rang,Name,Qty / 1,A,1 / 1.1.,B,2|HIERARCHY|Rang|--column level='Rang'",
        "Rang,Name,Qty / 1,A,1 / 1-1,B,2|HIERARCHY|Rang|--column path='Rang'",
        "Part,Price,Qty,Total / A,10,2,4 / B,7,1,7|COST|Total|--column replace_cost='Total'",
        "Part,Qty,Cost / A,2,30 / B,1,10 / Total estimated spend,,40|COST|Cost|--per replace_cost=line",
        "Part,Qty,On board / A,1,Y / B,2,N|ROWS|On board|--column fitted='On board'",
        "Part ID,Name,Failure mode / F1,Valve,leaks / F2,Valve,sticks|IDS|Part ID|--ignore 'Part ID'",
        "Tag,Name,Cost / P-101,Pump,4 / P-102,Fan,5|IDS|Tag|--column id='Tag'",
        "Part,FIT,Osuus / A,5,70 / A,5,30|FAILURE_DATA|Osuus|--column mode_ratio='Osuus'",
        "Part,Cost,Freight cost / A,5,3|COST|Freight cost|--column replace_cost='Cost+Freight cost'",
        "Part,Qty,Value / A,1,10k (do not stuff) / B,1,1k|ROWS|Value|--keep 'Value=10k (do not stuff)'",
        "Part,Qty,Price / A,2,10 / B,1,4 / Total,,14|COST|Price|--per replace_cost=line",
        "Part,Qty,FIT / A,2,10 / B,1,4 / Sum,,14|FAILURE_DATA|FIT|--per failure_rate=line",
        "Part,Qty,Price / A,2,10 / B,1,4 / Total,,240|TOTAL|Price|--drop 4",
        "Part,Qty,UoM,Price / A,2,m,10 / B,1,,4 / Total,,,24|TOTAL|Price|--bulk-by-unit",
        "Part,Qty,Price / A,2,10 / Total,,20 / Budget,,90 / Left,,70|ROWS||--drop 4-5",
        "Part,Qty,Price / A,2,10 / Subtotal,,20 / Tax,,2 / Total,,22|ROWS||--drop 4",
        "Part,Qty,Bob's $(count) / A,1,3 / B,1,1|QUANTITY|Bob's $(count)|--column quantity='Bob'\\''s $(count)'"
      })
  void oneWitnessIsAWarningWithItsKindPlaceAndOption(
      String rows, ReadWarning.Kind kind, String header, String option) {
    reading.tree(rows);

    assertThat(reading.file.warnings()).hasSize(1);
    ReadWarning warning = reading.file.warnings().get(0);
    assertThat(warning.kind()).isEqualTo(kind);
    assertThat(warning.file()).isEqualTo("in");
    assertThat(warning.line()).isPresent();
    assertThat(warning.header()).isEqualTo(Optional.ofNullable(header));
    assertThat(warning.suggestions().get(0)).hasToString(option);
    assertThat(reading.warnings).containsExactly(warning.message());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Part,Qty,Price / A,2,10 / B,1,4 / Total,3,24",
        "Part,Qty,Unit price / A,2,10 / B,1,4 / Total,3,14",
        "Part,Qty,Price,Amount / A,2,10,20 / B,1,4,4 / Total,3,14,24",
        "Part,Qty,Price,DNP / A,2,10, / B,1,4,x / Total,,24,",
        "Part,Qty,Price / A,2,10 / Total,,20 / B,1,4 / Total,,4",
        "Part,Qty,Price / Total,,24 / A,2,10 / B,1,4",
        "Part,Qty,Price,Weight / A,2,10,1.5 / B,1,4,2 / Total,,,5",
        "Level,Part,Qty,Price / 1,A,2,50 / 2,B,3,4 / 2,C,1,4 / ,Total,,100",
        "Level,Part,Qty,Price / 1,A,2,50 / 2,B,3,4 / 2,C,1,4 / ,Total,,32",
        "Part,Qty,Price / Total station,1,10 / Tripod,1,4",
        "Part,Qty,Name,Press fit (mm) / A,1,Motor with no load switch,0.02",
        "Part,Qty,has_child_bom / A,2,True / B,1,False",
        "Part,Qty,Own BOM / A,2,Y / B,1,N",
        "Part,Qty,Version / A,2,1 / B,1,1.2 / C,1,2"
      })
  void aFileThatAgreesWithItselfGetsNoWarning(String rows) {
    reading.tree(rows);

    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void aProgramCanFollowASuggestion() {
    String rows = "Part,Cost,Antal / A,5,3 / B,7,1";
    reading.tree(rows);

    reading.reader.follow(reading.file.warnings().get(0).suggestions().get(0));

    assertThat(reading.tree(rows)).isEqualTo("3A B");
    assertThatThrownBy(() -> reading.reader.follow(new Suggestion("--hourly-rate", "", "COST", "")))
        .hasMessage("--hourly-rate COST needs its COST");
  }

  @ParameterizedTest
  @CsvSource({"Prices, BOM, 2B, 0", "Prices, Frame, A, 1", "BOM, Frame, A, 1"})
  void aSheetIsChosenByItsNameAndColumnsOrElseQuestioned(
      String first, String second, String tree, int warnings) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      fill(book.newWorksheet(first), "Part,Name,Cost", "A,a,5");
      fill(book.newWorksheet(second), "Part,Qty", "B,2");
    }

    assertThat(reading.tree(bytes.toByteArray())).isEqualTo(tree);
    assertThat(reading.file.warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.kind() == ReadWarning.Kind.SHEET);
  }

  private static void fill(Worksheet sheet, String... rows) {
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
  }

  @Test
  void aBillWithATotalForEachOfManySectionsIsCheckedToItsEnd() {
    String sections =
        IntStream.range(0, 10_050)
            .mapToObj(i -> " / P" + i + ",2,5 / Total cost,,10")
            .collect(Collectors.joining());
    assertThat(reading.tree("Part,Qty,Unit cost" + sections)).endsWith(" 2P10049");
    assertThat(reading.warnings).isEmpty();
  }
}
