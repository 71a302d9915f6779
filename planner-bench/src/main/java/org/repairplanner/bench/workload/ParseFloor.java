package org.repairplanner.bench.workload;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What no reader can beat with these libraries: it cuts a generated file into cells, and parses
 * each number.
 */
final class ParseFloor extends AbstractBaseCsvCallbackHandler<ParseFloor> {
  /** After the id and the parent. */
  private static final int FIRST_NUMBER = 2;

  private double sum;

  private ParseFloor() {}

  static double sumOfNumbers(Path file) throws IOException {
    ParseFloor floor = new ParseFloor();
    try (CsvReader<ParseFloor> rows = CsvReader.builder().build(floor, file)) {
      rows.forEach(row -> {});
    }
    return floor.sum;
  }

  @Override
  protected void handleField(int index, char[] buffer, int from, int length, boolean quoted) {
    if (index >= FIRST_NUMBER && length > 0 && getStartingLineNumber() > 1) {
      sum += NumberInput.parseDouble(buffer, from, length, true);
    }
  }

  @Override
  protected ParseFloor buildRecord() {
    return this;
  }
}
