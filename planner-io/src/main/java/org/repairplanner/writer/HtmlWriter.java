package org.repairplanner.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Procedure;
import org.repairplanner.planner.Step;
import org.repairplanner.wording.JsonText;
import org.repairplanner.wording.PlacedStep;
import org.repairplanner.wording.Wording;

/**
 * One page that needs no other file. The plan is in it as JSON with no markup characters, and the
 * page's script shows it only through {@code textContent}, so users' text never becomes HTML.
 */
final class HtmlWriter {
  private HtmlWriter() {}

  static void write(PlanReport report, Writer out) throws IOException {
    out.write(resource("plan.html"));
    out.write("<script id=\"plan\" type=\"application/json\">");
    try (JsonGenerator json = JsonText.generator(out)) {
      json.setCharacterEscapes(new NoMarkup());
      writePlan(report, json);
    }
    out.write("</script>\n<script>\n" + resource("plan.js") + "</script>\n</html>\n");
  }

  private static void writePlan(PlanReport report, JsonGenerator json) throws IOException {
    Plan plan = report.plan;
    json.writeStartObject();
    json.writeStringField("title", Wording.label(report.root()));
    json.writeArrayFieldStart("summary");
    for (String line : Summary.lines(report)) {
      json.writeString(line);
    }
    json.writeEndArray();
    if (report.totals.failureProbability() > 0 && plan.procedure(report.root()).replacesWhole()) {
      json.writeNumberField("replaceWhole", report.totals.costGivenFault());
    }
    json.writeArrayFieldStart("procedures");
    ReachableProcedures.visit(
        plan,
        (number, assembly, procedure, numbers) -> {
          json.writeStartObject();
          json.writeStringField("label", Wording.label(assembly));
          json.writeNumberField("retest", assembly.retestCost());
          json.writeArrayFieldStart("steps");
          for (PlacedStep step : PlacedStep.of(assembly, procedure.steps())) {
            writeStep(report, assembly, step, numbers, json);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeStep(
      PlanReport report,
      Component assembly,
      PlacedStep placed,
      ReachableProcedures numbers,
      JsonGenerator json)
      throws IOException {
    Step step = placed.step();
    Procedure inner = report.plan.procedure(step.component());
    json.writeStartObject();
    json.writeArrayFieldStart("between");
    for (Component passed : placed.between()) {
      json.writeStartObject();
      json.writeStringField("label", Wording.shortLabel(passed));
      json.writeNumberField("quantity", passed.quantity());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeBooleanField("cutShort", placed.cutShort());
    json.writeStringField("label", Wording.label(step.component()));
    json.writeStringField("action", Wording.lower(step.action()));
    json.writeBooleanField("known", step.component().isKnownBroken());
    json.writeNumberField("count", step.count());
    json.writeNumberField("quantity", step.component().quantity());
    json.writeNumberField("copies", placed.copies());
    json.writeNumberField("earlier", placed.earlier());
    json.writeStringField("chance", Wording.percent(report.chance(assembly, step.component())));
    json.writeNumberField("cost", step.visitCost());
    json.writeStringField("remedy", Wording.remedy(step.component(), inner));
    json.writeNumberField("remedyCost", inner.costGivenFault());
    if (ReachableProcedures.leadsInto(step, inner)) {
      json.writeNumberField("procedure", numbers.numberOf(step.component()) - 1);
    }
    json.writeEndObject();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(HtmlWriter.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static final class NoMarkup extends CharacterEscapes {
    private final int[] codes = standardAsciiEscapesForJSON();

    NoMarkup() {
      "<>&".chars().forEach(character -> codes[character] = ESCAPE_STANDARD);
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
