package org.repairplanner.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputExceptionTest {
  private static InputException failure(Runnable reading) {
    return catchThrowableOfType(InputException.class, reading::run);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,Unit Cost,probability / a,1,0.1 / b,dear,0.1 / c,1,2 | 3 | 2 | Unit Cost
          A title / id,cost,probability / a,1,7 | 3 | 3 | probability
          id,cost,probability,Qty / a,1,0.1,-2 | 2 | 4 | Qty
          id,parent,cost,probability / a,,1, / b,a,1,0.1 / c,x,1,0.1 | 4 | 2 | parent
          id,parent,cost,probability / a,,1, / b,a,1,0.1 / b,a,1,0.1 | 4 | 1 | id
          Part,Lvl,cost,probability / a,0,1, / b,2,1,0.1 | 3 | 2 | Lvl
          id,parent,cost,probability,sealed / a,,1,,maybe / b,a,1,0.1, | 2 | 5 | sealed
          """)
  void aBadCellHasItsLineAndColumn(String rows, long line, int column, String header) {
    InputException e = failure(() -> new Reading().system(rows));
    assertThat(e).hasMessageStartingWith("in:" + line + ": ");
    assertThat(e.file()).isEqualTo("in");
    assertThat(e.line()).hasValue(line);
    assertThat(e.column()).hasValue(column);
    assertThat(e.header()).hasValue(header);
  }

  @Test
  void aBadRowHasNoColumnAndABadFileNoLine() {
    InputException row = failure(() -> new Reading().system("id,cost,probability / a,1,"));
    assertThat(row.line()).hasValue(2);
    assertThat(row.column()).isEmpty();
    assertThat(row.header()).isEmpty();

    InputException file = failure(() -> new SystemReader().read(Path.of("no: such.csv")));
    assertThat(file.file()).isEqualTo("no: such.csv");
    assertThat(file.line()).isEmpty();
  }

  @Test
  void theFileIsTheOneWithTheFault(@TempDir Path folder) throws IOException {
    Path parts = Files.writeString(folder.resolve("parts.csv"), "Part No.,MTBF (h)\na,soon\n");
    Reading reading = new Reading();
    reading.reader.parts(parts).period("1y");
    InputException e = failure(() -> reading.system("Part No.,cost / a,1"));
    assertThat(e.file()).isEqualTo(parts.toString());
    assertThat(e.header()).hasValue("MTBF (h)");
  }
}
