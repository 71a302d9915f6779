package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repairplanner.bench.result.ResultFile;

class PlotTest {
  @TempDir Path folder;

  @Test
  void aGridGetsOneChart() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("grid.csv"),
            Run.ours(
                "CPU", "auto,2,2,0.016", "auto,2,3,0.064", "auto,3,2,0.081", "auto,3,3,0.729"));
    Run.of("plot", file, "--out", folder.resolve("out")).exits(0);
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("grid.png", "grid.svg", "grid-growth.csv");
    assertThat(javax.imageio.ImageIO.read(folder.resolve("out/grid.png").toFile()).getWidth())
        .isEqualTo(1100);
  }

  @Test
  void anyJmhFileWithANumericParameterIsPlottedAsWellFormedSvg() throws Exception {
    String header =
        "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit,Param: lib,Param: n\n";
    Path file =
        Files.writeString(
            folder.resolve("other.csv"),
            header
                + "B.run,thrpt,1,3,9000,20000,ops/s,<a>&\",10\nB.run,thrpt,1,3,90,NaN,ops/s,<a>&\",1000\nB.run,thrpt,1,3,5,1,ops/ms,b,10\n");
    Run.of("plot", file, "--out", folder).exits(0);
    var parsers = javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(
            parsers
                .newDocumentBuilder()
                .parse(folder.resolve("other.svg").toFile())
                .getElementsByTagName("a")
                .getLength())
        .isZero();

    Run.of("plot", file, "--out", folder, "--x", "lib").failsWith("no row has a number for 'lib'");
  }

  @Test
  void numbersAtTheEndsOfADoubleAreRefusedOrLeftOut() throws IOException {
    String start =
        "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit,Param: n\nB.r,avgt,1,3,1,0.1,s/op,1\nB.r,avgt,1,3,2,0.1,s/op,9\nB.r,avgt,1,3,";
    Path file = folder.resolve("ends.csv");
    for (String end : new String[] {"1e308,1,s/op,2", "1e-320,0,s/op,2", "1,1e308,s/op,2"}) {
      Run.of("plot", Files.writeString(file, start + end), "--out", folder)
          .failsWith("ends.csv:4: ");
    }
    Files.writeString(
        file,
        start
            + "1e50,1e50,s/op,1e100\nB.r,avgt,1,3,1e-50,1e50,s/op,1e-100\nB.r,avgt,1,3,1,1,s/op,1e308");
    assertThat(Run.of("plot", file, "--out", folder).exits(0).err())
        .contains("ends.csv:6: ", "left out");
  }

  @Test
  void rowsLeftOutAreNamedAndAConstantIsNoAxis() {
    assertThat(Run.of("plot", Run.fixture("dropped.csv"), "--out", folder).exits(0).err())
        .contains("dropped.csv:6: B.other is left out: it has no number for size")
        .hasLineCount(1);
    Path constant = Run.fixture("constant-axis.csv");
    Run.of("plot", constant, "--out", folder, "--x", "seed")
        .failsWith("no number varies in 'seed'");
  }

  @Test
  void everyLineOfALongLegendIsInThePicture() throws IOException {
    Run.of("plot", Run.fixture("many-lines.csv"), "--out", folder).exits(0);
    String svg = Files.readString(folder.resolve("many-lines.svg"));
    for (var row : ResultFile.read(Run.fixture("many-lines.csv")).rows()) {
      assertThat(svg).contains(row.id().benchmark().substring("x.".length()));
    }
  }

  @Test
  void growthIsFittedPastTheOverheadAndWrittenAsData() throws IOException {
    Run.of("plot", Run.fixture("quadratic.csv"), Run.fixture("host-1.csv"), "--out", folder)
        .exits(0);
    assertThat(Files.readAllLines(folder.resolve("quadratic-growth.csv")))
        .satisfiesExactly(
            header -> assertThat(header).startsWith("line,exponent,"),
            row -> assertThat(row).startsWith("Pairs.all,2,,").contains(",0.00004,"));
    assertThat(Files.readString(folder.resolve("quadratic.svg"))).contains("n^2.00");
    assertThat(Files.readAllLines(folder.resolve("host-1-growth.csv")).stream().skip(1))
        .hasSize(9)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.split(",", -1)[2])).isCloseTo(1, within(0.15)));
  }

  @Test
  void aWholeFolderOfResultsCanBePlottedAgain() throws IOException {
    Path series =
        Files.writeString(
            folder.resolve("tracking.csv"),
            "commit,reference,cell,ratio,low,high\na,r,c,1,0.9,1.1\n");
    Run.of("plot", Run.fixture("quadratic.csv"), "--out", folder).exits(0);
    Run run = Run.of("plot", series, folder.resolve("quadratic-growth.csv"), "--out", folder);
    assertThat(run.exits(0).out()).contains("history-tracking.png");
    assertThat(run.err()).contains("holds fits");
  }

  @Test
  void aFileInWhichNoNumberVariesGetsABarForEachRow() throws IOException {
    Run.of("plot", Run.fixture("words-only.csv"), "--out", folder).exits(0);
    assertThat(Files.readString(folder.resolve("words-only.svg")))
        .containsSubsequence("map=hash: 1.2 ", "map=tree: 4.1 ", "map=trie: 2.3 ");
    assertThat(folder.resolve("words-only.png")).isNotEmptyFile();
  }

  @Test
  void twoRunsOfOneSuiteShareAChart() throws IOException {
    Run.of(
            "plot",
            Run.fixture("host-1.csv"),
            Run.fixture("host-2.csv"),
            Run.fixture("threads.csv"),
            "--out",
            folder)
        .exits(0);
    assertThat(folder.toFile().list((parent, name) -> name.endsWith(".png")))
        .containsExactlyInAnyOrder(
            "host-1.png", "host-2.png", "host-1-vs-host-2.png", "threads.png");
    assertThat(Files.readString(folder.resolve("host-1-vs-host-2.svg")))
        .contains("auto, host-1", "auto, host-2");

    List<Path> runs = new ArrayList<>();
    for (String run : List.of("1", "2")) {
      runs.add(
          Files.copy(
              Run.fixture("words-only.csv"),
              Files.createDirectory(folder.resolve(run)).resolve("maps.csv")));
    }
    Run.of("plot", runs.get(0), runs.get(1), "--out", folder).exits(0);
    assertThat(Files.readString(folder.resolve("maps.svg")))
        .containsSubsequence("map=hash, 1:", "map=hash, 2:", "map=tree, 1:");
  }

  @Test
  void runsFromTwoCpusAreNamedInAWarningAndInTheLegend() throws IOException {
    String[] rows = {"auto,2,2,0.016", "auto,2,3,0.064"};
    Path old = Files.writeString(folder.resolve("old.csv"), Run.ours("Xeon 1", rows));
    Path now = Files.writeString(folder.resolve("new.csv"), Run.ours("EPYC 2", rows));
    assertThat(Run.of("plot", old, now, "--out", folder).exits(0).err())
        .contains("different CPUs do not compare: Xeon 1 and EPYC 2")
        .hasLineCount(1);
    assertThat(folder.resolve("old-vs-new.svg"))
        .content()
        .contains("auto, old on Xeon 1", "auto, new on EPYC 2", "Caution: times from");
  }

  @Test
  void parametersNamedLikeOurOtherFilesColumnsAreStillResults() throws IOException {
    String csv =
        """
        Benchmark,Mode,Threads,Samples,Score,Unit,Param: line,Param: exponent
        B.run,avgt,1,3,1,us/op,a,1
        B.run,avgt,1,3,2,us/op,a,2
        """;
    Run.of("plot", Files.writeString(folder.resolve("pow.csv"), csv), "--out", folder).exits(0);
    assertThat(folder.resolve("pow.png")).isNotEmptyFile();
  }
}
