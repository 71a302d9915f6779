package org.repairplanner.writer.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVPrinter;
import org.repairplanner.analysis.Analysis;
import org.repairplanner.analysis.Estimate;
import org.repairplanner.analysis.Sampled;
import org.repairplanner.analysis.Sensitivity;
import org.repairplanner.analysis.Spending;
import org.repairplanner.analysis.Uncertainty;
import org.repairplanner.fact.Evidence;
import org.repairplanner.format.SafeText;
import org.repairplanner.format.Wording;
import org.repairplanner.planner.Plan;

/** An analysis as one table. The first column says what a row is, and so which others it fills. */
final class AnalysisCsv {
  private enum Heading {
    SECTION,
    ID,
    NAME,
    FIELD,
    VALUE,
    INSPECTIONS,
    REPLACEMENTS,
    REPAIRS,
    RETESTS,
    COST,
    LOW_VALUE,
    LOW_COST,
    LOW_REGRET,
    HIGH_VALUE,
    HIGH_COST,
    HIGH_REGRET,
    PROVEN
  }

  private static final Heading[] HEADINGS = Heading.values();

  private final Findings findings;
  private final CSVPrinter csv;
  private final Map<Heading, String> row = new EnumMap<>(Heading.class);

  private AnalysisCsv(Findings findings, Writer out) throws IOException {
    this.findings = findings;
    csv =
        SafeText.csvPrinter(
            out, Arrays.stream(HEADINGS).map(Wording::lower).toArray(String[]::new));
  }

  static void write(Findings findings, Writer out) throws IOException {
    AnalysisCsv table = new AnalysisCsv(findings, out);
    table.writeSummary(findings.plan());
    for (Spending spent : findings.analysis().spending()) {
      table.writeSpending(spent);
    }
    for (Estimate estimate : findings.analysis().estimates()) {
      table.writeEstimate(estimate);
    }
    table.writeUncertainty(findings.analysis());
    if (findings.breakdowns().isPresent()) {
      table.printAll("breakdowns", Findings.named(findings.breakdowns().get()));
    }
    table.csv.flush();
  }

  private void writeSummary(Plan plan) throws IOException {
    row.put(Heading.PROVEN, Boolean.toString(plan.isOptimal()));
    print("summary", "expected_cost_given_fault", findings.cost());
    printAll("summary", findings.settings());
    if (plan.system().hasJustFailed()) {
      print("summary", "just_failed", true);
    }
    if (plan.system().confirmAbove().isPresent()) {
      print("summary", "confirm_above", plan.system().confirmAbove().getAsDouble());
    }
    for (Evidence piece : plan.system().evidence()) {
      if (piece.kind().namesSymptom()) {
        row.put(Heading.ID, SafeText.inert(piece.id()));
      } else {
        name(piece.id());
      }
      print("evidence", Wording.lower(piece.kind()), "");
    }
  }

  private void writeSpending(Spending spent) throws IOException {
    name(spent.id());
    put(Heading.INSPECTIONS, spent.inspections());
    put(Heading.REPLACEMENTS, spent.replacements());
    put(Heading.REPAIRS, spent.repairs());
    put(Heading.RETESTS, spent.retests());
    put(Heading.COST, spent.cost());
    print("component", "", "");
  }

  private void writeEstimate(Estimate estimate) throws IOException {
    name(estimate.id());
    if (estimate.low().isPresent()) {
      Sensitivity low = estimate.low().get();
      Sensitivity high = estimate.high().orElseThrow();
      put(Heading.LOW_VALUE, low.value());
      put(Heading.LOW_COST, low.cost());
      put(Heading.LOW_REGRET, low.regret());
      put(Heading.HIGH_VALUE, high.value());
      put(Heading.HIGH_COST, high.cost());
      put(Heading.HIGH_REGRET, high.regret());
      row.put(Heading.PROVEN, Boolean.toString(low.proven() && high.proven()));
    }
    print(
        estimate.low().isPresent() ? "estimate" : "left_out",
        estimate.attribute().toString(),
        estimate.value());
  }

  private void writeUncertainty(Analysis analysis) throws IOException {
    Optional<Uncertainty> draws = analysis.uncertainty();
    printAll("uncertainty", findings.sampling());
    if (draws.isEmpty()) {
      return;
    }
    for (Map.Entry<String, Sampled> figure : Findings.named(draws.get())) {
      put(Heading.LOW_VALUE, figure.getValue().low());
      put(Heading.HIGH_VALUE, figure.getValue().high());
      print("uncertainty", figure.getKey(), figure.getValue().value());
    }
    for (double cost : draws.get().costs()) {
      put(Heading.COST, cost);
      print("draw", "", "");
    }
  }

  private void printAll(String section, Map<String, Object> figures) throws IOException {
    for (Map.Entry<String, Object> figure : figures.entrySet()) {
      print(section, figure.getKey(), figure.getValue());
    }
  }

  private void name(String id) {
    row.put(Heading.ID, SafeText.inert(id));
    row.put(Heading.NAME, SafeText.inert(findings.component(id).name()));
  }

  private void put(Heading heading, double value) {
    row.put(heading, Double.isFinite(value) ? SafeText.exact(value) : "");
  }

  /** Ends the row, with what has been put in it. */
  private void print(String section, String field, Object value) throws IOException {
    row.put(Heading.SECTION, section);
    row.put(Heading.FIELD, field);
    row.put(
        Heading.VALUE, value instanceof Double number ? SafeText.exact(number) : value.toString());
    for (Heading heading : HEADINGS) {
      csv.print(row.getOrDefault(heading, ""));
    }
    csv.println();
    row.clear();
  }
}
