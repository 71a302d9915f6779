package org.repairplanner.reader.bom;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repairplanner.column.Field;
import org.repairplanner.format.Attributes;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.entry.Defaults;
import org.repairplanner.reader.entry.ParentLinks;
import org.repairplanner.reader.entry.PartData;
import org.repairplanner.reader.entry.Quantity;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Measure;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.grid.Spelling;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.ReadOptions;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * Gives each line of a tree its id, and its values from its own row, the parts tables or a default.
 */
final class ComponentResolver {
  private final ParentLinks links;
  private final List<PartsTable> parts;
  private final Field partKey;
  private final ReadOptions options;
  private final Defaults defaults;
  private final Notes notes;
  private final Problems problems;
  private final Quantities quantities;
  private final String[] ids;
  private final BitSet assemblies;
  private final boolean oneTop;

  /** The lines whose faults are listed. A line may stand for several components. */
  private final Set<BomLine> reported = new HashSet<>();

  /** By whether its failure data is a probability: the first such part. */
  private final Map<Boolean, String> firstOfKind = new HashMap<>();

  ComponentResolver(
      HeadedTable table,
      ParentLinks links,
      List<PartsTable> parts,
      Field partKey,
      Problems problems) {
    this.links = links;
    this.parts = parts;
    this.partKey = partKey;
    options = table.columns.options;
    notes = table.notes;
    this.problems = problems;
    defaults = new Defaults(options);
    quantities = new Quantities(links, options);
    ids = UniqueIds.of(links, notes, problems);
    assemblies = links.assemblies();
    oneTop = links.hasOneTop();
  }

  ReadComponent resolve(int index) {
    BomLine line = links.lines().get(index);
    String key = line.key(partKey).isEmpty() ? links.idOf(index) : line.key(partKey);
    String part = key.isEmpty() ? ids[index] : key;
    List<BomLine> sources =
        parts.isEmpty()
            ? List.of(line)
            : Stream.concat(
                    Stream.of(line),
                    parts.stream().map(table -> table.find(part)).filter(Objects::nonNull))
                .toList();
    int parent = links.parent()[index];
    boolean assembly = assemblies.get(index);
    Quantity quantity = quantities.of(index, problems);
    boolean root = assembly && parent == ParentLinks.TOP && oneTop && quantity.copies() == 1;
    PartData given = line.data;
    String name = line.key(Field.NAME);
    String sealedCell = line.rare().sealed;
    boolean faulty = false;
    for (int i = 0; i < sources.size(); i++) {
      BomLine source = sources.get(i);
      noteIfOverridden(line, source, given, part);
      given = source.equals(line) ? given : given.or(source.data);
      name = name.isEmpty() ? source.key(Field.NAME) : name;
      sealedCell = sealedCell.isEmpty() ? source.rare().sealed : sealedCell;
      faulty |= reportFaults(source, assembly, part);
    }
    PartData data = forTheWholeItem(given, line, quantity, assembly);
    PartData labour = line.rare().labour;
    for (int i = 1; i < sources.size(); i++) {
      labour = labour.or(sources.get(i).rare().labour);
    }
    data =
        labour.equals(PartData.NONE)
            ? defaults.fill(data, assembly, root)
            : withLabour(data, labour, line, assembly, root);
    if (!assembly || !(root || data.hasCost())) {
      data = withoutProcedure(data, line, part, given.or(labour), assembly);
    }
    if (!assembly && options.assumesAnHour()) {
      checkOneKindOfFailureData(sources, data, part);
    }
    boolean sealed = assembly && isSealed(line, part, sealedCell);
    if (given.get(Field.REPLACE_COST) == 0 && data.get(Field.REPLACE_COST) == 0) {
      notes.warn(
          Kind.COST,
          "a replacement that costs 0 is always chosen",
          line,
          part,
          new Suggestion("--zero-as-blank", "", "reads it as unknown"));
    }
    String lacks =
        root || faulty ? "" : lacks(line, part, data, assembly, sealed, sources.size() == 1);
    return new ReadComponent(
        ids[index],
        parent,
        parent == ParentLinks.TOP ? "" : ids[parent],
        name.equals(ids[index]) ? "" : name,
        part,
        assembly,
        sealed,
        quantity.copies(),
        sources,
        given,
        data,
        lacks);
  }

  /** Looking and testing take nothing but labour. Replacing and repairing need the part too. */
  private PartData withLabour(
      PartData given, PartData labour, BomLine line, boolean assembly, boolean root) {
    PartData free =
        PartData.of(
            field ->
                field == Field.INSPECT_COST || field == Field.RETEST_COST
                    ? 0 * labour.get(field)
                    : Double.NaN);
    PartData costs = defaults.fill(given.or(free), assembly, root);
    for (Field field : Fields.COSTS) {
      if (labour.get(field) > 0 && !costs.has(field)) {
        line.warn(Kind.COST, "hours were not used, since there is no " + field + " to add them to");
      }
    }
    return PartData.of(field -> costs.get(field) + (labour.has(field) ? labour.get(field) : 0));
  }

