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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.repairplanner.bench.host.BenchException;

/** Reads JMH's JSON. Only {@code primaryMetric} is a score. */
final class JmhJson {
  static final double CONFIDENCE = 0.999;

  /** The secondary metric of JMH's gc profiler that gives bytes for one operation. */
  static final String ALLOCATION = "gc.alloc.rate.norm";

  private static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private JmhJson() {}

  static List<Measurement> parse(String name, String text, List<String> warnings) {
    List<Measurement> rows = new ArrayList<>();
    int line = 1;
    try (JsonParser parser = MAPPER.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        throw new IllegalArgumentException("JMH's JSON is a list of results, and this is not");
      }
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        line = parser.currentLocation().getLineNr();
        JsonNode result = MAPPER.readTree(parser);
        JsonNode metric = field(result, "primaryMetric");
        Unit unit = Unit.parse(field(metric, "scoreUnit").asText());
        if (Numbers.parse(field(metric, "score").asText()) == 0) {
          warnings.add(name + ":" + line + ": " + roundedToZero(id(result), unit));
        } else {
          rows.add(new Measurement(id(result), unit, score(result), null, facts(result, line)));
        }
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
      line = e.getLocation() == null ? line : e.getLocation().getLineNr();
      throw new BenchException(name + ":" + line + ": " + cause, e);
    } catch (IOException | IllegalArgumentException e) {
      throw new BenchException(name + ":" + line + ": " + e.getMessage(), e);
    }
  }

  static String roundedToZero(CellId id, Unit unit) {
    return id
        + " was rounded to 0 "
        + unit.name()
        + " and is left out; run JMH with another -tu, or with -rf json";
  }

  private static CellId id(JsonNode result) {
    Map<String, String> parameters = new TreeMap<>();
    result
        .path("params")
        .properties()
        .forEach(entry -> parameters.put(entry.getKey(), entry.getValue().asText()));
    return new CellId(
        field(result, "benchmark").asText(),
        parameters,
        field(result, "mode").asText(),
        result.path("threads").asInt(1));
  }

  private static Score score(JsonNode result) {
    JsonNode metric = field(result, "primaryMetric");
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
    boolean oneFork = forks.size() == 1 || (forks.isEmpty() && result.path("forks").asInt(2) < 2);
    return new Score(
        Numbers.parse(field(metric, "score").asText()),
        Numbers.parse(metric.path("scoreError").asText("")),
        CONFIDENCE,
        oneFork ? 1 : samples,
        forks,
        0);
  }

  private static Map<String, String> facts(JsonNode result, int line) {
    Map<String, String> facts = new HashMap<>();
    facts.put("line", Integer.toString(line));
    facts.put(
        "jvm",
        (result.path("vmName").asText("") + " " + result.path("jdkVersion").asText("")).strip());
    facts.put("jmh_version", result.path("jmhVersion").asText(""));
    facts.put("batch_size", result.path("measurementBatchSize").asText(""));
    facts.put("iteration_time", result.path("measurementTime").asText(""));
    if (result.has("warmupIterations")) {
      facts.put(
          "warm_up",
          (result.path("warmupIterations").asText() + " × " + result.path("warmupTime").asText(""))
              .strip());
    }
    if (result.has("jvmArgs")) {
      facts.put(
          "jvm_args",
          result
              .get("jvmArgs")
              .valueStream()
              .map(JsonNode::asText)
              .collect(Collectors.joining(" ", "[", "]")));
    }
    for (Map.Entry<String, JsonNode> metric : result.path("secondaryMetrics").properties()) {
      if (metric.getKey().endsWith(ALLOCATION)) {
        facts.put(Measurement.BYTES, metric.getValue().path("score").asText(""));
        facts.put(Measurement.BYTES_ERROR, metric.getValue().path("scoreError").asText(""));
      }
    }
    return facts;
  }

  private static JsonNode field(JsonNode node, String name) {
    if (!node.hasNonNull(name)) {
      throw new IllegalArgumentException("the result has no \"" + name + "\"");
    }
    return node.get(name);
  }
}
