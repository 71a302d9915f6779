package org.repairplanner.bench.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JvmFlagsTest {
  @Test
  void everyVariableThatAJvmReadsIsRecorded() {
    Map<String, String> environment =
        Map.of(
            "JAVA_TOOL_OPTIONS", " -XX:UseAVX=2  -Dname='a b'",
            "JDK_JAVA_OPTIONS", "-Xss1m",
            "_JAVA_OPTIONS", "-Xint",
            "MAVEN_OPTS", "-Xmx1g");
    assertThat(JvmFlags.describe(environment, List.of("-Dname=a b", "-Xint", "-ea")))
        .isEqualTo("[-XX:UseAVX=2 -Dname=a b -Xss1m -Xint -ea]");
    assertThat(JvmFlags.describe(Map.of(), List.of())).isEqualTo("[]");
  }

  @Test
  void aPasswordIsNot() {
    assertThat(
            JvmFlags.describe(
                Map.of("JAVA_TOOL_OPTIONS", "-Dhttp.proxyPassword=\"open sesame\""), List.of()))
        .isEqualTo("[-Dhttp.proxyPassword=***]");
  }
}
