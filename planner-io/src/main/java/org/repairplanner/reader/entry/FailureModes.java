package org.repairplanner.reader.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.grid.LevelText;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.warning.ReadWarning.Kind;

/**
 * Joins the rows of an FMECA, which has one for each way in which a part can fail.
 *
 * <p>The modes' rates add. With a mode ratio, a rate that every row repeats is the part's own, and
 * each mode has its share of it. A mode that comes again starts another use of the same part.
 */
final class FailureModes {
  private static final double RATIO_TOLERANCE = 0.02;

  private FailureModes() {}

  static List<BomLine> join(List<BomLine> lines) {
    if (lines.isEmpty()) {
      return lines;
    }
    Field key = keyOf(lines);
    List<Map<String, BomLine>> parts = new ArrayList<>();
    Map<List<String>, Map<String, BomLine>> open = new HashMap<>();
    Map<String, BomLine> part = null;
    BomLine previous = lines.get(0);
    for (BomLine line : lines) {
      boolean continues =
          line.key(key).isEmpty() && line.name.isEmpty() && !line.rare().mode.isEmpty();
      if (!continues) {
        if (line.level != previous.level
            || Math.abs(line.indent - previous.indent) > 1
            || line.outline != previous.outline) {
          open = new HashMap<>();
        }
        previous = line;
      }
      List<String> place =
          List.of(
              Spelling.folded(line.key(key).isEmpty() ? line.name : line.key(key)),
              Spelling.folded(line.parent),
              line.isLeftOut() ? "left out" : "",
              above(line.item),
              above(line.rare().level));
      part = continues ? part : open.get(place);
      if (part == null || (!continues && part.containsKey(line.rare().mode))) {
        part = new LinkedHashMap<>();
        parts.add(part);
        open.put(place, part);
      }
      part.put(part.containsKey(line.rare().mode) ? "\n" + line.line() : line.rare().mode, line);
    }
    return parts.stream()
        .map(modes -> joined(List.copyOf(modes.values())))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** An id or item that no two rows share only numbers the rows. */
  private static Field keyOf(List<BomLine> lines) {
    Columns columns = lines.get(0).table.columns;
    return Fields.KEYS.stream()
        .filter(columns::has)
        .filter(key -> key != Field.NAME || !namesComponents(columns))
        .filter(
            key ->
                lines.stream().map(line -> Spelling.folded(line.key(key))).distinct().count()
                    < lines.size())
        .findFirst()
        .orElse(columns.first(Fields.KEYS).orElseThrow());
  }

  /** Two pumps may share a name. A plain "ID", unlike an "Asset ID", is the row's and no pump's. */
  private static boolean namesComponents(Columns columns) {
    return columns.has(Field.PART_NUMBER)
        || (columns.has(Field.ID)
            && (columns.has(Field.PARENT)
                || !columns.words(columns.of(Field.ID)).hasOnly("no", "row line failure mode")));
  }

  private static String above(String item) {
    return LevelText.isDotted(item) ? item.replaceFirst("\\d+\\.?$", "") : "";
  }

  private static BomLine joined(List<BomLine> modes) {
    BomLine part = modes.get(0);
    double[] weights = weights(modes);
    if (modes.size() == 1 && Double.isNaN(part.rare().modeRatio)) {
      return part;
    }
    double total =
        Arrays.stream(weights)
            .filter(weight -> !Double.isNaN(weight))
            .reduce(Double::sum)
            .orElse(Double.NaN);
    if (!Double.isNaN(total)
        && IntStream.range(0, weights.length)
            .anyMatch(i -> Double.isNaN(weights[i]) && !modes.get(i).rare().mode.isEmpty())) {
      part.warn(
          Kind.FAILURE_DATA, "a failure mode without failure data adds nothing to its part's");
    }
    PartData data =
        PartData.of(
            field ->
                field == Field.FAILURE_PROBABILITY
                    ? -StrictMath.expm1(-total)
                    : cost(modes, weights, field));
    BomLine.Rare rare = part.rareToChange();
    for (BomLine mode : modes.subList(1, modes.size())) {
      part.failureField = part.failureField == null ? mode.failureField : part.failureField;
      rare.failureFault = rare.failureFault == null ? mode.rare().failureFault : rare.failureFault;
      rare.faults = Stream.concat(rare.faults.stream(), mode.rare().faults.stream()).toList();
      if (!mode.quantity.equals(part.quantity) && !mode.quantity.equals(Quantity.ONE)) {
        part.table.notes.warn(
            Kind.QUANTITY,
            "a part's failure modes differ in quantity, and the first was used",
            mode,
            part.label());
      }
    }
    part.data = data;
    rare.modes = modes.size();
    if (modes.size() > 1) {
      part.note("the rows of a part's failure modes were joined");
    }
    return part;
  }

  /** By mode: −ln(1 − p), which is its rate times the period; NaN if it has none. */
  private static double[] weights(List<BomLine> modes) {
    BomLine part = modes.get(0);
    double[] weights =
        modes.stream()
            .mapToDouble(mode -> -StrictMath.log1p(-mode.data.get(Field.FAILURE_PROBABILITY)))
            .toArray();
    double[] rates =
        Arrays.stream(weights).filter(weight -> !Double.isNaN(weight)).distinct().toArray();
    double sum =
        modes.stream()
            .mapToDouble(mode -> mode.rare().modeRatio)
            .filter(ratio -> !Double.isNaN(ratio))
            .sum();
    boolean ownRates =
        part.failureField != null
            && Spelling.words(part.table.columns.title(part.failureField)).contains("mode");
    if (sum == 0 || rates.length != 1 || ownRates) {
      Arrays.setAll(weights, i -> i > 0 && modes.get(i).rare().sharesFailureData ? 0 : weights[i]);
      if (sum > 0 && rates.length > 1 && !ownRates) {
        part.note("a part's modes have different rates, which were added without their ratios");
      }
      return weights;
    }
    boolean percent = sum > 2;
    if (Math.abs((percent ? sum / 100 : sum) - 1) > RATIO_TOLERANCE) {
      part.warn(
          Kind.FAILURE_DATA,
          "a part's mode ratios do not add up to 1, and its rate was scaled by their sum");
    }
    Arrays.setAll(
        weights,
        i ->
            modes.get(i).rare().modeRatio == 0
                ? 0
                : rates[0] * modes.get(i).rare().modeRatio / (percent ? 100 : 1));
    return weights;
  }

  /** The cost that the modes give, or their mean by how often each occurs. */
  private static double cost(List<BomLine> modes, double[] weights, Field field) {
    int[] given =
        IntStream.range(0, modes.size()).filter(i -> modes.get(i).data.has(field)).toArray();
    double[] costs =
        Arrays.stream(given).mapToDouble(i -> modes.get(i).data.get(field)).distinct().toArray();
    if (costs.length < 2) {
      return costs.length == 0 ? Double.NaN : costs[0];
    }
    modes
        .get(0)
        .warn(
            Kind.COST,
            "a part's failure modes differ in " + field + ", and the mean by their rates was used");
    double mean =
        Arrays.stream(given).mapToDouble(i -> weights[i] * modes.get(i).data.get(field)).sum()
            / Arrays.stream(given).mapToDouble(i -> weights[i]).sum();
    return Double.isNaN(mean) ? Arrays.stream(costs).average().orElseThrow() : mean;
  }
}
