package org.repairplanner.reader.grid;

import static org.repairplanner.reader.grid.UnitWords.EVERY;
import static org.repairplanner.reader.grid.UnitWords.FRACTIONS;
import static org.repairplanner.reader.grid.UnitWords.HOURS;
import static org.repairplanner.reader.grid.UnitWords.MULTIPLES;
import static org.repairplanner.reader.grid.UnitWords.NAMED_RATES;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.repairplanner.reader.grid.Measure.Kind;
import org.repairplanner.reader.grid.Measure.NotUnderstood;
import org.repairplanner.reader.grid.UnitTokens.Token;

/**
 * Reads one unit as a fraction. Every token must have a meaning, and a form that people use in two
 * senses, such as a rate "× 10^6", is refused.
 */
final class UnitParser {
  /** One side of the fraction's bar. */
  private static final class Side {
    BigDecimal number = BigDecimal.ONE;
    double hours = Double.NaN;
    boolean hasFigure;
  }

  private final Kind kind;
  private final Side top = new Side();
  private final Side bottom = new Side();
  private Side side = top;

  /** A percent sign and its like, which no bar turns over. */
  private @Nullable Integer fraction;

  private @Nullable Integer namedRate;
  private String currency = "";

  /** Whether a bar still waits for what is below it. */
  private boolean dangling;

  UnitParser(Kind kind) {
    this.kind = kind;
  }

  String unitIn(String header) {
    String text = UnitTokens.normalised(header);
    List<Token> tokens = UnitTokens.of(text);
    for (int i = 0; i < tokens.size(); i++) {
      if (startsAUnit(tokens.get(i), i == tokens.size() - 1 || isSign(tokens.get(i + 1)))) {
        return text.substring(tokens.get(i).start());
      }
    }
    return "";
  }

  private static boolean isSign(Token token) {
    return token.number() == null
        && (!Character.isLetter(token.text().charAt(0)) || NumberText.isCurrency(token.text()));
  }

  /** A lone letter or a small figure within a title, as in "Plant A" or "Tier 2", does not. */
  private boolean startsAUnit(Token token, boolean endsThePhrase) {
    String word = token.text().toLowerCase(Locale.ROOT);
    BigDecimal number = token.number();
    if (number != null) {
      return !word.matches("\\d{1,2}|(19|20)\\d\\d");
    }
    if (word.length() == 1 && Character.isLetter(word.charAt(0))) {
      return endsThePhrase
          && (word.equals("k")
              || word.equals("m")
              || (word.equals("t") && kind == Kind.COST)
              || (kind != Kind.COST && kind != Kind.CHANCE && HOURS.containsKey(word)));
    }
    if (word.length() == 1) {
      return "([{/%‰^".contains(word) || UnitWords.currency(word) != null;
    }
    return word.equals("per")
        || UnitWords.OTHER_MEASURES.contains(word)
        || (!UnitWords.NEUTRAL.contains(word)
            && !word.matches("min|an")
            && (isMeasure(word) || prefixed(token.text()) != null));
  }

  private boolean isMeasure(String word) {
    return HOURS.containsKey(word)
        || EVERY.containsKey(word)
        || MULTIPLES.containsKey(word)
        || FRACTIONS.containsKey(word)
        || (kind == Kind.COST
            ? NumberText.isCurrency(word) || word.matches("euros?|dollars?")
            : NAMED_RATES.containsKey(word));
  }

  /** The power of ten of a first letter, as in kh, Mh, kEUR or TEUR; null if it is no prefix. */
  private @Nullable Integer prefixed(String text) {
    String rest = text.substring(1).toLowerCase(Locale.ROOT);
    boolean money = kind == Kind.COST && rest.length() == 3 && NumberText.isCurrency(rest);
    if (!money && !rest.matches("h|hrs?|hours?")) {
      return null;
    }
    return switch (text.charAt(0)) {
      case 'k', 'K' -> Integer.valueOf(3);
      case 'T' -> money ? Integer.valueOf(3) : null;
      case 'M' -> Integer.valueOf(6);
      case 'G' -> Integer.valueOf(9);
      default -> null;
    };
  }

