package org.repairplanner.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeftOutRowsTest {
  private final Reading reading = new Reading();

  LeftOutRowsTest() {
    reading.reader.asOf(LocalDate.of(2024, 3, 10));
  }

  /** With a second known column, which a header needs. */
  private static String counted(String rows) {
    String delimiter = rows.contains(";") ? ";" : ",";
    return rows.contains("Qty")
        ? rows
        : "Qty" + delimiter + rows.replace(" / ", " / 1" + delimiter);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Part,Zustand / A,in Betrieb / X,stillgelegt / B,",
        "Part,Asset state / A,10 - Operating / X,90 - Scrapped / B,To be retired",
        "Part,Deletion flag / A, / X,X / B,",
        "Part,Installed / A,Y / X,N / B,Y",
        "Part,Name,Sourcing / A,pump,Main / X,pump,2nd source / B,fan,Main",
        "Part,Qty,Maker,MPN / A,1,u,1 / ,,v,2 / B,1,u,3 / ,,w,4",
        "Part,Valid to / A,9999-12-31 / X,2024-03-09 / B,2024-03-10",
        "Part;Gültig ab;Gültig bis / A;01.04.2019;00.00.0000 / X;01.01.2001;09.03.2024 / B;10.03.2024;",
        "Part,Effective out / A,1/1/1900 / X,31-Aug-16 / B,\"Mar 11, 2024\"",
        "Part,Effectivity date / A,20200101 / X,20240311 / B,45361"
      })
  void whatIsSurelyNotThereIsLeftOutWithANote(String rows) {
    assertThat(reading.tree(counted(rows))).isEqualTo("A B");
    assertThat(reading.notes).anyMatch(note -> note.contains("left out"));
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Part,Status / A,Released / X,Obsolete / B,Released|A B|Status",
        "Part,Active / A,yes / X,no / B,yes|A B|Active",
        "Part,Remark / A, / X,retired / B,|A B|Remark",
        "Part,Manufacturer / A,u / A,v / B,u|A B|Manufacturer",
        "Part,End date / A, / X,02/04/2024 / B,|A X B|End date",
        "Part,End date / A,2001-01-01 / B,2002-01-01|A B|End date",
        "Part,Alt group / A,G1 / X,G1 / B,|A X B|Alt group",
        "Part,Variant / A,230 V / X,400 V / B,|A X B|Variant",
        "Part,Anteil / A,60 / X,40 / B,100|A X B|Anteil",
        "Find no,Part,Name / 1,A,Fan 80 / 1,X,Fan 92 / 2,B,Fan|A X B|Find no"
      })
  void whatMayNotBeThereIsAWarningThatNamesTheColumn(String rows, String tree, String column) {
    assertThat(reading.tree(counted(rows))).isEqualTo(tree);
    assertThat(reading.warnings).singleElement().asString().contains("'" + column + "'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Part,Lifecycle status / A,Active / B,Obsolete",
        "Part,Warranty end date,Install date / A,2001-01-01,2000-01-01 / B,,2000-01-01",
        "Part,Substitutes allowed,Alternate supplier / A,Y,u / B,Y,u",
        "Part,Circuit,Weight / A,Primary,70 / B,Secondary,30",
        "Part,Status / A,Operating / B,Under repair"
      })
  void otherColumnsOfTheKindLeaveNothingOut(String rows) {
    assertThat(reading.tree(counted(rows))).isEqualTo("A B");
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void theUsersWordComesFirstAndEndsTheWarning() {
    reading.reader.keep("status=obsolete").drop("Site!=north").keep("Part=Z");
    assertThat(
            reading.tree(
                "Level,Part,Qty,Status,Site / 1,A,1,Obsolete,North / 1,X,1,,South / 2,Y,1,,North / 1,Z,0,,"))
        .isEqualTo("A Z");
    assertThat(reading.warnings).isEmpty();
    assertThatThrownBy(() -> reading.tree(counted("Part,Status / A,")))
        .hasMessageContaining("--drop Site!=north names no column");
    assertThatThrownBy(() -> reading.reader.drop("Site")).hasMessageContaining("COLUMN=VALUE");
  }

  @Test
  void todayIsNamedWheneverItIsUsed() {
    Reading today = new Reading();
    assertThat(
            today.tree(
                counted(
                    "Part,From date,To date / A,,2999-01-01 / X,2998-01-01, / Y,,2001-01-01 / B,,")))
        .isEqualTo("A B");
    assertThat(today.notes).anyMatch(note -> note.matches(".*as of today, 2\\d{3}-.*--as-of.*"));
    assertThat(today.warnings).singleElement().asString().contains("starts after", "'X'");
  }

  @Test
  void checkListsEveryRowAndWhy() throws IOException {
    String rows =
        "Level,Part,Qty,Status\n1,A,1,\n1,X,1,Retired\n2,Y,1,\n1,K,1,\n2,Z,0,\nPage 1,,,\nTotal,,4,\n";
    StringWriter text = new StringWriter();
    reading.reader.check(new ByteArrayInputStream(rows.getBytes(UTF_8)), "in").writeText(text);
    assertThat(text.toString())
        .contains(
            """
            Left out:
              line 3: 'X' is a retired item: 'Status' is 'Retired'
              line 4: 'Y' is a row in an assembly that is not there
              line 5: 'K' is an assembly with nothing left in it
              line 6: 'Z' is a row with a quantity of 0
              line 7: 'Page 1' is a caption, total or footer
              line 8: 'Total' is a total
            """);
  }
}
