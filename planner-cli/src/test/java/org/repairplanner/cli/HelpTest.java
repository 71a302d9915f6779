package org.repairplanner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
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
    for (String command :
        List.of("--help", "plan --help", "--version", "plan ../examples/lamp.csv")) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      assertThat(RepairPlan.run(InputStream.nullInputStream(), full, err, command.split(" ", -1)))
          .as(command)
          .isEqualTo(status);
      assertThat(err.toString(UTF_8))
          .isEqualTo(
              status == 0
                  ? ""
                  : "repair-plan: standard output: cannot be written: " + cause + "\n");
    }
  }
}
