package org.repairplanner.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.repairplanner.dependent.BayesianNetwork;
import org.repairplanner.dependent.FaultModel;
import org.repairplanner.dependent.FlatSystem;

class NetworkReaderTest {
  private static final String ROWS =
      """
      network n { }
      variable a { type discrete [ 2 ] { on, off }; }
      variable b { type discrete [ 3 ] { x, y, <z }; }
      variable c { type discrete [ 2 ] { ok, bad }; }
      probability ( a ) { table 0.9, 0.1; }
      probability ( b ) { table 0.5, 0.3, 0.2; }
      probability ( c | a, b ) {
        (off, x) 0.6, 0.4;
        (on, y) 0.8, 0.2;
        default 0.99, 0.01;
      }
      """;

  private static final String TABLE =
      """
      // The dialect of JavaBayes.
      network "n" { property "a; b" ; }
      probability ( "c" "a" "b" ) { table 0.99 0.8 0.99 0.6 0.99 0.99 /* bad */ 0.01 0.2 0.01 0.4 0.01 1.0E-2; }
      variable "a" { type discrete[2] { "on" "off" }; property "position = (1, 2)" ; }
      variable "b" { type discrete[3] { "x" "y" "<z" }; }
      variable "c" { type discrete[2] { "ok" "bad" }; }
      probability ( "a" ) { table 0.9 // p(on | evidence )
        0.1; }
      probability ( "b" ) { table 0.5 0.3 0.2; }
      """;

  private static final String XML = resource("three.xml");
  private static final String NET = resource("three.net");

  @TempDir Path folder;

  private static String resource(String name) {
    try {
      return Files.readString(Path.of("src/test/resources", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> dialects() {
    return List.of(
        ROWS,
        TABLE,
        XML,
        NET,
        NET.replace("\n", "\r"),
        "class three {" + NET.replaceFirst("net\n\\{([^}]*)}", "$1") + "}");
  }

  static List<String> wholeFiles() {
    return List.of(ROWS, XML, NET);
  }

  private BayesianNetwork read(String text) throws IOException {
    return NetworkReader.read(Files.writeString(folder.resolve("net"), text));
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void everyDialectGivesTheSameNetwork(String text) throws IOException {
    BayesianNetwork network = read(text);
    assertThat(network.states("b")).containsExactly("x", "y", "<z");
    FlatSystem system =
        FlatSystem.of(
            List.of(1.0, 1.0), FaultModel.network(network, List.of("c", "b"), List.of("ok", "x")));
    assertThat(system.failureProbability(0))
        .isCloseTo(0.05 * 0.4 + 0.27 * 0.2 + 0.68 * 0.01, within(1e-15));
    assertThat(system.failureProbability(1)).isCloseTo(0.5, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "0.9, 0.1#0.9, 0.2#5#sum to 1.1",
        "0.9, 0.1#1.1, -0.1#5#outside [0, 1]",
        "0.9, 0.1#0.9#5#needs 2 probabilities",
        "0.9, 0.1#NaN, 0.1#5#not a probability",
        "0.9, 0.1#1, 1e-400#5#too small",
        "(on, y)#(on, w)#9#unknown state 'w'",
        "(on, y)#(off, x)#9#two rows",
        "c | a, b#c | a, d#7#unknown variable 'd'",
        "default 0.99, 0.01;#``#7#2 of its 6 rows",
        "( a ) { table#( a | c ) { default#7#cycle",
        "probability ( b ) { table 0.5, 0.3, 0.2; }#``#3#no table",
        "[ 3 ]#[ 4 ]#3#declares 4 states",
        "0.01;#0.01#11#expected a name or a number",
      })
  void aFaultNamesItsLine(String original, String broken, int line, String cause) {
    assertThatThrownBy(() -> read(ROWS.replace(original, broken)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("net:" + line + ": ", cause);
  }

  @ParameterizedTest
  @MethodSource("wholeFiles")
  void aFileCutShortAnywhereIsAnInputError(String text) {
    for (int length = 0; length < text.length() - 2; length += 7) {
      String start = text.substring(0, length);
      assertThatThrownBy(() -> read(start)).as(start).isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "discrete node#continuous node#8#'continuous' nodes are not supported",
        "node b#decision b#14#'decision' nodes are not supported",
        "data = ( 0.9 0.1 );#``#17#has no data",
        "( 0.9 0.1 )#( 0.9 0.1#17#brackets",
        "( 0.9 0.1 )#( 0.9 )#17#needs 2 probabilities",
        "(0.8 0.2)#(0.8 x)#28#not a probability",
        "c | a b#c a b#23#several nodes",
        "c | a b#c | a d#23#unknown variable 'd'",
      })
  void aFaultInHuginsFormatNamesItsLine(String original, String broken, int line, String cause) {
    assertThatThrownBy(() -> read(NET.replace(original, broken)))
        .hasMessageContainingAll("net:" + line + ": ", cause);
  }

  @Test
  void huginsNumberedAndIntervalStatesAreNamedByTheirValues() throws IOException {
    String labels = "\"x\" \"y\" \"<z\" )";
    assertThat(read(NET.replace(labels, "\"\" \"\" \"\"); state_values = (0 1 5)")).states("b"))
        .containsExactly("0", "1", "5");
    assertThat(read(NET.replace(labels, "\"\" \"\" \"\"); state_values = (0 1 5 9)")).states("b"))
        .containsExactly("0 - 1", "1 - 5", "5 - 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "net Unnamed { node a { TYPE = CPT; }; };#GeNIe's old DSL",
        "/* made by Netica */ bnet pump { }#Netica's DNET",
        "bnet \"pump\" { }#Elvira",
        "BAYES 1 2 1 1 0#UAI",
        "<?xml version='1.0'?><!-- a --><ProbModelXML/>#OpenMarkov",
        "*Vertices 2#Pajek",
        "{\"nodes\": []}#JSON",
        "PK#compressed",
        "<BIF><VARIABLE><NAME>a</NAME><VALUE>ok</VALUE></VARIABLE></BIF>#XMLBIF before 0.3",
      })
  void otherFormatsAreNamed(String text, String format) {
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("net:1: this is ", format);
  }

  @Test
  void xmlEntitiesAreNotExpanded() throws IOException {
    String using = XML.replace(">ok<", ">&word;<");
    assertThatThrownBy(() -> read(using)).hasMessageContainingAll("net:6: ", "word");
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    assertThatThrownBy(() -> read(using.replace("\"ok\"", "SYSTEM \"" + other.toUri() + "\"")))
        .hasMessageContaining("word")
        .hasMessageNotContaining("private");
  }
}
