package org.repairplanner.reader.notation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units of time, of failure rates and of bulk material, as {@link Spelling#words}. */
public final class Units {
  private static final double YEAR = 8760;
  private static final Map<String, Double> HOURS = new HashMap<>();
  private static final Map<String, Double> MULTIPLES =
      Map.of(
          "thousand",
          1e3,
          "k",
          1e3,
          "million",
          1e6,
          "mio",
          1e6,
          "billion",
          1e9,
          "10 3",
          1e3,
          "10 6",
          1e6,
          "10 9",
          1e9,
          "10e6",
          1e6,
          "10e9",
          1e9);
  private static final Pattern RATE =
      Pattern.compile("(?:in )?(percent )?(?:(?:failures?|f|1) )?(?:per )?(.*)");
  private static final Pattern MULTIPLE =
      Pattern.compile("(.+?) ?(h|hrs?|hours?|y|yrs?|years?|days?)");
  private static final Pattern BULK =
      Pattern.compile(
          "(mm|cm|dm|m|km|in|ft|yd|lf|mtr|(milli|centi|kilo)?met(er|re)s?|inch(es)?|foot|feet|yards?"
              + "|mg|g|gr|kgs?|t|oz|lbs?|(milli|kilo)?grams?|tonnes?|tons?|ounces?|pounds?"
              + "|ml|cl|l|(milli)?lit(er|re)s?|gal|gallons?|sqm|sqft|sq (m|ft|in))[23²³]?");

  static {
    define(1 / 60.0, "min", "mins", "minute", "minutes");
    define(1, "h", "hr", "hrs", "hour", "hours");
    define(24, "d", "day", "days");
    define(168, "w", "wk", "week", "weeks");
    define(YEAR / 12, "mo", "month", "months");
    define(YEAR, "y", "yr", "yrs", "year", "years", "a", "annum");
  }

  private Units() {}

  private static void define(double hours, String... names) {
    for (String name : names) {
      HOURS.put(name, hours);
    }
  }

  /** The hours in a unit of time, such as "years" or "million hours". */
  public static OptionalDouble hours(String words) {
    String unit = words.replaceAll("^in ", "");
    Double simple = HOURS.get(unit);
    if (simple != null) {
      return OptionalDouble.of(simple);
    }
    Matcher matcher = MULTIPLE.matcher(unit);
    if (!matcher.matches()) {
      return OptionalDouble.empty();
    }
    String count = matcher.group(1);
    Double multiple = MULTIPLES.get(count);
    if (multiple == null && count.matches("1( ?000)+|100?|1e\\d")) {
      multiple = Double.valueOf(count.replace(" ", ""));
    }
    return multiple == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(multiple * requireNonNull(HOURS.get(matcher.group(2))));
  }

  /** The hours in which a rate of 1 gives one failure: 1e9 for FIT, 8,760 for "per year". */
  public static OptionalDouble rateHours(String words) {
    Matcher rate = RATE.matcher(words);
    String unit = rate.matches() ? rate.group(2) : words;
    OptionalDouble hours =
        switch (unit) {
          case "fit", "fits" -> OptionalDouble.of(1e9);
          case "fpmh" -> OptionalDouble.of(1e6);
          default -> hours(unit);
        };
    return hours.isPresent() && rate.group(1) != null
        ? OptionalDouble.of(100 * hours.getAsDouble())
        : hours;
  }

  /** Whether a quantity in this unit is a length, area, volume or weight, and so no count. */
  public static boolean isBulk(String unit) {
    return !unit.isEmpty() && BULK.matcher(Spelling.words(unit.toLowerCase(Locale.ROOT))).matches();
  }
}
