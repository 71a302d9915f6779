package org.repairplanner.writer.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import org.repairplanner.analysis.Analysis;
import org.repairplanner.analysis.Estimate;
import org.repairplanner.analysis.Sampled;
import org.repairplanner.analysis.Sensitivity;
import org.repairplanner.analysis.Spending;
import org.repairplanner.analysis.Uncertainty;
import org.repairplanner.format.JsonText;
import org.repairplanner.planner.Plan;

/** Format 1 of an analysis as JSON, with each component and each estimate on a line of its own. */
final class AnalysisJson {
  private AnalysisJson() {}

  static void write(Findings findings, Writer out) throws IOException {
    Plan plan = findings.plan();
    Analysis analysis = findings.analysis();
    try (JsonGenerator json = JsonText.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("format", 1);
      json.writeNumberField("expected_cost_given_fault", plan.expectedCostGivenFault());
      json.writeBooleanField("optimal", plan.isOptimal());
      writeAll(findings.settings(), json);
      JsonText.writeEvidence(plan.system(), json);
      json.writeArrayFieldStart("components");
      for (Spending spent : analysis.spending()) {
        writeSpending(spent, json);
      }
      json.writeEndArray();
      writeEstimates("estimates", true, analysis, json);
      writeEstimates("left_out", false, analysis, json);
      json.writeRaw('\n');
      json.writeObjectFieldStart("uncertainty");
      writeAll(findings.sampling(), json);
      if (analysis.uncertainty().isPresent()) {
        writeFigures(analysis.uncertainty().get(), json);
      }
      json.writeEndObject();
      if (findings.breakdowns().isPresent()) {
        json.writeObjectFieldStart("breakdowns");
        writeAll(Findings.named(findings.breakdowns().get()), json);
        json.writeEndObject();
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeSpending(Spending spent, JsonGenerator json) throws IOException {
    json.writeRaw('\n');
    json.writeStartObject();
    json.writeStringField("id", spent.id());
    json.writeNumberField("inspections", spent.inspections());
    json.writeNumberField("replacements", spent.replacements());
    json.writeNumberField("repairs", spent.repairs());
    json.writeNumberField("retests", spent.retests());
    json.writeNumberField("cost", spent.cost());
    json.writeEndObject();
  }

  private static void writeEstimates(
      String name, boolean tried, Analysis analysis, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(name);
    for (Estimate estimate : analysis.estimates()) {
      if (estimate.low().isPresent() == tried) {
        json.writeRaw('\n');
        json.writeStartObject();
        json.writeStringField("id", estimate.id());
        json.writeStringField("field", estimate.attribute().toString());
        json.writeNumberField("value", estimate.value());
        writeResult("low", estimate.low(), json);
        writeResult("high", estimate.high(), json);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void writeResult(String name, Optional<Sensitivity> result, JsonGenerator json)
      throws IOException {
    if (result.isPresent()) {
      json.writeObjectFieldStart(name);
      json.writeNumberField("value", result.get().value());
      json.writeNumberField("cost", result.get().cost());
      json.writeNumberField("regret", result.get().regret());
      json.writeBooleanField("proven", result.get().proven());
      json.writeEndObject();
    }
  }

  private static void writeAll(Map<String, Object> figures, JsonGenerator json) throws IOException {
    for (Map.Entry<String, Object> figure : figures.entrySet()) {
      json.writeObjectField(figure.getKey(), figure.getValue());
    }
  }

  private static void writeFigures(Uncertainty draws, JsonGenerator json) throws IOException {
    for (Map.Entry<String, Sampled> figure : Findings.named(draws)) {
      json.writeNumberField(figure.getKey(), figure.getValue().value());
      json.writeNumberField(figure.getKey() + "_low", figure.getValue().low());
      if (Double.isFinite(figure.getValue().high())) {
        json.writeNumberField(figure.getKey() + "_high", figure.getValue().high());
      }
    }
    json.writeArrayFieldStart("costs");
    for (double cost : draws.costs()) {
      json.writeNumber(cost);
    }
    json.writeEndArray();
  }
}
