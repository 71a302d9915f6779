package org.repairplanner.reader.bom;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.repairplanner.reader.entry.BomLine;

/**
 * The rows of a parts table that no component asked for, to be found by a part number that is
 * nearly theirs. Two are near if they have a <i>form</i> in common: the same letters and digits but
 * for leading zeros, or the same number to as many digits as a spreadsheet has left of either.
 */
final class NearPartNumbers {
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]+|(?<!\\d)0+(?=\\d)");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)\\d{1,40}([.,]\\d{1,20})?(e[-+]?\\d{1,3})?");
  private static final Pattern ROUNDED = Pattern.compile("(?i)\\d([.,]\\d{1,20})?e\\+\\d{1,3}");

  private final Map<String, BomLine> byForm = new HashMap<>();

  /** How many digits the ids such as 7.3E+12 have, on either side. */
  private final Set<Integer> precisions = new TreeSet<>();

  /** Takes the table's rows by part number, and the part numbers that found none. */
  NearPartNumbers(Map<String, BomLine> unasked, Set<String> unanswered) {
    for (Set<String> ids : List.of(unasked.keySet(), unanswered)) {
      ids.stream()
          .filter(NearPartNumbers::isRounded)
          .forEach(id -> precisions.add(number(id).precision()));
    }
    unasked.forEach(
        (id, line) ->
            forms(id, "rounded ", "whole ").forEach(form -> byForm.putIfAbsent(form, line)));
  }

  Optional<BomLine> of(String part) {
    return forms(part, "whole ", "rounded ").stream()
        .map(byForm::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** The prefixes keep two whole numbers from meeting in what both would round to. */
  private List<String> forms(String id, String ifRounded, String ifWhole) {
    List<String> forms = new ArrayList<>();
    forms.add(NOISE.matcher(id.toLowerCase(Locale.ROOT)).replaceAll(""));
    if (NUMBER.matcher(id).matches()) {
      BigDecimal number = number(id);
      forms.add("number " + number.stripTrailingZeros());
      for (int digits : isRounded(id) ? Set.of(number.precision()) : precisions) {
        forms.add(
            (isRounded(id) ? ifRounded : ifWhole)
                + digits
                + " "
                + number.round(new MathContext(digits)).stripTrailingZeros());
      }
    }
    return forms;
  }

  private static boolean isRounded(String id) {
    return ROUNDED.matcher(id).matches();
  }

  private static BigDecimal number(String id) {
    return new BigDecimal(id.replace(',', '.'));
  }
}
