package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenGoalTest {
  @Test
  void mavenPropertiesBecomeOptions() {
    Properties properties = new Properties();
    properties.putAll(
        Map.of("jmh.quick", "true", "jmh.args", "-f 2", "jmh.ignoreLock", "true", "other", "x"));
    properties.put("jmh.executor", "FJP");
    assertThat(MavenGoal.arguments(properties))
        .containsExactly("run", "--args=-f 2", "--quick=true");
    Run.of("run", "--suite=fast").failsWith("no suite 'fast'", "table1");
  }

  @Test
  void aPlannerFromOutsideTheCheckoutIsRefused(@TempDir Path otherCheckout) {
    assertThatThrownBy(() -> MavenGoal.checkIsMeasured(otherCheckout))
        .hasMessageContaining("and not the working tree; run mvn -pl planner-bench jmh:run");
  }
}
