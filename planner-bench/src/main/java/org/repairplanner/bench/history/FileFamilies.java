package org.repairplanner.bench.history;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.repairplanner.bench.history.HistoryReader.Kin;
import org.repairplanner.bench.history.SavedRuns.Run;
import org.repairplanner.bench.result.Groups;

/**
 * Joins the files of a project that saves a new one for each version, date or commit, such as
 * {@code 1.0/avgt.json} and {@code 1.1/avgt.json}. Such a family is named by its path with a star
 * for those parts.
 */
final class FileFamilies {
  /** A hash, or numbers with what a version or a date adds. The 17 of {@code jdk17} is neither. */
  private static final Pattern STAMP =
      Pattern.compile(
          "(?i)(?<![a-z\\d])(?:(?=[a-f]*\\d)[a-f\\d]{7,40}(?![a-z\\d])|v?\\d[-_.:TZ\\d]{0,60}(?<=[\\dZ])"
              + "(?:[-.]?(?:alpha|beta|rc|m|final|snapshot)[-.]?\\d*(?![a-z]))?)");

  /** Numbers that give the order by themselves: a version, or a date unless its year is last. */
  private static final Pattern ORDERED =
      Pattern.compile("(?s)(?!.*\\d\\.\\d\\d?\\.20\\d\\d).*(\\d\\.\\d|\\d{4}-\\d\\d-\\d\\d).*");

  private FileFamilies() {}

  static Map<Kin, List<Run>> join(Map<Kin, List<Run>> files, Ancestry ancestry) {
    Map<Kin, List<Kin>> families =
        Groups.of(
            files.keySet(),
            file ->
                new Kin(STAMP.matcher(file.path()).replaceAll("*"), file.model(), file.steady()));
    Map<Kin, List<Run>> joined = new LinkedHashMap<>();
    families.forEach(
        (family, members) -> {
          List<List<Run>> own = members.stream().map(files::get).toList();
          // Files that are each written again and again, as for host-1 and host-2, are no versions.
          if (members.size() == 1 || own.stream().filter(runs -> runs.size() > 1).count() > 1) {
            members.forEach(file -> joined.put(file, files.get(file)));
          } else {
            joined.put(family, inOrder(own.stream().flatMap(List::stream).toList(), ancestry));
          }
        });
    return joined;
  }

  /** Older versions may have been measured and committed later, so their names come first. */
  private static List<Run> inOrder(List<Run> runs, Ancestry ancestry) {
    Comparator<Run> byName = Comparator.comparing(FileFamilies::numbers, Arrays::compare);
    Comparator<Run> byCommit = Comparator.comparingInt(run -> ancestry.place(run.commit()));
    boolean named = runs.stream().allMatch(run -> ORDERED.matcher(run.path()).matches());
    return runs.stream()
        .sorted(named ? byName.thenComparing(byCommit) : byCommit.thenComparing(byName))
        .toList();
  }

  /** Those of the path, without the 1 of {@code 2.0-rc1}, which comes before {@code 2.0}. */
  private static BigInteger[] numbers(Run run) {
    return Pattern.compile("(?i)(?<![a-su\\d])\\d+")
        .matcher(run.path())
        .results()
        .map(number -> new BigInteger(number.group()))
        .toArray(BigInteger[]::new);
  }
}
