package org.repairplanner.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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

  private static final String XML =
      """
      <?xml version="1.0"?>
      <!DOCTYPE BIF [ <!ENTITY word "ok"> ]>
      <BIF VERSION="0.3"><NETWORK><NAME>n</NAME>
      <VARIABLE TYPE="nature"><NAME>a</NAME><OUTCOME>on</OUTCOME><OUTCOME>off</OUTCOME></VARIABLE>
      <VARIABLE><NAME>b</NAME><OUTCOME>x</OUTCOME><OUTCOME>y</OUTCOME><OUTCOME>&lt;z</OUTCOME></VARIABLE>
      <VARIABLE><NAME>c</NAME><OUTCOME>ok</OUTCOME><OUTCOME>bad</OUTCOME></VARIABLE>
      <DEFINITION><FOR>a</FOR><TABLE>0.9 0.1</TABLE></DEFINITION>
      <DEFINITION><FOR>b</FOR><TABLE> 0.5 0.3 0.2 </TABLE></DEFINITION>
      <DEFINITION><FOR>c</FOR><GIVEN>a</GIVEN><GIVEN>b</GIVEN>
      <TABLE>0.99 0.01 0.8 0.2 0.99 0.01 0.6 0.4 0.99 0.01 0.99 0.01</TABLE></DEFINITION>
      </NETWORK></BIF>
      """;

  @TempDir Path folder;

  private BayesianNetwork read(String text) throws IOException {
    return NetworkReader.read(Files.writeString(folder.resolve("net"), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {ROWS, TABLE, XML})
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
  @ValueSource(strings = {ROWS, XML})
  void aFileCutShortAnywhereIsAnInputError(String text) {
    for (int length = 0; length < text.length() - 2; length += 7) {
      String start = text.substring(0, length);
      assertThatThrownBy(() -> read(start)).as(start).isInstanceOf(InputException.class);
    }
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
