package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FullDiskTest {
  @ParameterizedTest
  @CsvSource({"No space left on device, 2", "Broken pipe, 0"})
  void lostOutputIsAFailureUnlessItsReaderLeft(String cause, int status) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    String file = Run.RELEASED.resolve("threads.csv").toString();
    for (String[] command : new String[][] {{"--help"}, {"compare", file, file}}) {
      StringWriter err = new StringWriter();
      assertThat(Bench.run(full, new PrintWriter(err), command)).isEqualTo(status);
      assertThat(err.toString().contains("cannot be written: " + cause)).isEqualTo(status == 2);
    }
  }
}
