package org.repairplanner.reader.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repairplanner.column.Field;
import org.repairplanner.format.SafeText;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.grid.Spelling;

/** Gives the cells of a header the meanings that the user, or else their own words, give them. */
record HeaderMatch(ColumnDraft columns) {

  /**
   * Matches a draft that has no meanings yet.
   *
   * @param isMain whether it is the table whose lines the user's filters count
   */
  static Columns of(ColumnDraft columns, boolean isMain) {
    HeaderMatch match = new HeaderMatch(columns);
    for (RowFilter filter : columns.options.filters) {
      int column = match.named(filter.column()).stream().findFirst().orElse(Columns.ABSENT);
      if (filter.column().isEmpty() ? isMain : column != Columns.ABSENT) {
        columns.filters.add(new Columns.Filter(filter, column, filter.matcher(column)));
      }
    }
    if (columns.isSaved()) {
      columns.saved.forEach(match::take);
    } else {
      match.recognise();
    }
    return columns.settled();
  }

  private void take(SavedMapping.Entry entry) {
    int column = entry.columnIn(columns.written);
    Field field = entry.field();
    if (column != Columns.ABSENT && field == null) {
      columns.ruleOut(column);
    } else if (column != Columns.ABSENT && field != null) {
      columns.headings.putIfAbsent(column, new Heading(field, entry.rank()));
      columns.chosen.put(
          field,
          Stream.concat(columns.terms(field).stream(), Stream.of(column)).distinct().toList());
      if (!entry.unit().isEmpty()) {
        columns.setUnit(field, entry.unit());
      }
      if (entry.perLine()) {
        columns.readPerLine(field);
      }
    }
  }

  private void recognise() {
    ReadOptions options = columns.options;
    options.ignored.forEach(title -> named(title).forEach(columns::ruleOut));
    options.mappings.forEach(this::map);
    for (int column = 0; column < columns.header.cells.length; column++) {
      int at = column;
      if (!columns.headings.containsKey(column) && !columns.ruledOut.get(column)) {
        Heading.recognise(columns.header.cell(column))
            .filter(heading -> heading.field() != Field.LEAD_TIME || options.pricesDowntime())
            .ifPresent(heading -> offer(at, heading));
      }
    }
    columns.candidates.forEach(this::choose);
    // Without modes, an alpha is something else, such as a Weibull scale.
    if (columns.has(Field.MODE_RATIO)
        && !columns.has(Field.FAILURE_MODE)
        && !columns.isMapped(Field.MODE_RATIO)
        && !Spelling.words(columns.title(Field.MODE_RATIO)).contains("mode")) {
      columns.drop(Field.MODE_RATIO);
    }
    preferMapped(Fields.FAILURE_DATA);
    preferMapped(Fields.HIERARCHY);
  }

  /** Between several guesses at a number, the values decide later. */
  private void choose(Field field, List<Integer> offered) {
    offered.sort(Comparator.comparingInt(columns::rank));
    boolean tiedGuesses =
        Fields.isNumeric(field)
            && offered.size() > 1
            && columns.rank(offered.get(0)) >= Heading.GUESS;
    if (!columns.has(field) && !tiedGuesses) {
      columns.chosen.put(field, List.of(offered.get(0)));
    }
  }

  private void map(Map.Entry<Field, String> mapping) {
    Field field = mapping.getKey();
    List<Integer> found = named(mapping.getValue());
    List<String> terms = List.of(mapping.getValue().split("\\+", -1));
    boolean exact = found.stream().anyMatch(column -> columns.written.cell(column).contains("+"));
    if (Fields.mayHaveSeveral(field) && terms.size() > 1 && !exact) {
      found = terms.stream().flatMap(term -> named(term).stream().limit(1)).distinct().toList();
      if (found.size() < terms.size()) {
        return;
      }
      columns.chosen.put(field, found);
      found.forEach(column -> columns.headings.put(column, new Heading(field, 0)));
    } else {
      found.forEach(column -> offer(column, new Heading(field, 0)));
    }
    if (!found.isEmpty()) {
      columns.matched.add(mapping);
    }
  }

  /**
   * The one column with just this name, such as {@code Qty#2}. Or else those with this title in
   * either row of the header, or else those that have it before a unit in brackets.
   */
  private List<Integer> named(String title) {
    Row header = columns.header;
    Row written = columns.written;
    return Stream.<IntPredicate>of(
            at ->
                !written.cell(at).isEmpty()
                    && title.startsWith(SafeText.oneLine(written.cell(at)))
                    && title.equals(columns.name(at)),
            at ->
                Columns.sameTitle(title, header.cell(at))
                    || Columns.sameTitle(title, written.cell(at)),
            at -> Columns.sameTitle(title, header.cell(at).replaceFirst("(?s)[(\\[].*", "")))
        .map(test -> IntStream.range(0, header.cells.length).filter(test).boxed().toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void offer(int column, Heading heading) {
    columns.headings.putIfAbsent(column, heading);
    List<Integer> offered =
        columns.candidates.computeIfAbsent(heading.field(), field -> new ArrayList<>());
    if (!offered.contains(column)) {
      offered.add(column);
    }
  }

  private void preferMapped(List<Field> rivals) {
    if (rivals.stream().anyMatch(columns::isMapped)) {
      rivals.stream().filter(field -> !columns.isMapped(field)).forEach(columns::drop);
    }
  }
}
