package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repairplanner.bench.history.Finding;
import org.repairplanner.bench.history.History;
import org.repairplanner.bench.history.Observation;
import org.repairplanner.bench.history.Series;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.Ratio;
import org.repairplanner.bench.result.TrackingFile;

/** The project's own paired series, which is short and full of real steps. */
class RealSeriesTest {
  /** Its commits in the order of git, which the tests do without. */
  private static final List<String> COMMITS =
      List.of(
          "7128b10", "63d1bc6", "a097396", "ecee4da", "efb0701", "a57a951", "b2a6916", "25a689c",
          "25fce49", "5002eee", "fd3bf5e", "1a5ef08", "0b96734", "dbe81a4", "b2f9277", "23d3c03",
          "29a3778", "99ee71c", "8a7592d", "f5484d9");

  private static final int DRAWS = 20;

  private final List<TrackingFile.Row> rows =
      TrackingFile.readOrStart(Run.TRACKING).rows().stream()
          .sorted(Comparator.comparingInt(row -> COMMITS.indexOf(commit(row))))
          .toList();

  private TestRepository repository;

  @BeforeEach
  void createRepository(@TempDir Path root) {
    repository = new TestRepository(root);
  }

  @AfterEach
  void forgetRepository() {
    repository.close();
  }

  private static String commit(TrackingFile.Row row) {
    return Repository.abbreviate(row.text("commit"));
  }

  private static String line(String commit, TrackingFile.Row row, double factor) {
    return "%s,r,%s,%s,%s,%s\n"
        .formatted(
            commit,
            row.text("cell"),
            factor * row.number("ratio"),
            factor * row.number("low"),
            factor * row.number("high"));
  }

  /** With a new commit that has each cell's last row times a factor. */
  private History append(double factor) throws IOException {
    StringBuilder text = new StringBuilder("commit,reference,cell,ratio,low,high\n");
    Map<String, String> added = new LinkedHashMap<>();
    for (TrackingFile.Row row : rows) {
      text.append(line(commit(row), row, 1));
      added.put(row.text("cell"), line("new", row, factor));
    }
    repository.commit(TrackingFile.DEFAULT_PATH, text + String.join("", added.values()));
    return History.read(Repository.current(), Threshold.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource({"1.1, 10, 1", "1.3, 10, 1", "1.01, 0, 0", "0.9, 0, 0"})
  void aSlowerCommitIsListedInEveryCellAndFailsTheCheck(double factor, int losses, int status)
      throws IOException {
    assertThat(append(factor).newestLosses())
        .hasSize(losses)
        .allMatch(loss -> loss.to().equals("new") && Math.abs(loss.ratio() - factor) < 1e-9);
    Run run = Run.of("history", "--check").exits(status);
    assertThat(run.out().split("Other changes", -1)[0].lines())
        .filteredOn(line -> line.matches(".* new +[\\d.]+ +slower"))
        .hasSize(losses);
    assertThat((run.out() + run.err()).lines()).hasSizeLessThanOrEqualTo(40);
  }

  @Test
  void stepsAreAsTheirRowsSay() throws IOException {
    Map<String, List<Finding>> changes =
        append(1).changes().stream().collect(Collectors.groupingBy(Finding::series));
    Finding reading = changes.get("read-export/bom/66/8").get(0);
    assertThat(List.of(reading.from(), reading.to())).containsExactly("7128b10", "a097396");
    assertThat(reading.ratio()).isCloseTo(0.696, within(0.0005));
    assertThat(changes.get("auto/scaled/12/2"))
        .extracting(change -> change.kind() + " at " + change.to())
        .containsExactly("step at b2a6916", "step at 23d3c03");
  }

  /**
   * After every point, a commit is put in whose time is that point's times a factor, with the noise
   * of two such measurements. It is judged once as the newest, and once with the rest of the series
   * behind it. docs/regressions.md has the counts.
   */
  @ParameterizedTest
  @CsvSource({"1, 7, 28, 0", "1.05, 345, 444, 3", "1.1, 1195, 1227, 17", "1.3, 1380, 1256, 124"})
  void plantedLossesAreCaught(double factor, int asNewest, int withTheRest, int setAside) {
    SplittableRandom random = new SplittableRandom(1);
    int[] caught = new int[3];
    for (List<Observation> real : observationsByCell()) {
      for (int at = 0; at < real.size(); at++) {
        for (int draw = 0; draw < DRAWS; draw++) {
          Observation last = real.get(at);
          double log = last.log() + Math.sqrt(2) * last.error() * random.nextGaussian();
          int place = last.place() + 1;
          List<Observation> all = new ArrayList<>(real.subList(0, at + 1));
          all.add(new Observation(place, log, last.error(), "").plus(Math.log(factor)));
          caught[0] += endsALoss(all, place) ? 1 : 0;
          real.stream().skip(at + 1).forEach(later -> all.add(later.plus(Math.log(factor))));
          if (endsALoss(all, place)) {
            caught[1]++;
          } else if (search(all).outliers().stream().anyMatch(one -> one.place() == place)) {
            caught[2]++;
          }
        }
      }
    }
    assertThat(caught)
        .as("of %s", DRAWS * rows.size())
        .containsExactly(asNewest, withTheRest, setAside);
  }

  private static Series search(List<Observation> all) {
    return Series.of("", all, Threshold.DEFAULT);
  }

  private static boolean endsALoss(List<Observation> all, int place) {
    return search(all).shifts().stream()
        .anyMatch(
            shift ->
                shift.log() > 0 && shift.from().place() < place && shift.to().place() >= place);
  }

  /** At even places. */
  private Iterable<List<Observation>> observationsByCell() {
    Map<String, List<Observation>> cells = new LinkedHashMap<>();
    for (TrackingFile.Row row : rows) {
      Ratio ratio = new Ratio(row.number("ratio"), row.number("low"), row.number("high"));
      cells
          .computeIfAbsent(row.text("cell"), cell -> new ArrayList<>())
          .add(Observation.of(2 * COMMITS.indexOf(commit(row)), ratio, ""));
    }
    return cells.values();
  }
}
