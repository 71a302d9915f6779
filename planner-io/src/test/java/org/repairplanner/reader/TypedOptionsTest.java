package org.repairplanner.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.column.Field;
import org.repairplanner.planner.Component;

class TypedOptionsTest {
  private static Component part(String rows, Consumer<SystemReader> options) {
    Reading reading = new Reading();
    options.accept(reading.reader);
    return reading.part(rows);
  }

  @Test
  void durationsGiveThePeriodAndTheUnits() {
    assertThat(
            part(
                    "id,cost,failure rate / a,1,50",
                    reader ->
                        reader.period(Duration.ofDays(90)).rateUnit(Duration.ofHours(1_000_000)))
                .failureProbability())
        .isCloseTo(1 - Math.exp(-50e-6 * 90 * 24), within(1e-15));
    assertThat(
            part(
                    "id,cost,MTBF / a,1,4",
                    reader ->
                        reader.period(Duration.ofMillis(1500)).mtbfUnit(Duration.ofSeconds(3)))
                .failureProbability())
        .isCloseTo(1 - Math.exp(-1.5 / 12), within(1e-15));
  }

  @Test
  void fieldsNameOurColumns() {
    Component part =
        part(
            "id,Preis / a,2",
            reader ->
                reader
                    .column(Field.REPLACE_COST, "Preis")
                    .unit(Field.REPLACE_COST, "kEUR")
                    .defaultShare(Field.INSPECT_COST, 0.07)
                    .defaultValue(Field.REPAIR_COST, 1.234)
                    .defaultMtbf(Duration.ofDays(3650))
                    .period("1y"));
    assertThat(part.replaceCost()).hasValue(2000);
    assertThat(part.inspectCost()).hasValueCloseTo(140.0, within(1e-12));
    assertThat(part.repairCost()).hasValue(1.234);
    assertThat(part.failureProbability()).isCloseTo(1 - Math.exp(-0.1), within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1.25e-7, 0.001, 1})
  void aDefaultKeepsEveryDigit(double value) {
    Component part =
        part(
            "id,name / a,A",
            reader ->
                reader
                    .defaultValue(Field.FAILURE_PROBABILITY, value)
                    .defaultValue(Field.REPLACE_COST, 1e30 * value));
    assertThat(part.failureProbability()).isEqualTo(value);
    assertThat(part.replaceCost()).hasValue(1e30 * value);
  }

  @Test
  void badSettingsAreRefusedAtOnce() {
    SystemReader reader = new SystemReader();
    List<Runnable> settings =
        List.of(
            () -> reader.period(Duration.ZERO),
            () -> reader.rateUnit(Duration.ofHours(-1)),
            () -> reader.defaultValue(Field.REPAIR_COST, Double.NaN),
            () -> reader.defaultShare(Field.INSPECT_COST, -0.1),
            () -> reader.defaultShare(Field.MTBF, 0.1),
            () -> reader.unit(Field.NAME, "kEUR"));
    settings.forEach(setting -> assertThatIllegalArgumentException().isThrownBy(setting::run));
  }
}
