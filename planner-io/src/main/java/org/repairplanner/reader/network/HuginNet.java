package org.repairplanner.reader.network;

import static org.repairplanner.reader.grid.BadInput.quote;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;

/**
 * The grammar of Hugin's NET language, which GeNIe and bnlearn also write, for discrete chance
 * nodes. In {@code data} the first parent changes slowest and the node's own state fastest.
 */
record HuginNet(NetworkTokens tokens, NetworkDraft draft) {
  private static final Set<String> OTHER_NODES =
      Set.of("continuous", "decision", "utility", "function", "instance", "temporal");

  void parse() {
    boolean inClass = false;
    int classes = 0;
    while (inClass || !tokens.atEnd()) {
      if (inClass && tokens.accept('}')) {
        inClass = false;
        continue;
      }
      long line = tokens.line();
      String keyword = tokens.word();
      if (inClass && tokens.accept('=')) {
        value((word, at) -> {});
      } else if (keyword.equals("class")) {
        if (++classes > 1) {
          throw tokens.error(line, "a second class is not supported; export one flat network");
        }
        tokens.word();
        tokens.expect('{');
        inClass = true;
      } else {
        element(keyword.equals("discrete") ? tokens.word() : keyword, line);
      }
    }
  }

  private void element(String keyword, long line) {
    switch (keyword) {
      case "net" -> attributes(Set.of());
      case "node" -> node(line);
      case "potential" -> potential(line);
      default ->
          throw tokens.error(
              line,
              OTHER_NODES.contains(keyword)
                  ? quote(keyword) + " nodes are not supported, only discrete chance nodes"
                  : "expected net, node or potential, not " + quote(keyword));
    }
  }

  private void node(long line) {
    String name = tokens.word();
    Map<String, List<String>> given = attributes(Set.of("states", "state_values"));
    List<String> labels = given.getOrDefault("states", List.of());
    List<String> values = given.getOrDefault("state_values", List.of());
    // Numbered and interval nodes may leave their labels empty.
    List<String> states = labels;
    if (labels.stream().allMatch(String::isEmpty) && !values.isEmpty()) {
      states =
          values.size() == labels.size() + 1
              ? IntStream.range(0, labels.size())
                  .mapToObj(i -> values.get(i) + " - " + values.get(i + 1))
                  .toList()
              : values;
    }
    draft.variable(name, states, line);
  }

  private void potential(long line) {
    tokens.expect('(');
    String variable = tokens.word();
    boolean hasParents = tokens.accept('|');
    List<String> parents = tokens.wordsUntil(')');
    if (!hasParents && !parents.isEmpty()) {
      throw tokens.error(line, "a potential over several nodes is not supported; is a | missing?");
    }
    List<Double> data = new DoubleArrayList();
    tokens.expect('{');
    while (!tokens.accept('}')) {
      long at = tokens.line();
      boolean isData = tokens.word().equals("data");
      if (isData && !data.isEmpty()) {
        throw tokens.error(at, "the potential of " + quote(variable) + " has data twice");
      }
      tokens.expect('=');
      value(isData ? (word, where) -> data.add(draft.number(word, where)) : (word, where) -> {});
    }
    if (data.isEmpty()) {
      throw tokens.error(
          line,
          "the potential of "
              + quote(variable)
              + " has no data; expressions are not evaluated, so generate its table and save again");
    }
    draft.table(variable, parents, line, () -> data);
  }

  /** Reads a block of attributes, and returns the words of those that are wanted. */
  private Map<String, List<String>> attributes(Set<String> wanted) {
    Map<String, List<String>> found = new HashMap<>();
    tokens.expect('{');
    while (!tokens.accept('}')) {
      long line = tokens.line();
      String name = tokens.word();
      tokens.expect('=');
      List<String> words = new ArrayList<>();
      value((word, at) -> words.add(word));
      if (wanted.contains(name) && found.put(name, words) != null) {
        throw tokens.error(line, "the node has " + name + " twice");
      }
    }
    return found;
  }

  /** Passes on each word up to the semicolon, with its line. Brackets only group. */
  private void value(ObjLongConsumer<String> action) {
    long line = tokens.line();
    int depth = 0;
    while (depth >= 0 && !tokens.accept(';')) {
      if (tokens.accept('(')) {
        depth++;
      } else if (tokens.accept(')')) {
        depth--;
      } else if (depth == 0 || !(tokens.accept('=') || tokens.accept('|'))) {
        long at = tokens.line();
        action.accept(tokens.word(), at);
      }
    }
    if (depth != 0) {
      throw tokens.error(line, "the brackets of this value do not match");
    }
  }
}
