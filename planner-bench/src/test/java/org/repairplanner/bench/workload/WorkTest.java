package org.repairplanner.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.writer.PlanFormat;
import org.repairplanner.writer.PlanReport;

/** What {@code ab} and {@code track} time must be right. */
class WorkTest {
  private static Work work(String cell) {
    return Work.of(Cell.parse(cell), Pool.systems(Cell.parse(cell)));
  }

  @Test
  void theExportIsReadAsTheSystemThatItWasMadeFrom() {
    RepairSystem made = BillOfMaterials.generate(1);
    Work work = work("read-export/bom/66/8");
    assertThat(work.timed().applyAsDouble(1)).isEqualTo(made.size());
    Plan plan = work.plan().apply(1);
    assertThat(plan.system().root().name()).contains("Bearing 0");
    assertThat(plan.expectedCostGivenFault())
        .as("with costs rounded to cents")
        .isCloseTo(Planner.create().plan(made).expectedCostGivenFault(), withinPercentage(0.01));
  }

  @Test
  void theWholePlanIsWrittenEachTime() throws IOException {
    StringWriter json = new StringWriter();
    PlanFormat.JSON.write(PlanReport.of(Planner.create().plan(BillOfMaterials.generate(1))), json);
    Work work = work("write/bom/66/8");
    assertThat(work.timed().applyAsDouble(0)).isPositive();
    assertThat(work.timed().applyAsDouble(1)).isEqualTo(json.toString().length());
  }

  @Test
  void reachPlansInsideSubassemblies() {
    RepairSystem system = Pool.generator(Cell.parse("auto/scaled/5/3")).apply(2);
    assertThat(work("reach/scaled/5/3").timed().applyAsDouble(2))
        .isEqualTo(Planner.create().withReachInside(true).plan(system).expectedCostGivenFault())
        .isLessThan(work("auto/scaled/5/3").timed().applyAsDouble(2));
  }

  @Test
  void aChangeIsTheSameWhetherItIsTimedOrChecked() {
    String cell = "change/scaled/10/2";
    assertThat(work(cell).timed().applyAsDouble(0))
        .isEqualTo(work(cell).plan().apply(0).expectedCostGivenFault())
        .isNotEqualTo(work("auto/scaled/10/2").timed().applyAsDouble(0));
  }
}
