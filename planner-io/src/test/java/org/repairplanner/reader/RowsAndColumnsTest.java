package org.repairplanner.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;

class RowsAndColumnsTest {
  private final Reading reading = new Reading();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Comp. Qty (CUn)",
        "Required quantity",
        "QTY/ASSY",
        "Qty. per unit",
        "Quantity [pcs]",
        "BOMQTY",
        "Menge",
        "数量"
      })
  void aQuantityIsKnownByItsWords(String header) {
    assertThat(reading.tree("Part," + header + " / A,3")).isEqualTo("3A");
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Total qty, 3, a quantity",
    "Level 2, 3, a level",
    "Structure level, high, a level",
    "Item ref, 3, an id",
    "Labour cost, 3, part of a cost"
  })
  void anIgnoredColumnThatCouldMatterIsAWarningUnlessTheUserRulesItOut(
      String header, String cell, String resembles) {
    String rows = "Part,Cost," + header + " / A,1," + cell;
    assertThat(reading.tree(rows)).isEqualTo("A");
    assertThat(reading.warnings)
        .singleElement()
        .asString()
        .contains("'" + header + "' looks like " + resembles);
    reading.reader.strict(true);
    assertThatThrownBy(() -> reading.tree(rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--strict");
    reading.reader.ignore(header);
    assertThat(reading.tree(rows)).isEqualTo("A");
  }

  @Test
  void otherColumnsAreOnlyANote() {
    assertThat(
            reading.tree(
                "Part,Qty,Qty on hand,Revision level,Supplier part no,Cost centre / A,2,90,3,Z1,4711"))
        .isEqualTo("2A");
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Level,Part,Qty / Mechanical parts,, / 1,A,1 / ,Electrical, / 1,B,1 / ,Subtotal,2 / Page 1 of 1,,",
        "Part,Qty,Name / Section: drive,, / A,1,a / Subtotal,1, / B,1,b / Printed by,J. Doe,2026-01-01 / 2 rows,,",
        "Item,Part,Qty / 1.1,A,1 / Spares,, / 1.2,B,1",
        "Part,Qty / A,1 / X,0 / Y,REF / B,1",
        "Level,Part,Qty / 1,A,1 / 1,X,0 / 2,Y,4 / 1,B,1",
        "Part,Value,Qty / A,1k,1 / X,DNP,1 / Y,do not fit,1 / B,2k,1",
        "Part,Fitted / A,yes / X,no / B,",
        "Part,Do not populate / A, / X,x / B,no"
      })
  void whatIsNoPartIsLeftOutWithANote(String rows) {
    assertThat(reading.tree(rows).replaceFirst("^1\\((.*)\\)$", "$1")).isEqualTo("A B");
    assertThat(reading.notes).anyMatch(note -> note.contains("left out"));
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"SQF", "m²", "sq. ft", "CBM", "LBR", "cu yd", "fl oz", "кг"})
  void aMeasureIsBulk(String unit) {
    assertThat(reading.tree("Part,Qty,UoM / A,12," + unit)).isEqualTo("A");
    assertThat(reading.tree("Part,Qty (" + unit + ") / A,12")).isEqualTo("A");
  }

  @Test
  void anUnknownUnitIsAWarning() {
    assertThat(reading.tree("Part,Qty,UoM / A,12,DRM")).isEqualTo("12A");
    assertThat(reading.warnings).singleElement().asString().contains("'12 DRM'");
  }

  @Test
  void extendedQuantitiesAreDividedAtEveryLevel() {
    reading.reader.extendedQuantities(true);
    assertThat(reading.tree("Level,Part,Qty / 1,A,2 / 2,B,6 / 3,C,24 / 2,D,2"))
        .isEqualTo("2A(3B(4C) D)");
    assertThatThrownBy(() -> reading.tree("Level,Part,Qty / 1,A,2 / 2,B,5"))
        .hasMessageContaining("in:3: 'B' has a quantity that is no multiple");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Part,Failure mode,Failure rate / V,leaks,0.07 / V,sticks,0.03",
        "Part,Failure mode,Mode %,Failure rate / V,leaks,70,0.1 / V,sticks,30,0.1",
        "Part,Failure mode,Failure rate / V,leaks,0.07 /  v ,sticks,0.03",
        "Part,Mode ratio,Failure rate / V,0.7,0.1 / V,0.3,0.1",
        "Part,Failure mode,Alpha,Failure rate / V,leaks,0.7,0.1 / ,sticks,0.3,",
        "Part,Failure mode,Mode ratio,Failure rate / V,leaks,0.7,0.07 / V,sticks,0.3,0.03",
        "Part,Failure mode,Mode ratio,Mode failure rate / V,leaks,0.5,0.05 / V,sticks,0.5,0.05",
        "ID,Part number,Potential failure mode,MTBF (years) / 1,V,leaks,20 / 2,V,sticks,20"
      })
  void failureModesAreOnePart(String rows) {
    reading.reader.period("1y").rateUnit("per-year").defaultValue("replace_cost", "1");
    RepairSystem system = reading.system(rows);
    assertThat(system.size()).isEqualTo(2);
    assertThat(system.root().failureProbability()).isCloseTo(1 - Math.exp(-0.1), within(1e-14));
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void aPartWithModesMayBeUsedTwice() {
    assertThat(
            reading.tree(
                "Level,Part,Failure mode / 0,R, / 1,F, / 2,V,leaks / 2,V,sticks / 1,V,leaks / 1,V,sticks"))
        .isEqualTo("R(F(V) V#2)");
  }

  @Test
  void modesInATableOfPartsAreJoinedToo() throws IOException {
    reading.reader.parts(
        Files.writeString(
            folder.resolve("p"),
            "Part,Failure mode,Cost,Probability\nV,leaks,10,0.5\nV,sticks,30,0.5\n"));
    Component part = reading.part("Part,Qty / V,1");
    assertThat(part.failureProbability()).isCloseTo(0.75, within(1e-15));
    assertThat(part.replaceCost().orElseThrow()).isCloseTo(20, within(1e-12));
    assertThat(reading.warnings).singleElement().asString().contains("differ in replace_cost");
  }

  @Test
  void tablesAreNotJoinedOnLineNumbersThatPairOtherParts() throws IOException {
    reading.reader.parts(
        Files.writeString(
            folder.resolve("p"), "Item,Name,Cost,Probability\n1,Hub,90,0.1\n2,Belt,30,0.1\n"));
    assertThatThrownBy(() -> reading.system("Item,Name,Qty / 1,Belt,1 / 2,Hub,1"))
        .hasMessageContaining("in:2: item 1 is 'Belt' here and 'Hub'");
    reading.system("Item,Qty / 1,1 / 2,1");
    assertThat(reading.warnings).singleElement().asString().contains("line numbers");
  }

  @ParameterizedTest
  @CsvSource({
    "RT-610, rt 610, 1",
    "AB-007, AB7, 1",
    "0042, 42.0, 1",
    "1.10, 1.1, 1",
    "12E3, 12000, 1",
    "7312345678901, 7.31E+12, 1",
    "7.3E+12, 7312345678901, 1",
    "7312345678901, 7312345678902, 0",
    "7412345678901, 7.3E+12, 0",
    "RT-610, RT-601, 0",
    "A10, A1, 0"
  })
  void aRowThatMatchesNothingIsAWarningIfANearTwinLacksItsData(
      String inBill, String inTable, int warnings) throws IOException {
    reading.reader.parts(
        Files.writeString(folder.resolve("p"), "Part,Test cost\n" + inTable + ",2\n1E+20,2\n"));
    reading.tree("Part,Qty,Test cost / " + inBill + ",1,5");
    assertThat(reading.warnings).isEmpty();
    reading.tree("Part,Qty / " + inBill + ",1");
    assertThat(reading.warnings)
        .hasSize(warnings)
        .allMatch(text -> text.contains(inTable) && text.contains(inBill));
  }

  @Test
  void aGuessedColumnDoesNotOverrideTheTableOfParts() throws IOException {
    reading.reader.parts(
        Files.writeString(folder.resolve("p"), "Part,Cost,Probability\nA,90,0.1\n"));
    assertThat(reading.part("Part,Qty,Purchase price / A,1,40").replaceCost()).hasValue(90);
  }

  @Test
  void allBadRowsAreListedAtOnce() {
    assertThatThrownBy(
            () ->
                reading.system(
                    "Part,Cost,Probability,Qty / A,x,0.1,1 / B,1,2,1 / C,1,0.1,1,9 / D,1,0.1,-1 / E,1,,1 / F,1,0.1,1"))
        .message()
        .matches(
            "(?s)in:2: 'x'.*in:3: '2'.*in:4: the row has 5.*in:5: '-1'.*in:6: 'E' has no failure[^\n]*");
    assertThatThrownBy(() -> reading.system("Part,Cost,Probability" + " / A,x,0.1".repeat(100_000)))
        .hasMessageEndingWith("There may be more.");
  }

  @Test
  void thePartNumberJoinsTheTablesWhateverNamesTheRows() throws IOException {
    reading
        .reader
        .column("id", "Tag")
        .parts(Files.writeString(folder.resolve("p"), "Part,Cost,Probability\nA,90,0.1\n"));
    assertThat(reading.part("Tag,Part / P-101,A").replaceCost()).hasValue(90);
  }
}
