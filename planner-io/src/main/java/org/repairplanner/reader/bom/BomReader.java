package org.repairplanner.reader.bom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.repairplanner.column.Field;
import org.repairplanner.reader.audit.Audit;
import org.repairplanner.reader.audit.TotalRows;
import org.repairplanner.reader.entry.BomLine;
import org.repairplanner.reader.entry.Currencies;
import org.repairplanner.reader.entry.HierarchyReader;
import org.repairplanner.reader.entry.LineReader;
import org.repairplanner.reader.entry.ParentLinks;
import org.repairplanner.reader.entry.PartData;
import org.repairplanner.reader.entry.RowValues;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.InputFile;
import org.repairplanner.reader.grid.Located;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Problems;
import org.repairplanner.reader.table.Columns;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.HeaderChecks;
import org.repairplanner.reader.table.HeaderSearch;
import org.repairplanner.reader.table.ReadOptions;
import org.repairplanner.reader.table.Relations;
import org.repairplanner.reader.table.Sample;
import org.repairplanner.warning.ReadWarning.Kind;
import org.repairplanner.warning.Suggestion;

/**
 * Reads a table, with its tables of parts, as components.
 *
 * <p><b>Problem.</b> An export does not say what its columns mean, what is inside what, or which
 * rows are on the machine. Each is worked out in turn, and whatever stays in doubt is a warning.
 *
 * <p><b>Phases.</b>
 *
 * <ol>
 *   <li>{@link Relations} settles what each column means, from its header and its first rows.
 *   <li>{@link LineReader} turns each row into a line.
 *   <li>{@link HierarchyReader} gives each line its parent, and {@link Presence} takes out those
 *       that are not on the machine.
 *   <li>{@link Audit} holds the result against the file's totals and its unread columns.
 *   <li>{@link ComponentResolver} gives each line its id, and fills its blanks from the tables of
 *       parts and the defaults.
 * </ol>
 */
public final class BomReader {
  /** The main table and the tables of parts that have been opened, as far as each is settled. */
  final List<HeadedTable> tables = new ArrayList<>();

  private final ReadOptions options;
  private final Notes notes;
  private final Problems problems;
  private final Consumer<BadInput> unreadColumns;

  /**
   * Makes a reader that adds the faults of rows to the problems.
   *
   * @param unreadColumns is told of each column that cannot be read without a further option
   */
  public BomReader(HeadedTable table, Problems problems, Consumer<BadInput> unreadColumns) {
    tables.add(table);
    options = table.columns.options;
    notes = table.notes;
    this.problems = problems;
    this.unreadColumns = unreadColumns;
  }

  /** Gives each component to the action, in the order of the file. Throws if there is no tree. */
  public void forEach(Consumer<ReadComponent> action) {
    Columns headed = tables.get(0).columns;
    if (headed.has(Field.OK_STATE)
        && options.parts.isEmpty()
        && headed.first(Fields.FAILURE_DATA).isEmpty()) {
      throw headed.header.error(
          "the column ok_state needs a Bayesian network: give --network FILE");
    }
    Sample sample = Relations.testBill(tables.get(0).without(Field.OK_STATE::equals));
    tables.set(0, sample.table);
    HeaderChecks.checkUsable(sample);
    List<PartsTable> parts = readParts();
    HeadedTable table = tables.get(0);
    Field partKey =
        PartsTable.keyOf(table.columns)
            .filter(key -> key == Field.PART_NUMBER)
            .orElse(HierarchyReader.keyOf(table.columns));
    ParentLinks links = readTree(sample.in(table), parts, partKey);
    links.lines().stream()
        .filter(line -> !line.rare().faults.isEmpty())
        .distinct()
        .forEach(line -> line.rare().faults.forEach(problems::add));
    for (PartsTable part : parts) {
      part.checkJoin(links.lines(), partKey, notes);
      part.checkUnmatched(links.lines(), partKey, line -> known(line, parts, partKey), notes);
    }
    if (Stream.of(Field.RETEST_COST, Field.OPEN_COST).anyMatch(options.defaults::containsKey)
        && (options.root == null || links.parent().length == 1)) {
      // The root that the builder would add could not take the default.
      links = links.underOneRoot();
    }
    ComponentResolver resolver = new ComponentResolver(table, links, parts, partKey, problems);
    for (int i = 0; i < links.parent().length; i++) {
      ReadComponent component = resolver.resolve(i);
      action.accept(component);
      if (!component.assembly()) {
        // Nothing asks for a part's line again, and the action needs its room.
        links.lines().set(i, links.lines().get(0));
      }
    }
  }

  /** The lines that are on the machine, each with its parent, checked against the file. */
  private ParentLinks readTree(Sample sample, List<PartsTable> parts, Field partKey) {
    HeadedTable table = sample.table;
    Audit.ofSheets(table);
    try {
      checkOptionsUsed();
      RowValues values = new RowValues(table, unreadColumns);
      LineReader.Result read = LineReader.read(table, true, values, problems);
      checkOneCurrency(values.currency(), parts);
      ParentLinks all = link(table, read.lines(), parts, partKey);
      ParentLinks links =
          Presence.prune(
              options.root == null ? all : Presence.below(options.root, all, notes),
              line -> known(line, parts, partKey).has(Field.FAILURE_PROBABILITY),
              notes);
      Audit.ofResult(sample, all, links, new TotalRows(table, values, read.totals()));
      return links;
    } catch (BadInput e) {
      // A column that was ignored is often the cause.
      Audit.ofColumns(sample);
      throw e;
    }
  }

