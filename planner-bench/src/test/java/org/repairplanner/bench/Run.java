package org.repairplanner.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** One run of the command, in this JVM. */
record Run(int status, String out, String err) {
  static final Path RELEASED = Path.of("src/test/resources/released/0.1.0");

  /** The project's real paired series, as release 0.3.0 had it. */
  static final Path TRACKING = RELEASED.resolveSibling("0.3.0/tracking.csv");

  static Run of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    int status =
        Bench.run(
            out,
            new PrintWriter(err, true),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString());
  }

  static Path fixture(String name) {
    return Path.of("src/test/resources/results", name);
  }

  Run exits(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    return this;
  }

  void failsWith(String... fragments) {
    assertThat(exits(2).err).contains(fragments).doesNotContain("Exception", "\tat ");
  }

  /** Our CSV, from rows of {@code algorithm,branching,depth,mean}, each with forks 1% apart. */
  static String ours(String cpu, String... rows) {
    StringBuilder text =
        new StringBuilder(
            "algorithm,branching,depth,mean_ms,error_ms,samples_ms,leaves,profile,threads,cpu,cores,os,jvm\n");
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      double mean = Double.parseDouble(cells[3]);
      text.append(
          String.format(
              Locale.ROOT,
              "%s,%s,%s %s %s,%.0f,uniform,1,%s,2,Linux,VM 17\n",
              row,
              mean / 40,
              mean * 0.99,
              mean,
              mean * 1.01,
              Math.pow(Double.parseDouble(cells[1]), Double.parseDouble(cells[2])),
              cpu));
    }
    return text.toString();
  }
}
