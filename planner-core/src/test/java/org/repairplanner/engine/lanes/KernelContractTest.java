package org.repairplanner.engine.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.run.RunSettings;
import org.repairplanner.engine.run.SolverKind;
import org.repairplanner.engine.run.TierPlanner;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.planner.Internals;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.Systems;

/** Run with the vector module and without; {@code .ci/run} adds other sizes of vector. */
@Tag("kernel")
class KernelContractTest {
  /** Where vectors cannot be tested this is skipped, so that it shows in the count of tests. */
  @Test
  void theExpectedKernelRuns() {
    String expected = System.getProperty("expected.kernel");
    if (expected == null) {
      int bits = usefulVectorBits();
      assumeTrue(
          bits > 0, "this CPU has no vectors of 256 bits, so the vector kernels go untested");
      expected = "vector-" + bits;
    }
    assertThat(Planner.kernel()).isEqualTo(expected);
  }

  /** By the JVM's own flags, and not by the Vector API that the planner asks. */
  private static int usefulVectorBits() {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    int bits = Byte.SIZE * Integer.parseInt(jvm.getVMOption("MaxVectorSize").getValue());
    boolean onlyForFloats =
        System.getProperty("os.arch").matches("amd64|x86_64")
            && Integer.parseInt(jvm.getVMOption("UseAVX").getValue()) < 2;
    return bits < 256 || onlyForFloats ? 0 : bits;
  }

  @Test
  void everyKernelGivesTheScalarKernelsBits() {
    for (long seed = 0; seed < 150; seed++) {
      assertSameAsScalar(Systems.tree(seed, 4), seed);
    }
  }

  /** Long runs fill every lane and batch, and leave some over. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void soTheyDoOnLongRuns(int width) {
    for (long seed = 0; seed < 12; seed++) {
      assertSameAsScalar(Systems.alike(seed, 131 + 7 * (int) seed, width), seed);
    }
  }

  private static void assertSameAsScalar(RepairSystem system, long seed) {
    for (boolean deduce : new boolean[] {false, true}) {
      PlanTables fastest = Internals.tables(system);
      TierPlanner.plan(new RunSettings(SolverKind.AUTO, deduce, false, 1, Long.MAX_VALUE), fastest);
      Schedule schedule = fastest.schedule;
      PlanTables scalar = Internals.tables(system);
      System.arraycopy(fastest.cost, 0, scalar.cost, 0, scalar.cost.length);
      LaneBatch batch = new LaneBatch(new ScalarKernel());
      for (int run = 0; run < schedule.runWidth.length; run++) {
        if (schedule.isNarrow(run)) {
          batch.plan(scalar, run, deduce);
          for (int assembly = schedule.runStart[run];
              assembly < schedule.runStart[run + 1];
              assembly++) {
            assertThat(Internals.describe(fastest, assembly))
                .as("seed %d", seed)
                .isEqualTo(Internals.describe(scalar, assembly));
          }
        }
      }
    }
  }
}
