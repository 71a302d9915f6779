package org.repairplanner.bench.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;

/**
 * What a file is plotted against: a parameter, a column such as {@code leaves}, or JMH's threads.
 */
record XAxis(String name) {
  /** For a file in which no number varies. No row has a value on it. */
  static final XAxis NONE = new XAxis("");

  /** Such as 10K, 1.5M, 64KiB and 4 MB. With an i or a B the steps are of 1,024. */
  private static final Pattern PREFIXED = Pattern.compile("([\\d.]++) ?([kKMGT])(i?[Bb]?)");

  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(,\\d{3})++|\\d++(_\\d++)++");
  private static final Pattern POWER = Pattern.compile("(\\d++)\\^(\\d++)");

  /** Past this, the margins of an axis could overflow. */
  private static final int LARGEST_EXPONENT = 100;

  static XAxis choose(ResultFile file) {
    Stream<XAxis> candidates =
        file.rows().get(0).isOurs() ? ours(file).stream().map(XAxis::new) : parameters(file);
    return Stream.concat(candidates, Stream.of(new XAxis("Threads")))
        .filter(axis -> axis.values(file) > 1)
        .findFirst()
        .orElse(NONE);
  }

  /** Threads if they vary; else branching if no shape of tree grows in depth; else leaves. */
  private static List<String> ours(ResultFile file) {
    return Curves.hasOneDepthEach(
            file.rows(), row -> List.of(row.parameter("profile"), row.parameter("branching")))
        ? List.of("threads", "branching", "leaves")
        : List.of("threads", "leaves", "depth");
  }

  /** Those with the most different numbers first. */
  private static Stream<XAxis> parameters(ResultFile file) {
    return file.rows().stream()
        .flatMap(row -> row.id().parameters().keySet().stream())
        .distinct()
        .filter(name -> !name.equals(Overlay.RUN))
        .map(XAxis::new)
        .sorted(Comparator.comparingLong(axis -> -axis.values(file)));
  }

  /** How many different numbers the rows have on it. */
  long values(ResultFile file) {
    return file.rows().stream().mapToDouble(this::of).filter(Double::isFinite).distinct().count();
  }

  boolean isJmhThreads(Measurement row) {
    return name.equalsIgnoreCase("threads") && !row.id().parameters().containsKey(name);
  }

  String text(Measurement row) {
    return isJmhThreads(row)
        ? Integer.toString(row.id().threads())
        : row.id().parameters().getOrDefault(name, row.isOurs() ? row.fact(name) : "");
  }

  /** NaN if the row has no number on it. */
  double of(Measurement row) {
    double value = parse(text(row).strip());
    return value == 0 || Math.abs(Math.log10(Math.abs(value))) <= LARGEST_EXPONENT
        ? value
        : Double.NaN;
  }

  private static double parse(String text) {
    Matcher prefixed = PREFIXED.matcher(text);
    Matcher power = POWER.matcher(text);
    if (GROUPED.matcher(text).matches()) {
      return Numbers.parse(text.replaceAll("[,_]", ""));
    } else if (prefixed.matches() && Numbers.isNumber(prefixed.group(1))) {
      int steps = "KMGT".indexOf(prefixed.group(2).toUpperCase(Locale.ROOT)) + 1;
      return Numbers.parse(prefixed.group(1))
          * Math.pow(prefixed.group(3).isEmpty() ? 1000 : 1024, steps);
    } else if (power.matches()) {
      return Math.pow(Numbers.parse(power.group(1)), Numbers.parse(power.group(2)));
    }
    return Numbers.isNumber(text) ? Numbers.parse(text) : Double.NaN;
  }
}