  private void checkOneCurrency(String ofBill, List<PartsTable> parts) {
    List<String> codes =
        Stream.concat(Stream.of(ofBill), parts.stream().map(part -> part.currency))
            .filter(code -> !code.isEmpty())
            .distinct()
            .toList();
    if (codes.size() > 1) {
      warn(
          Kind.COST,
          "it and its tables of parts are not all in one currency: one has " + codes.get(1),
          Currencies.toConvert(codes.get(1)));
    }
  }

  private ParentLinks link(
      HeadedTable table, List<BomLine> lines, List<PartsTable> parts, Field partKey) {
    if (lines.isEmpty()) {
      problems.throwIfAny();
    }
    Problems ofTree = new Problems();
    Predicate<BomLine> isKnown =
        line -> parts.stream().anyMatch(part -> part.find(line.key(partKey)) != null);
    HierarchyReader hierarchy = new HierarchyReader(table, lines, isKnown);
    ParentLinks links = hierarchy.link(ofTree);
    if (!ofTree.isEmpty()) {
      problems.addAll(ofTree);
      hierarchy.lines().forEach(line -> line.rare().faults.forEach(problems::add));
      problems.throwIfAny();
    }
    // A cycle makes every other check doubtful, so it is thrown here.
    links.depths();
    return links;
  }

  /** What its own row and the tables of parts say of a line. */
  private static PartData known(BomLine line, List<PartsTable> parts, Field partKey) {
    return parts.stream()
        .map(part -> part.find(line.key(partKey)))
        .filter(Objects::nonNull)
        .map(found -> found.data)
        .reduce(line.data, PartData::or);
  }

  /** Also says how the columns of each table were read, those of the main one first. */
  private List<PartsTable> readParts() {
    Notes said = Notes.ofAPartsTable();
    List<PartsTable> parts = new ArrayList<>();
    try {
      for (Path file : options.parts) {
        try (InputFile source = InputFile.of(file)) {
          Sample sample =
              Relations.testParts(HeaderSearch.open(source, tables.size(), options, said));
          tables.add(sample.table);
          parts.add(new PartsTable(sample, problems, unreadColumns));
          tables.set(parts.size(), parts.get(parts.size() - 1).table);
        }
      }
      tables.set(0, tables.get(0).without(field -> yieldsTo(parts, field)));
      return parts;
    } finally {
      tables.get(0).reportColumns();
      notes.addAll(said);
    }
  }

  /**
   * A guess at a column of the bill does not override what a table of parts has under a usual
   * header.
   */
  private boolean yieldsTo(List<PartsTable> parts, Field field) {
    Columns bill = tables.get(0).columns;
    List<Field> rivals =
        Fields.FAILURE_DATA.contains(field)
            ? Fields.FAILURE_DATA
            : Fields.COSTS.contains(field) ? List.of(field) : List.of();
    return !bill.isSaved()
        && bill.isGuess(field)
        && parts.stream().anyMatch(part -> rivals.stream().anyMatch(part::givesUnderAUsualHeader));
  }

  private void warn(Kind kind, String text, Suggestion suggestion) {
    notes.warn(kind, Located.wholeOf(tables.get(0).name), text, suggestion);
  }

  private void checkOptionsUsed() {
    List<Columns> headers = tables.stream().map(table -> table.columns).toList();
    if (options.saved != null) {
      options.saved.checkTables(headers.size());
    }
    HeaderChecks.checkOptionsUsed(headers);
    List<String> hours =
        headers.stream()
            .flatMap(columns -> Fields.HOURS.stream().filter(columns::has).map(columns::title))
            .toList();
    if (hours.isEmpty() && !Double.isNaN(options.hourlyRate)) {
      warn(
          Kind.COST,
          "--hourly-rate has no effect, since no column holds hours",
          new Suggestion("--column", "replace_hours=", "THEIRS", "names one"));
    } else if (!hours.isEmpty() && Double.isNaN(options.hourlyRate)) {
      warn(
          Kind.COST,
          "the labour in " + String.join(" and ", hours) + " was not priced",
          new Suggestion("--hourly-rate", "", "COST", "prices it, and may be 0"));
    }
    boolean hasLeadTimes =
        options.defaults.containsKey(Field.LEAD_TIME)
            || headers.stream().anyMatch(columns -> columns.has(Field.LEAD_TIME));
    if (hasLeadTimes && !options.pricesDowntime()) {
      warn(
          Kind.COST,
          "lead times were not priced",
          new Suggestion("--downtime-cost", "", "COST", "prices them"));
    } else if (!hasLeadTimes && options.pricesDowntime()) {
      warn(
          Kind.COST,
          "--downtime-cost has no effect, since no column holds lead times",
          new Suggestion("--column", "lead_time=", "THEIRS", "names one"));
    }
    List<Field> timed = List.of(Field.FAILURE_RATE, Field.MTBF);
    boolean used =
        timed.stream().anyMatch(options.defaults::containsKey)
            || headers.stream()
                .anyMatch(
                    columns ->
                        columns.hasAny(timed)
                            || columns
                                .first(Fields.FAILURE_DATA)
                                .filter(
                                    field ->
                                        columns
                                            .title(field)
                                            .matches("(?is).*(per|/|annual|ly\\b).*"))
                                .isPresent());
    if (!Double.isNaN(options.periodHours) && !used) {
      notes.add("--period has no effect, since no column is a failure rate or an MTBF");
    }
  }
}
