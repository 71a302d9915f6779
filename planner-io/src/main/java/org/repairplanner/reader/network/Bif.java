package org.repairplanner.reader.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.Locale;
import org.repairplanner.reader.grid.BadInput;

/** The grammar of BIF, in the dialects of JavaBayes, bnlearn and pgmpy. */
record Bif(NetworkTokens tokens, NetworkDraft draft) {

  void parse() {
    while (!tokens.atEnd()) {
      long line = tokens.line();
      String keyword = tokens.word();
      switch (keyword.toLowerCase(Locale.ROOT)) {
        case "network" -> network();
        case "variable" -> variable(line);
        case "probability" -> probability(line);
        default ->
            throw tokens.error(
                line, "expected network, variable or probability, not " + BadInput.quote(keyword));
      }
      tokens.accept(';');
    }
  }

  private void network() {
    tokens.wordsUntil('{');
    while (!tokens.accept('}')) {
      tokens.word();
      tokens.skipProperty();
    }
  }

  private void variable(long line) {
    String name = String.join(" ", tokens.wordsUntil('{'));
    List<String> states = List.of();
    while (!tokens.accept('}')) {
      if (tokens.word().equalsIgnoreCase("type")) {
        states = states(name);
      } else {
        tokens.skipProperty();
      }
    }
    draft.variable(name, states, line);
  }

  private List<String> states(String name) {
    long line = tokens.line();
    if (!tokens.word().equalsIgnoreCase("discrete")) {
      throw tokens.error(line, "variable " + BadInput.quote(name) + " is not discrete");
    }
    tokens.expect('[');
    String count = tokens.word();
    tokens.expect(']');
    tokens.expect('{');
    List<String> states = tokens.wordsUntil('}');
    tokens.accept(';');
    if (!count.equals(Integer.toString(states.size()))) {
      throw tokens.error(
          line,
          "variable "
              + BadInput.quote(name)
              + " declares "
              + count
              + " states and lists "
              + states.size());
    }
    return states;
  }

  private void probability(long line) {
    tokens.expect('(');
    String variable = tokens.word();
    List<String> parents = tokens.wordsUntil(')');
    BifTable table = new BifTable(draft, variable, parents, line);
    tokens.expect('{');
    while (!tokens.accept('}')) {
      long entryLine = tokens.line();
      if (tokens.accept('(')) {
        table.row(tokens.wordsUntil(')'), numbers(), entryLine);
        continue;
      }
      String keyword = tokens.word();
      switch (keyword.toLowerCase(Locale.ROOT)) {
        case "table" -> table.whole(numbers(), entryLine);
        case "default" -> table.otherRows(numbers(), entryLine);
        case "property" -> tokens.skipProperty();
        default ->
            throw tokens.error(
                entryLine,
                "expected table, default or a row of states, not " + BadInput.quote(keyword));
      }
    }
    draft.table(variable, parents, line, table::values);
  }

  private List<Double> numbers() {
    List<Double> numbers = new DoubleArrayList();
    while (!tokens.accept(';')) {
      long line = tokens.line();
      numbers.add(draft.number(tokens.word(), line));
    }
    return numbers;
  }
}
