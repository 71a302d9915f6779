package org.repairplanner.reader.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repairplanner.reader.notation.NumberText;
import org.repairplanner.reader.notation.Spelling;
import org.repairplanner.reader.notation.Units;

/**
 * What one header cell means.
 *
 * @param rank 0 for the user's mapping, 1 for our own name, and more for each further spelling
 * @param unit the unit in the header, as {@link Spelling#words}; empty if there is none
 */
record Heading(Field field, int rank, String unit) {
  private static final int LONGEST = 200;
  private static final Map<String, Heading> SPELLINGS = new HashMap<>();
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]\\s*$");
  private static final Pattern HARMLESS = Pattern.compile("(in |per )?(each|unit|ea|pcs|piece)?");

  static {
    for (Field field : Field.values()) {
      List<String> spellings = field.spellings();
      for (int i = 0; i < spellings.size(); i++) {
        SPELLINGS.put(spellings.get(i), new Heading(field, i + 1, ""));
      }
    }
    for (String unit : List.of("fit", "fits", "fpmh")) {
      SPELLINGS.put(unit, new Heading(Field.FAILURE_RATE, 9, unit));
    }
  }

  /** A spelling of a field, and then at most a unit that suits the field. */
  static Optional<Heading> recognise(String header) {
    if (header.length() > LONGEST) {
      return Optional.empty();
    }
    // The slash of P/N and U/M is no "per".
    List<String> words =
        List.of(
            Spelling.words(header.replaceAll("(?i)\\b([pu])/([nm])\\b", "$1$2")).split(" ", -1));
    for (int count = words.size(); count > 0; count--) {
      Heading known = SPELLINGS.get(String.join("", words.subList(0, count)));
      String rest = String.join(" ", words.subList(count, words.size()));
      if (known != null && (rest.isEmpty() || suits(known.field, rest))) {
        return Optional.of(rest.isEmpty() ? known : new Heading(known.field, known.rank, rest));
      }
    }
    return Optional.empty();
  }

  /** A column that the user named. A unit is taken from its header only where that is plain. */
  static Heading mapped(Field field, String header) {
    Optional<Heading> recognised = recognise(header).filter(heading -> heading.field == field);
    if (recognised.isPresent()) {
      return new Heading(field, 0, recognised.get().unit);
    }
    Matcher bracket = BRACKETED.matcher(header);
    String words = Spelling.words(bracket.find() ? bracket.group(1) : header);
    String unit =
        switch (field) {
          case FAILURE_RATE -> words.replaceFirst(".*?\\b(?=percent|per |fits?$|fpmh$)", "");
          case MTBF -> words.replaceFirst("^(mtbf|mttf|life|lifetime|mean life) ", "");
          default -> words.endsWith("percent") ? "percent" : "";
        };
    return new Heading(field, 0, suits(field, unit) ? unit : "");
  }

  /** A scale such as "k$" or a word such as "total" suits no cost, so that column is left alone. */
  private static boolean suits(Field field, String unit) {
    return switch (field) {
      case REPLACE_COST, INSPECT_COST, REPAIR_COST ->
          HARMLESS.matcher(NumberText.withoutCurrency(unit)).matches();
      case QUANTITY -> HARMLESS.matcher(unit).matches();
      case FAILURE_PROBABILITY, FAILURE_PERCENT -> unit.matches("(in )?(percent|pct)|0 1");
      // Whatever the unit, so that one we do not know is reported and not dropped.
      case FAILURE_RATE, MTBF ->
          unit.length() <= 30
              && (Units.rateHours(unit).isPresent()
                  || unit.matches("(per|in|percent|cycles|km|miles).*"));
      default -> false;
    };
  }
}
