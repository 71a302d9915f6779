package org.repairplanner.reader.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.repairplanner.reader.notation.Measure;

/** What a column can mean, with its usual headers, best first. {@link HeaderWords} finds others. */
public enum Field {
  ID("id|component id|node id|asset id|identifier"),
  PARENT(
      "parent|parent id|parent part number|parent part no|parent part|parent pn|parent item|parent item number|parent item no|parent assembly|parent component|parent asset|next higher assembly|nha"),
  LEVEL("level|bom level|lvl|indent|indent level|indenture|indenture level|explosion level"),
  ITEM("item|item no|item number|item num|item nr|item id|outline|outline number|wbs|position|pos"),
  PART_NUMBER(
      "part number|part no|part num|part nr|pn|part id|part code|component reference|internal reference|component number|material number|item code|sku|article number|part|component"),
  NAME(
      "name|component name|part name|item name|description|part description|item description|component description|material description|desc|title|label"),
  QUANTITY(
      "quantity|qty|qty per|quantity per|qty per assembly|quantity per assembly|qty per parent|qty per assy|component quantity|component qty|item qty|qty required|qty req|count"),
  UNIT("unit|uom|unit of measure|units|um|component uom|base unit"),
  REPLACE_COST(
      "replace cost|replacement cost|cost to replace|unit cost|unit price|cost|price|cost each|price each|standard cost|std cost|part cost"),
  INSPECT_COST("inspect cost|inspection cost|cost to inspect|test cost|check cost"),
  REPAIR_COST("repair cost|cost to repair"),
  FAILURE_PROBABILITY(
      "failure probability|probability of failure|failure prob|prob of failure|probability|failure chance|pof|p fail|failure"),
  FAILURE_PERCENT("failure percent|failure percentage|failure pct"),
  FAILURE_RATE("failure rate|failures|rate of failure|lambda|λ"),
  MTBF("mtbf|mttf|mean time between failures|mean time to failure"),
  FAILURE_UNIT(
      "failure unit|failure rate unit|rate unit|mtbf unit|failure rate units|rate units|mtbf units"),
  FAILURE_MODE("failure mode|fault mode|mode of failure|mode"),
  MODE_RATIO("mode ratio|failure mode ratio|alpha|α"),
  DNP(
      "dnp|dnf|dni|do not populate|do not fit|do not place|do not install|not fitted|no fit|exclude from bom"),
  FITTED("fitted|populate|populated|stuff"),
  SEALED("sealed|is sealed|sealed assembly"),
  OK_STATE("ok state|working state|good state");

  /** The ways to give failure data, in the order in which one is preferred to another. */
  public static final List<Field> FAILURE_DATA =
      List.of(FAILURE_PROBABILITY, FAILURE_PERCENT, FAILURE_RATE, MTBF);

  public static final List<Field> COSTS = List.of(REPLACE_COST, INSPECT_COST, REPAIR_COST);

  /** The columns that can name a row, in the order in which one is preferred to another. */
  public static final List<Field> KEYS = List.of(ID, PART_NUMBER, ITEM, NAME);

  private final String spellings;

  Field(String spellings) {
    this.spellings = spellings;
  }

  /** In lower case and without spaces. */
  List<String> spellings() {
    return List.of(spellings.replace(" ", "").split("\\|", -1));
  }

  public boolean isNumeric() {
    return this == QUANTITY
        || this == MODE_RATIO
        || COSTS.contains(this)
        || FAILURE_DATA.contains(this);
  }

  /** What its header's unit measures; null if it has no such unit. */
  public Measure.@Nullable Kind kind() {
    return switch (this) {
      case REPLACE_COST, INSPECT_COST, REPAIR_COST -> Measure.Kind.COST;
      case FAILURE_PROBABILITY, FAILURE_PERCENT -> Measure.Kind.CHANCE;
      case FAILURE_RATE -> Measure.Kind.RATE;
      case MTBF -> Measure.Kind.TIME;
      default -> null;
    };
  }

  public static Field named(String name) {
    return Arrays.stream(values())
        .filter(field -> field.toString().equalsIgnoreCase(name.strip().replaceAll("[- ]", "_")))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no column '" + name + "'; ours are " + Arrays.toString(values())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