  Measure parse(String unit) throws NotUnderstood {
    List<Token> tokens = UnitTokens.of(UnitTokens.normalised(unit));
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      BigDecimal number = token.number();
      if (number != null) {
        figure(token.text(), number);
      } else if (token.text().equals("M")
          && (kind == Kind.COST
              || (i + 1 < tokens.size()
                  && HOURS.get(tokens.get(i + 1).text().toLowerCase(Locale.ROOT)) != null))
          && !(kind == Kind.COST && side == bottom)) {
        multiply(6);
      } else if (token.text().equals("T")
          && kind == Kind.COST
          && i + 1 < tokens.size()
          && tokens.get(i + 1).text().equals("€")) {
        multiply(3);
      } else {
        word(token.text(), i == tokens.size() - 1 || tokens.get(i + 1).text().endsWith("-1"));
      }
    }
    if (dangling) {
      throw new NotUnderstood("it does not say per what");
    }
    return switch (kind) {
      case COST -> cost();
      case CHANCE, RATE -> perTime();
      case TIME -> time();
    };
  }

  private void figure(String text, BigDecimal number) throws NotUnderstood {
    if (side == top && text.matches("(19|20)(?!00)\\d\\d")) {
      return;
    }
    boolean isScale =
        number.stripTrailingZeros().unscaledValue().equals(BigInteger.ONE) && !text.equals("10");
    if (side == top && !isScale) {
      throw unknown(text);
    }
    // 106 is what a copied 10⁶ often becomes.
    if (number.signum() == 0
        || text.matches("10[369]")
        || (side.hasFigure && number.compareTo(BigDecimal.ONE) != 0)) {
      throw unknown(text);
    }
    side.hasFigure |= number.compareTo(BigDecimal.ONE) != 0;
    side.number = side.number.multiply(number);
    dangling = false;
  }

  private void word(String text, boolean endsThePhrase) throws NotUnderstood {
    String word = text.toLowerCase(Locale.ROOT);
    Double hours = word.equals("a") && !endsThePhrase ? null : HOURS.get(word);
    Double every = EVERY.get(word);
    Integer multiple = MULTIPLES.get(word);
    dangling = word.equals("per") || word.equals("/");
    if (dangling) {
      side = bottom;
    } else if (word.endsWith("-1")) {
      invert();
    } else if (hours != null) {
      setTime(side, hours, text);
    } else if (every != null) {
      setTime(bottom, every, text);
    } else if (multiple != null) {
      multiply(multiple);
    } else if (FRACTIONS.containsKey(word) && kind != Kind.COST && kind != Kind.TIME) {
      fraction = FRACTIONS.get(word);
    } else if (NAMED_RATES.containsKey(word) && kind == Kind.RATE) {
      namedRate = NAMED_RATES.get(word);
    } else if (!UnitWords.NEUTRAL.contains(word)) {
      other(text, word);
    }
  }

  private void other(String text, String word) throws NotUnderstood {
    Integer prefix = prefixed(text);
    String named = kind == Kind.COST ? UnitWords.currency(word) : null;
    if (named != null) {
      currency = named;
    } else if (prefix != null) {
      multiply(prefix);
      word(text.substring(1), true);
    } else {
      throw unknown(text);
    }
  }

  private void multiply(int power) {
    side.number = side.number.scaleByPowerOfTen(power);
    dangling = false;
  }

  private void setTime(Side where, double hours, String text) throws NotUnderstood {
    if (kind == Kind.COST || (!Double.isNaN(where.hours) && where.hours != hours)) {
      throw unknown(text);
    }
    where.hours = hours;
  }

  /** As in h⁻¹. */
  private void invert() throws NotUnderstood {
    if (side == bottom || Double.isNaN(top.hours)) {
      throw unknown("-1");
    }
    bottom.hours = top.hours;
    top.hours = Double.NaN;
  }

  private Measure cost() {
    return new Measure(
        top.number.divide(bottom.number, MathContext.DECIMAL128), Double.NaN, currency);
  }

  /** "Hours per failure" is a time too. */
  private Measure time() throws NotUnderstood {
    if (!Double.isNaN(bottom.hours)
        || bottom.number.compareTo(BigDecimal.ONE) != 0
        || top.number.compareTo(BigDecimal.ONE) < 0) {
      throw new NotUnderstood("it is no length of time");
    }
    return new Measure(top.number, top.hours, "");
  }

  /** A time above the bar, as in "rate (million hours)", is what the rate is per. */
  private Measure perTime() throws NotUnderstood {
    if (!Double.isNaN(top.hours)) {
      if (side == bottom || !Double.isNaN(bottom.hours)) {
        throw new NotUnderstood("it has a time above the bar");
      }
      bottom.hours = top.hours;
      bottom.number = top.number;
      top.number = BigDecimal.ONE;
    }
    if (top.number.compareTo(BigDecimal.ONE) > 0 || bottom.number.compareTo(BigDecimal.ONE) < 0) {
      throw new NotUnderstood("its power of ten could multiply the numbers or divide them");
    }
    if (kind == Kind.CHANCE && !Double.isNaN(bottom.hours)) {
      bottom.hours *= bottom.number.doubleValue();
      bottom.number = BigDecimal.ONE;
    }
    BigDecimal scale =
        top.number
            .divide(bottom.number, MathContext.DECIMAL128)
            .scaleByPowerOfTen(fraction == null ? 0 : fraction);
    if (namedRate == null) {
      return new Measure(scale, bottom.hours, "");
    }
    BigDecimal named = BigDecimal.ONE.scaleByPowerOfTen(-namedRate);
    boolean alone = Double.isNaN(bottom.hours) && scale.compareTo(BigDecimal.ONE) == 0;
    if (!alone && (scale.compareTo(named) != 0 || bottom.hours != 1)) {
      throw new NotUnderstood("it names two different rates");
    }
    return new Measure(named, 1, "");
  }

  private static NotUnderstood unknown(String part) {
    return new NotUnderstood("'" + part + "' is not understood there");
  }
}
