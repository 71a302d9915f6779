package org.repairplanner.reader.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.source.BadInput;
import org.repairplanner.reader.source.Notes;

/** A header row: which column holds which {@link Field}. */
public final class Columns {
  static final int ABSENT = -1;

  public final Row header;

  /** The number of cells that mean something. The row with the most is the header. */
  final int score;

  private final Map<Field, List<Integer>> candidates = new EnumMap<>(Field.class);
  private final Map<Integer, Heading> headings = new HashMap<>();
  private final Map<Field, Integer> columnOf = new EnumMap<>(Field.class);

  private final List<Map.Entry<Field, String>> mappings;
  private final Set<Map.Entry<Field, String>> matched = new HashSet<>();

  Columns(Row header, List<Map.Entry<Field, String>> mappings) {
    this(header, header, mappings);
  }

  /** A mapping may name a column by its title in either row. */
  private Columns(Row header, Row formerHeader, List<Map.Entry<Field, String>> mappings) {
    this.header = header;
    this.mappings = mappings;
    for (int column = 0; column < header.cells.length; column++) {
      String title = header.cell(column);
      List<Heading> meanings = new ArrayList<>();
      for (Map.Entry<Field, String> mapping : mappings) {
        if (sameTitle(mapping.getValue(), title)
            || sameTitle(mapping.getValue(), formerHeader.cell(column))) {
          matched.add(mapping);
          meanings.add(Heading.mapped(mapping.getKey(), title));
        }
      }
      for (Heading heading :
          meanings.isEmpty() ? Heading.recognise(title).stream().toList() : meanings) {
        headings.putIfAbsent(column, heading);
        candidates.computeIfAbsent(heading.field(), field -> new ArrayList<>()).add(column);
      }
    }
    score = headings.size();

    candidates.forEach(
        (field, columns) -> {
          columns.sort(Comparator.comparingInt(this::rank));
          columnOf.put(field, columns.get(0));
        });
    preferMapped(Field.FAILURE_DATA);
    preferMapped(List.of(Field.PARENT, Field.LEVEL));
  }

  /** The same columns under longer titles. */
  Columns retitled(Row titles) {
    return new Columns(titles, header, mappings);
  }

  /** Every mapping must name a column of one of these headers, which were given the same ones. */
  public static void checkMappingsUsed(List<Columns> headers) {
    Columns first = headers.get(0);
    for (Map.Entry<Field, String> mapping : first.mappings) {
      if (headers.stream().noneMatch(columns -> columns.matched.contains(mapping))) {
        throw first.header.error(
            "--column "
                + mapping.getKey()
                + "="
                + mapping.getValue()
                + " names no column; the columns are "
                + String.join(", ", first.header.cells));
      }
    }
  }

  private static boolean sameTitle(String a, String b) {
    return a.strip().equalsIgnoreCase(b)
        || (!Spelling.words(a).isEmpty()
            && Spelling.words(a).replace(" ", "").equals(Spelling.words(b).replace(" ", "")));
  }

  public int of(Field field) {
    return columnOf.getOrDefault(field, ABSENT);
  }

  public boolean has(Field field) {
    return of(field) != ABSENT;
  }

  /** Whether the user chose the column. */
  public boolean isMapped(Field field) {
    return has(field) && rank(of(field)) == 0;
  }

  /** Whether the column has our own name for the field, or the user chose it. */
  public boolean isCertain(Field field) {
    return has(field) && rank(of(field)) <= 1;
  }

  /** The first of these fields that has a column. */
  public Optional<Field> first(Field... fields) {
    return Arrays.stream(fields).filter(this::has).findFirst();
  }

  public String unit(Field field) {
    return requireNonNull(headings.get(of(field))).unit();
  }

  public String title(Field field) {
    return BadInput.quote(header.cell(of(field)));
  }

  /** Stops reading a column, which is then reported as ignored. */
  public void drop(Field field) {
    columnOf.remove(field);
  }

  /** Two columns for one number are not guessed between, unless one is certain. */
  void checkUnambiguous() {
    candidates.forEach(
        (field, columns) -> {
          if (has(field)
              && columns.size() > 1
              && (rank(columns.get(0)) == rank(columns.get(1))
                  || (field.isNumeric() && !isCertain(field)))
              && field != Field.NAME) {
            throw header.error(
                "both "
                    + BadInput.quote(header.cell(columns.get(0)))
                    + " and "
                    + BadInput.quote(header.cell(columns.get(1)))
                    + " could be "
                    + field
                    + "; choose one with --column "
                    + field
                    + "=NAME, or rename one");
          }
        });
  }

  /** Says how the columns were read, unless each has our own name. */
  public void report(Notes notes) {
    StringJoiner used = new StringJoiner(", ");
    Set<Integer> taken = new HashSet<>();
    for (Field field : Field.values()) {
      if (has(field)) {
        taken.add(of(field));
        if (!sameTitle(field.toString(), header.cell(of(field)))) {
          used.add(title(field) + " as " + field);
        }
      }
    }
    if (used.length() > 0) {
      notes.add(header.file() + ": read " + used);
    }
    String ignored =
        IntStream.range(0, header.cells.length)
            .filter(column -> !taken.contains(column) && !header.cell(column).isEmpty())
            .mapToObj(column -> BadInput.quote(header.cell(column)))
            .collect(Collectors.joining(", "));
    if (!ignored.isEmpty()) {
      notes.add(header.file() + ": ignored " + ignored + "; --column OURS=THEIRS maps a column");
    }
  }

  private int rank(int column) {
    return requireNonNull(headings.get(column)).rank();
  }

  private void preferMapped(List<Field> rivals) {
    if (rivals.stream().anyMatch(this::isMapped)) {
      rivals.stream().filter(field -> !isMapped(field)).forEach(this::drop);
    }
  }
}
