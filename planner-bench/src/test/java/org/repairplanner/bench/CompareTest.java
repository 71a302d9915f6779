package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest {
  private static final String HEADER =
      "Benchmark,Mode,Threads,Samples,Score,\"Score Error (99.9%)\",Unit,Param: n\n";
  private static final String ROW = "a.B.run,avgt,1,10,100,1,us/op,5\n";

  @TempDir Path folder;

  private Run compare(String before, String after, String format) throws IOException {
    return Run.of(
        "compare",
        Files.writeString(folder.resolve("old"), before),
        Files.writeString(folder.resolve("new"), after),
        "--format",
        format);
  }

  private Run compare(String before, String after) throws IOException {
    return compare(before, after, "csv");
  }

  private static String json(String error, String rawData, double score) {
    return "[{\"benchmark\":\"a.B.run\",\"mode\":\"avgt\",\"threads\":1,\"params\":{\"n\":\"5\"},\"primaryMetric\":{\"score\":"
        + score
        + ",\"scoreError\":"
        + error
        + ",\"scoreUnit\":\"us/op\",\"rawData\":"
        + rawData
        + "},\"secondaryMetrics\":{\"·gc.count\":{\"score\":9,\"scoreUnit\":\"counts\"}}}]";
  }

  @Test
  void higherIsBetterForThroughputAndWorseForTimeRowByRow() throws IOException {
    String before = HEADER + ROW + "a.B.run,thrpt,1,10,100,1,ops/s,5\n";
    List<String> lines =
        compare(before, before.replace(",100,", ",200,")).exits(1).out().lines().toList();
    assertThat(lines.get(1)).contains(",2.000,").endsWith("slower");
    assertThat(lines.get(2)).contains("[thrpt]", ",0.500,").endsWith("faster");
  }

  @Test
  void unitsAreConvertedAndAnUnknownOneIsRefused() throws IOException {
    String before = HEADER + ROW + "a.B.run,thrpt,1,10,6000,60,ops/min,5\n";
    String after =
        HEADER + "a.B.run,avgt,1,10,0.1,0.001,ms/op,5\na.B.run,thrpt,1,10,100,1,ops/s,5\n";
    assertThat(compare(before, after).exits(0).out().lines().skip(1))
        .hasSize(2)
        .allMatch(line -> line.contains(",1.000,") && line.endsWith("unchanged"));
    compare(before, after.replace("ms/op", "ticks/op")).failsWith("new:2: unknown unit 'ticks/op'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.B.run,avgt,1,10,900,1,us/op,6",
        "a.B.run,sample,1,10,900,1,us/op,5",
        "a.B.run,avgt,4,10,900,1,us/op,5"
      })
  void parametersModeAndThreadsArePartOfACell(String other) throws IOException {
    compare(HEADER + ROW, HEADER + other).failsWith("no cell in common");
    assertThat(compare(HEADER + ROW, HEADER + ROW + other).exits(0).err())
        .containsPattern("only in .*new: B.run n=");
  }

  @Test
  void decimalCommasAreReadInRowsAndHeader() throws IOException {
    String german =
        HEADER.replace("99.9", "99,9") + "a.B.run,avgt,1,10,\"100,500\",\"1,000\",us/op,5\n";
    assertThat(compare(HEADER + ROW, german).exits(0).out()).contains(",100.5,", "unchanged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN"})
  void aMissingErrorIsUnknownAndNotZero(String error) throws IOException {
    Run run =
        compare(HEADER + ROW, HEADER + "a.B.run,avgt,1,10,150," + error + ",us/op,5\n").exits(0);
    assertThat(run.out()).contains("1.500,,,inconclusive");
    assertThat(run.err()).contains("unknown");
    assertThat(compare(HEADER + ROW, json("\"" + error + "\"", "[[150]]", 150)).exits(0).out())
        .contains("inconclusive");
  }

  @ParameterizedTest
  @ValueSource(strings = {":gc.alloc.rate", ":·gc.alloc.rate", ":run·p0.50"})
  void secondaryMetricsAreNoScores(String suffix) throws IOException {
    String secondary = "a.B.run" + suffix + ",avgt,1,10,1,0,MB/sec,5\n";
    assertThat(
            compare(HEADER + ROW + secondary, HEADER + ROW + secondary.replace(",1,0,", ",900,0,"))
                .exits(0)
                .out())
        .hasLineCount(2);
  }

  @Test
  void forksAreComparedAndNotIterations() throws IOException {
    String before = json("0.1", "[[80,80,80,80],[120,120,120,120]]", 100);
    assertThat(
            compare(before, json("0.1", "[[90,90,90,90],[130,130,130,130]]", 110)).exits(0).out())
        .contains("inconclusive");
  }

  @Test
  void emptyAndTruncatedFilesNeverPass() throws IOException {
    String whole = json("1", "[[99],[101]]", 100);
    compare(whole, "").failsWith("empty");
    compare(whole, "[]").failsWith("no results");
    compare(whole, HEADER).failsWith("no results");
    compare(whole, HEADER + ROW + ROW).failsWith("new:3: a second result");
    compare(whole, HEADER + ROW + "a.B.other,avgt,1,10,10").failsWith("new:3: ", "cut short");
    for (int length = 1; length < whole.length(); length += 5) {
      compare(whole, whole.substring(0, length)).failsWith("new:1: ");
    }
  }

  @Test
  void ourFilesWarnOfAnotherMachineAndObeyTheThreshold() throws IOException {
    String newer = Run.ours("CPU", "auto,5,5,1.2").replace(",2,Linux,VM 17", ",4,Linux,VM 25");
    Run run = compare(Run.ours("CPU", "auto,5,5,1.0"), newer).exits(1);
    assertThat(run.err()).contains("the machine differs: CPU, 2 cores", "the JVM differs");
    assertThat(
            Run.of("compare", folder.resolve("old"), folder.resolve("new"), "--threshold", "30%")
                .exits(0)
                .out())
        .contains("unchanged");
  }

  @Test
  void namesStayTextInEveryFormat() throws IOException {
    String file = HEADER + "=cmd|<b>,avgt,1,10,100,1,us/op,5\n";
    assertThat(compare(file, file, "csv").out()).contains("\n'=cmd");
    assertThat(compare(file, file, "markdown").out()).contains("| =cmd\\|\\<b\\> n=5 |");
  }

  private static Run compareFixtures(String before, String after) {
    return Run.of("compare", Run.fixture(before), Run.fixture(after), "--format", "csv");
  }

  @Test
  void aDifferenceThatRoundingCouldExplainIsInconclusive() throws IOException {
    Run run = compareFixtures("rounded-old.csv", "rounded-new.csv").exits(0);
    assertThat(run.out()).contains("inconclusive");
    assertThat(run.err()).contains("rounded-old.csv:2: B.run has too few digits");
    String throughput = HEADER + "a.B.run,thrpt,1,25,3E-06,0,ops/ns,5\n";
    assertThat(compare(throughput, throughput.replace("3E", "2E")).exits(0).out())
        .contains("inconclusive");
    String coarse = HEADER + "a.B.run,avgt,1,25,0.000004,0.000000,s/op,5\n";
    compare(coarse, coarse.replace("0.000004", "0.000040")).exits(1);
  }

  @Test
  void aScoreRoundedToZeroIsNamedAndTheRestAreJudged() throws IOException {
    Run run = compareFixtures("zero-row.csv", "zero-row.csv").exits(0);
    assertThat(run.out()).containsPattern("B.big,.*unchanged").doesNotContain("tiny");
    assertThat(run.err()).contains("zero-row.csv:3: B.tiny was rounded to 0");
    compare(HEADER + ROW, json("0", "[[0]]", 0)).failsWith("rounded to 0");
  }

  @Test
  void scoresOfDifferentBatchesGetNoVerdict() {
    Run run = compareFixtures("batch-old.json", "batch-new.json").exits(0);
    assertThat(run.out()).contains(",,,inconclusive");
    assertThat(run.err())
        .contains("the batch size differs", "100 against 1000", "[-Xmx1g] against [-Xint]");
  }

  @Test
  void theRatioIsThatOfTheColumns() {
    assertThat(compareFixtures("outlier-old.json", "outlier-new.json").exits(0).out())
        .containsPattern("B.run,120.5,130,us/op,1.079,.*inconclusive");
  }

  @Test
  void oneForkGivesNoVerdict() {
    Run run = compareFixtures("onefork-old.json", "onefork-new.json").exits(0);
    assertThat(run.out()).contains("1.070,,,inconclusive");
    assertThat(run.err()).contains("run several forks");
  }

  @Test
  void unitsMayBeSpeltOut() throws IOException {
    assertThat(compareFixtures("ops-sec.csv", "ops-sec.csv").exits(0).out()).contains(",ops/s,");
    assertThat(compare(HEADER + ROW, HEADER + "a.B.run,avgt,1,10,0.100,0.001,msec/op,5\n").out())
        .contains("100,100,us/op,1.000");
  }

  @Test
  void jmhsTextIsNamedAsSuch() throws IOException {
    compareFixtures("console.txt", "console.txt")
        .failsWith("console.txt:1:", "text output", "-rf json");
    compare(HEADER + ROW, "[INFO] Building\n# JMH version: 1.37\n").failsWith("new:2:", "-rf json");
    compare(HEADER + ROW, (HEADER + ROW).replace(',', '\t')).exits(0);
  }

  @Test
  void classesOfOneNameKeepTheirPackages() {
    assertThat(compareFixtures("same-class.csv", "same-class.csv").out())
        .contains("fast.B.run n=10,", "slow.B.run n=10,");
  }

  @Test
  void growthInJmhsOwnCountOfBytesIsARegression() throws IOException {
    String bytes = HEADER + ROW + "a.B.run:gc.alloc.rate.norm,avgt,1,10,400,2,B/op,5\n";
    assertThat(compare(bytes, bytes.replace("400", "800")).exits(1).out())
        .contains("B.run n=5: bytes allocated,400,800,B/op,2.000,,,grew");
    compare(bytes, bytes.replace("400,2", "800,900")).exits(0);
  }
}
