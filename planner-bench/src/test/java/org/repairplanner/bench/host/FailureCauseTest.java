package org.repairplanner.bench.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FailureCauseTest {
  @Test
  void whatWasThrownFirstIsNamedByItsRoot() {
    assertThat(
            FailureCause.in(
                """
                # VM options: -XX:+ExitOnOutOfMemoryError
                Iteration   1: <failure>

                java.io.UncheckedIOException: wrapped
                \tat a.B.run(B.java:1)
                Caused by: java.io.IOException: No space left on device
                java.lang.IllegalStateException: a later effect
                """))
        .contains("java.io.IOException: No space left on device");
    assertThat(FailureCause.in("Exception in thread \"main\" java.lang.StackOverflowError"))
        .contains("java.lang.StackOverflowError");
  }

  @Test
  void aJvmThatDoesNotStartIsQuoted() {
    String start = "Picked up JAVA_TOOL_OPTIONS: -Xss1m\n# Fork: 1 of 1\n";
    assertThat(
            FailureCause.in(
                start
                    + "Error occurred during initialization of VM\nToo small maximum heap\n<forked VM failed with exit code 1>"))
        .contains("Too small maximum heap");
    assertThat(
            FailureCause.in(
                start
                    + "Unrecognized VM option 'Fast'\nError: Could not create the Java Virtual Machine."))
        .contains("Unrecognized VM option 'Fast'");
    assertThat(FailureCause.in(start)).isEmpty();
  }
}
