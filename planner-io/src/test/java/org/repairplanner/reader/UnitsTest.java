package org.repairplanner.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;

/** A header's unit is understood as a whole, or refused. */
class UnitsTest {
  private final Reading reading = new Reading();

  private double value(String ours, String header, String cell, boolean mapped) {
    if (mapped) {
      reading.reader.column(ours, header);
    }
    reading.reader.period("1000h").defaultValue("replace_cost", "1");
    boolean cost = ours.endsWith("cost");
    Component part =
        reading.part(
            "id;"
                + header
                + (cost ? ";failure_probability" : "")
                + " / a;"
                + cell
                + (cost ? ";0.5" : ""));
    return cost ? part.replaceCost().orElseThrow() : part.failureProbability();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Failure Rate (x10^-6/h)=5",
        "Failure rate (1e-6/h)=5",
        "FAILURE RATE (X10^-6/H)=5",
        "Failure rate (X 1E-6/HR)=5",
        "Failure rate (E-6/hr)=5",
        "Failure rate [10⁻⁹/h]=5000",
        "λ (×10⁻⁶ h⁻¹)=5",
        "Failure rate (10-6/h)=5",
        "Failure rate per 10^6 hours=5",
        "Failure rate (/Mh)=5",
        "Failures per 1,000,000 operating hours=5",
        "Failure rate (per 10E6 h)=5",
        "Failure rate (ppm/h)=5",
        "Failure rate (%/1000 h)=0.5",
        "Failure rate (1/kh)=0.005",
        "failure_rate_per_10_6_h=5",
        "Predicted hazard rate (FIT)=5000",
        "Failure rate (FPMH, failures/10^6 h)=5",
        "Failure rate (per 100 years)=4.38",
        "Annual failure rate (%)=4.38",
        "Failure rate x 10**-6 (per hour)=5",
        "Failure rate (h-1)=5e-6",
        "Failure rate (per billion hours)=5000",
        "Failure rate (10^−6/h)=5",
        "MTBF (kh)=200",
        "MTBF (10^6 h)=0.2",
        "MTBF (x1000 hours)=200",
        "MTTF in thousands of hours=200",
        "Demonstrated MTBF [Mh]=0.2",
        "MTBF (hours/failure)=2e5"
      })
  void everyWayToWriteOneRate(String column) {
    String[] sides = column.split("=", -1);
    for (boolean mapped : new boolean[] {false, true}) {
      assertThat(value(column.contains("MT") ? "mtbf" : "failure_rate", sides[0], sides[1], mapped))
          .isCloseTo(-Math.expm1(-0.005), withinPercentage(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cost (k$)=2.5",
        "Cost [kEUR]=2.5",
        "Price (TEUR)=2.5",
        "Preis (T€)=2.5",
        "Preis in T€=2.5",
        "Cost ($000)=2.5",
        "Cost ($M)=0.0025",
        "Cost in thousands=2.5",
        "Unit cost (x1000 USD)=2.5",
        "Cost (cents)=250000",
        "Price per 100=250000",
        "Price (USD, excl. VAT)=2500",
        "Cost (2024 EUR)=2500",
        "Purchase price=2500",
        "Cost=$2.5k",
        "Cost (KRW)=2500",
        "Plant A cost=2500"
      })
  void everyWayToWriteOneCost(String column) {
    String[] sides = column.split("=", -1);
    for (boolean mapped : new boolean[] {false, true}) {
      assertThat(value("replace_cost", sides[0], sides[1], mapped)).isEqualTo(2500);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Probability (ppm)=2000",
        "Probability (‰)=2",
        "Probability (x10^-3)=2",
        "Probability (0-1)=0.002",
        "Failure probability [%]=0.2",
        "Probability (per 1000)=2"
      })
  void everyWayToWriteOneProbability(String column) {
    String[] sides = column.split("=", -1);
    assertThat(value("failure_probability", sides[0], sides[1], false)).isEqualTo(0.002);
  }

  @Test
  void aChanceInSomeTimeIsStretchedToThePeriod() {
    assertThat(value("failure_probability", "Probability (per 500 h)", "0.1", false))
        .isCloseTo(0.19, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "failure_rate=Rate (x10^6/h)",
        "failure_rate=Rate (per 10^-6 h)",
        "failure_rate=Rate (per 106 h)",
        "failure_rate=Rate (per 1000 cycles)",
        "failure_rate=Rate (FIT per year)",
        "failure_rate=Rate (foo/h)",
        "failure_rate=Rate (log10 per hour)",
        "mtbf=MTBF (km)",
        "mtbf=Life cycles",
        "mtbf=MTBF (flight hours)",
        "replace_cost=Cost (lakh INR)",
        "replace_cost=Cost per hour",
        "replace_cost=Price (2)",
        "replace_cost=Cost ($/kg)",
        "failure_probability=Odds (1 in N)"
      })
  void aPartThatIsNotUnderstoodIsAnErrorUntilTheUnitIsGiven(String ours, String header) {
    reading.reader.rateUnit("per-hour").mtbfUnit("hours");
    assertThatThrownBy(() -> value(ours, header, "0.5", true))
        .hasMessageContainingAll("in:2: ", "unknown unit", "--unit " + ours);
    reading.reader.unit(ours, ours.equals("mtbf") ? "h" : ours.equals("failure_rate") ? "fit" : "");
    assertThat(value(ours, header, "0.5", true)).isPositive();
  }

  @Test
  void aScaleInTheHeaderGoesWithATimeFromTheOption() {
    reading.reader.rateUnit("per-hour");
    assertThat(value("failure_rate", "Failure rate (x10^-6)", "5", false))
        .isCloseTo(-Math.expm1(-0.005), withinPercentage(1e-10));
    reading.reader.rateUnit("fit");
    assertThatThrownBy(() -> value("failure_rate", "Failure rate (x10^-6)", "5", false))
        .hasMessageContaining("two different scales");
  }

  @Test
  void aCostMayBeTheSumOfColumnsInTheirOwnUnits() {
    String rows = "id,Material (k$),Labour cost,Overhead,probability / a,1.5,200,,0.1";
    reading.reader.column("replace_cost", "Material+Labour cost+Overhead");
    assertThat(reading.part(rows).replaceCost()).hasValue(1700);
    assertThatThrownBy(
            () -> reading.part(rows.replace("Overhead", "Overhead (EUR)").replace("200,", "200,5")))
        .hasMessageContaining("another currency");
  }

  @Test
  void defaultsFillOnlyBlanks() {
    reading
        .reader
        .period("1y")
        .defaultValue("inspect_cost", "10%")
        .defaultValue("mtbf", "2 years")
        .defaultValue("replace_cost", "50");
    RepairSystem system =
        reading.system("Level,Part,Cost,Test cost / 0,R,, / 1,A,, / 2,B,, / 2,C,200, / 2,D,200,7");
    assertThat(
            Stream.of("A", "B", "C", "D")
                .map(id -> system.find(id).orElseThrow().inspectCost().orElse(-1)))
        .containsExactly(-1.0, 5.0, 20.0, 7.0);
    assertThat(system.find("B").orElseThrow().failureProbability())
        .isCloseTo(1 - Math.exp(-0.5), within(1e-15));
    reading.reader.defaultValue("inspect_cost", "cheap");
    assertThatThrownBy(() -> reading.system("id,cost / a,1"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'cheap'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "replace_cost=Cost=10 to 100",
        "replace_cost=Cost=5 labour",
        "replace_cost=Cost=5/h",
        "mtbf=MTBF (h)=10 to 100 h",
        "failure_probability=Probability=1 in 1000"
      })
  void aCellWithMoreThanANumberAndItsUnitIsAnError(String ours, String header, String cell) {
    assertThatThrownBy(() -> value(ours, header, cell, false))
        .hasMessageContaining("in:2: '" + cell + "'");
  }
}
