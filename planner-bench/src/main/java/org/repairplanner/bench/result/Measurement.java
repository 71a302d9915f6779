package org.repairplanner.bench.result;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One cell's result.
 *
 * @param mean JMH's score
 * @param steady the time with the machine's interference taken out, which only our own files have
 * @param facts the other columns, and what is known of the machine
 */
public record Measurement(
    CellId id, Unit unit, Score mean, @Nullable Score steady, Map<String, String> facts) {
  /** The fact that holds the bytes allocated by one operation. */
  public static final String BYTES = "bytes_per_plan";

  /** The fact that holds half the interval of {@link #BYTES}, where JMH gives one. */
  public static final String BYTES_ERROR = "bytes_error";

  public Measurement {
    if (!Set.of("thrpt", "avgt", "sample", "ss").contains(id.mode())) {
      throw new IllegalArgumentException("unknown mode '" + id.mode() + "'");
    }
    if (id.mode().equals("thrpt") != unit.throughput()) {
      throw new IllegalArgumentException(
          "the unit " + unit.name() + " does not fit the mode " + id.mode());
    }
  }

  /** The steady score if there is one, and otherwise the mean. */
  public Score score() {
    return steady == null ? mean : steady;
  }

  /** The time of one operation, by {@link #score}. */
  public double seconds() {
    return unit.toSeconds(score().value());
  }

  /** By {@link #score}, where the column {@code ns_per_node} is by the mean. NaN if unknown. */
  public double nanosecondsPerNode() {
    return number("ns_per_node") * score().value() / mean.value();
  }

  public Measurement withoutSteady() {
    return new Measurement(id, unit, mean, null, facts);
  }

  /** Without the class in its benchmark's name. */
  public Measurement namedByMethod() {
    String method = id.benchmark().substring(id.benchmark().lastIndexOf('.') + 1);
    return new Measurement(
        new CellId(method, id.parameters(), id.mode(), id.threads()), unit, mean, steady, facts);
  }

  Measurement withFacts(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(facts);
    all.putAll(more);
    return new Measurement(id, unit, mean, steady, all);
  }

  /** Whether it is a row of one of our suites. */
  public boolean isOurs() {
    return !fact("leaves").isEmpty();
  }

  /** A fact, or an empty string. */
  public String fact(String name) {
    return facts.getOrDefault(name, "");
  }

  /** A fact that is a number, or NaN. */
  public double number(String name) {
    return Numbers.isNumber(fact(name)) ? Numbers.parse(fact(name)) : Double.NaN;
  }

  public String parameter(String name) {
    return id.parameters().getOrDefault(name, "");
  }

  /** Empty if the file does not say. */
  public String machine() {
    return fact("cpu").isEmpty()
        ? ""
        : fact("cpu") + ", " + fact("cores") + " cores, " + fact("os");
  }

  /** The machine without its number of cores. Times carry between hosts that share it. */
  public String model() {
    return fact("cpu").isEmpty() ? "" : fact("cpu") + ", " + fact("os");
  }

  /** Whether {@link #model} says more than an architecture, such as {@code aarch64}. */
  public boolean namesItsCpu() {
    return !fact("cpu").isEmpty() && !fact("os").endsWith(" " + fact("cpu"));
  }

  /**
   * Such as {@code [-Xint]}: all flags in JMH's JSON, and the inherited ones in our CSV. Our older
   * files do not record them, and are taken to have had none.
   */
  public String jvmFlags() {
    return facts.getOrDefault("jvm_args", isOurs() ? "[]" : "");
  }

  /** Why the time deserves less trust than its interval suggests, or an empty string. */
  public String doubt() {
    return fact("settled").equalsIgnoreCase("no")
        ? "a fork never settled"
        : number("disturbed_forks") > 0 ? "a fork never found a quiet CPU" : "";
  }
}