  /**
   * For a part, or an assembly that is looked through. That assembly keeps the costs that were
   * given for its procedure, since evidence can lead to it, but takes no defaults for them.
   */
  private PartData withoutProcedure(
      PartData data, BomLine line, String part, PartData given, boolean assembly) {
    if (given.get(Field.RETEST_COST) > 0) {
      notes.warn(
          Kind.COST,
          assembly
              ? "a retest cost was not used, since an assembly with neither cost is looked through, unless it is known to be broken"
              : "a retest cost was not used, since only an assembly is tested",
          line,
          part);
    }
    if (!assembly && given.get(Field.OPEN_COST) > 0) {
      notes.warn(
          Kind.COST, "an open cost was not used, since only an assembly is opened", line, part);
    }
    PartData kept =
        assembly && given.has(Field.RETEST_COST) ? data : data.without(Field.RETEST_COST);
    return assembly && given.has(Field.OPEN_COST) ? kept : kept.without(Field.OPEN_COST);
  }

  /** Probabilities and rates can be compared only if the period of the probabilities is known. */
  private void checkOneKindOfFailureData(List<BomLine> sources, PartData data, String part) {
    if (!(data.get(Field.FAILURE_PROBABILITY) > 0) || firstOfKind.size() == 2) {
      return;
    }
    Field stated =
        Stream.concat(
                sources.stream()
                    .filter(source -> source.data.has(Field.FAILURE_PROBABILITY))
                    .map(source -> source.failureField),
                Fields.FAILURE_DATA.stream().filter(options.defaults::containsKey))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Field.FAILURE_PROBABILITY);
    firstOfKind.putIfAbsent(Fields.kind(stated) == Measure.Kind.CHANCE, BadInput.quote(part));
    if (firstOfKind.size() == 2) {
      problems.add(
          sources
              .get(0)
              .error(
                  firstOfKind.get(true)
                      + " has a probability and "
                      + firstOfKind.get(false)
                      + " a rate or an MTBF")
              .suggesting(
                  new Suggestion(
                      "--period", "1y", "compares them, if the probabilities are for a year")));
    }
  }

  private void noteIfOverridden(BomLine line, BomLine source, PartData given, String part) {
    for (int i = 0; i < Attributes.FIELDS.size() && !source.equals(line); i++) {
      Field field = Attributes.FIELDS.get(i);
      if (given.has(field)
          && source.data.has(field)
          && given.get(field) != source.data.get(field)) {
        notes.add(
            "its " + field + " differs from one that was read first, and was not used",
            source,
            part);
      }
    }
  }

  /** An assembly's failure data is ignored, so a fault in it is too. */
  private boolean reportFaults(BomLine source, boolean assembly, String part) {
    BomLine.Rare rare = source.rare();
    if (assembly && (source.failureField != null || source.data.has(Field.REPAIR_COST))) {
      notes.add(
          "an assembly's failure data and repair cost follow from its children, so its own were ignored",
          source,
          part);
    }
    BadInput fault = assembly ? null : rare.failureFault;
    if (fault != null && reported.add(source)) {
      problems.add(fault);
    }
    return fault != null || !rare.faults.isEmpty();
  }

  private PartData forTheWholeItem(
      PartData given, BomLine line, Quantity quantity, boolean assembly) {
    double times = quantity.bulk() && options.bulkByUnit ? quantity.amount() : 1;
    if (quantity.bulk()) {
      notes.add(
          "a fraction, length or weight counts as one item of bulk material, "
              + (options.bulkByUnit
                  ? "whose costs to replace and repair were multiplied by the amount"
                  : "at the costs given; --bulk-by-unit multiplies them by the amount"),
          line,
          line.rare().bulk);
    }
    if (times == 1 && !assembly) {
      return given;
    }
    return PartData.of(
        field ->
            assembly && !Attributes.of(field).suitsAssembly()
                ? Double.NaN
                : given.get(field)
                    * (field == Field.REPLACE_COST || field == Field.REPAIR_COST ? times : 1));
  }

  private boolean isSealed(BomLine line, String part, String cell) {
    Optional<Boolean> sealed = Spelling.yesOrNo(cell);
    if (sealed.isEmpty()) {
      problems.add(
          line.error(
              Field.SEALED,
              BadInput.quote(cell)
                  + " does not say whether "
                  + BadInput.quote(part)
                  + " is sealed; write yes or no"));
    }
    return sealed.orElse(false);
  }

  private String lacks(
      BomLine line,
      String part,
      PartData data,
      boolean assembly,
      boolean sealed,
      boolean inNoTable) {
    if (assembly && !sealed && !data.hasCost()) {
      notes.add(
          "an assembly with neither cost is looked through, and its parts are planned as its parent's",
          line,
          part);
      return "";
    }
    String lacks = data.lacks(assembly);
    if (lacks.isEmpty() || sealed) {
      return lacks.isEmpty() ? "" : "is sealed, and " + lacks;
    }
    return inNoTable && !parts.isEmpty()
        ? "is not in "
            + parts.stream().map(table -> table.table.name).collect(Collectors.joining(" or "))
        : lacks;
  }
}
