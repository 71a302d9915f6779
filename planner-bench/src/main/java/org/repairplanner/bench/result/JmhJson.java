package org.repairplanner.bench.result;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.repairplanner.bench.host.BenchException;

/** Reads JMH's JSON. Only {@code primaryMetric} is a score. */
final class JmhJson {
  static final double CONFIDENCE = 0.999;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private JmhJson() {}

  static List<Measurement> parse(String name, String text) {
    List<Measurement> rows = new ArrayList<>();
    int line = 1;
    try (JsonParser parser = MAPPER.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        throw new IllegalArgumentException("JMH's JSON is a list of results, and this is not");
      }
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        line = parser.currentLocation().getLineNr();
        rows.add(row(MAPPER.readTree(parser), line));
      }
      if (parser.nextToken() != null) {
        line = parser.currentLocation().getLineNr();
        throw new IllegalArgumentException("there is more text after the list of results");
      }
      return rows;
    } catch (JsonProcessingException e) {
      String cause =
          e instanceof JsonEOFException
              ? "the file is cut short"
              : "not valid JSON, or cut short: " + e.getOriginalMessage();
      throw new BenchException(
          name
              + ":"
              + (e.getLocation() == null ? line : e.getLocation().getLineNr())
              + ": "
              + cause,
          e);
    } catch (IOException | IllegalArgumentException e) {
      throw new BenchException(name + ":" + line + ": " + e.getMessage(), e);
    }
  }

  private static Measurement row(JsonNode result, int line) {
    JsonNode metric = field(result, "primaryMetric");
    Map<String, String> parameters = new TreeMap<>();
    result
        .path("params")
        .properties()
        .forEach(entry -> parameters.put(entry.getKey(), entry.getValue().asText()));
    CellId id =
        new CellId(
            field(result, "benchmark").asText(),
            parameters,
            field(result, "mode").asText(),
            result.path("threads").asInt(1));
    List<Double> forks = new ArrayList<>();
    int samples = 0;
    for (JsonNode fork : metric.path("rawData")) {
      samples += fork.size();
      forks.add(
          fork.valueStream()
              .mapToDouble(value -> Numbers.parse(value.asText()))
              .average()
              .orElse(Double.NaN));
    }
    for (JsonNode fork : metric.path("rawDataHistogram")) {
      List<JsonNode> bins = fork.valueStream().flatMap(JsonNode::valueStream).toList();
      double count = bins.stream().mapToDouble(bin -> bin.path(1).asDouble()).sum();
      forks.add(
          bins.stream().mapToDouble(bin -> bin.path(0).asDouble() * bin.path(1).asDouble()).sum()
              / count);
    }
    String jvm = result.path("vmName").asText("") + " " + result.path("jdkVersion").asText("");
    return new Measurement(
        id,
        Unit.parse(field(metric, "scoreUnit").asText()),
        Numbers.parse(field(metric, "score").asText()),
        Numbers.parse(metric.path("scoreError").asText("")),
        CONFIDENCE,
        samples,
        forks,
        Map.of("jvm", jvm.strip(), "line", Integer.toString(line)));
  }

  private static JsonNode field(JsonNode node, String name) {
    if (!node.hasNonNull(name)) {
      throw new IllegalArgumentException("the result has no \"" + name + "\"");
    }
    return node.get(name);
  }
}
