package org.repairplanner.reader.grid;

import java.util.Currency;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the words of a unit mean. Each is given in lower case. */
final class UnitWords {
  static final double YEAR = 8760;

  static final Map<String, Double> HOURS = new HashMap<>();

  /** The hours of a word such as "annual". */
  static final Map<String, Double> EVERY = new HashMap<>();

  // Powers of ten.
  static final Map<String, Integer> MULTIPLES = new HashMap<>();
  static final Map<String, Integer> FRACTIONS = new HashMap<>();

  /** By name: the power of ten of the hours in which a rate of 1 gives one failure. */
  static final Map<String, Integer> NAMED_RATES =
      Map.of("fit", 9, "fits", 9, "fpmh", 6, "pmh", 6, "fpbh", 9);

  /** Words that say what is measured, or how it was arrived at, and change no number. */
  static final Set<String> NEUTRAL =
      Spelling.set(
          "( [ { in of the by a at failure failures fail fails fault faults f event events rate lambda λ mtbf mttf mean time between to life probability prob chance fraction decimal"
              + " operating operation operational op run running runtime calendar service each ea unit units piece pieces pc pcs item part cost costs price list net gross excl incl ex exc inc excluding including without with vat tax"
              + " est estimated estimate predicted specified observed assumed avg average std standard nominal typical base new oem installed fitted current last purchase replace replacement inspect inspection repair material materials labour labor overhead");

  /** Measures that are no time. They are named so that a header with one is refused. */
  static final Set<String> OTHER_MEASURES =
      Spelling.set(
          "cycle cycles km kilometres kilometers mile miles start starts operations ops demand demands rev revs revolutions landings actuations lakh lakhs crore crores log");

  private static final Map<String, String> CURRENCY_NAMES =
      Map.of(
          "euro", "€", "eur", "€", "dollar", "$", "usd", "$", "us", "$", "pound", "£", "gbp", "£",
          "yen", "jpy", "yuan", "cny", "rmb", "cny");

  static {
    define(HOURS, 1 / 3600.0, "s sec secs second seconds");
    define(HOURS, 1 / 60.0, "min mins minute minutes");
    define(HOURS, 1.0, "h hr hrs hour hours stunden heures ч час");
    define(HOURS, 24.0, "d day days");
    define(HOURS, 168.0, "w wk wks week weeks");
    define(HOURS, YEAR / 12, "mo mos month months");
    define(HOURS, YEAR, "y yr yrs year years a annum jahr jahre an ans");
    define(EVERY, 1.0, "hourly");
    define(EVERY, 24.0, "daily");
    define(EVERY, 168.0, "weekly");
    define(EVERY, YEAR / 12, "monthly");
    define(EVERY, YEAR, "yearly annual annualized annualised afr fpy");
    define(FRACTIONS, -2, "% percent percentage pct");
    define(FRACTIONS, -3, "‰ permille");
    define(FRACTIONS, -6, "ppm");
    define(FRACTIONS, -9, "ppb");
    define(MULTIPLES, 2, "hundred hundreds");
    define(MULTIPLES, 3, "k kilo thousand thousands tsd");
    define(MULTIPLES, 6, "mega million millions mio mn mln");
    define(MULTIPLES, 9, "giga billion billions bn");
    define(MULTIPLES, -2, "cent cents pence ¢");
  }

  private UnitWords() {}

  private static <T> void define(Map<String, T> words, T meaning, String spellings) {
    Spelling.set(spellings).forEach(word -> words.put(word, meaning));
  }

  /** One spelling for each currency; null if the word is none. */
  static @Nullable String currency(String word) {
    String named =
        CURRENCY_NAMES.getOrDefault(word, CURRENCY_NAMES.get(word.replaceFirst("s$", "")));
    if (named != null) {
      return named;
    }
    return NumberText.isCurrency(word) || isCurrencyCode(word) ? word : null;
  }

  static boolean isCurrencyCode(String word) {
    return word.length() == 3
        && Currency.getAvailableCurrencies().stream()
            .anyMatch(currency -> currency.getCurrencyCode().equalsIgnoreCase(word));
  }
}
