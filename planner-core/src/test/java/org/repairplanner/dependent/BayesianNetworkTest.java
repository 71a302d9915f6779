package org.repairplanner.dependent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BayesianNetworkTest {
  private static final List<String> STATES = List.of("ok", "broken");
  private static final List<Double> ROW = List.of(0.9, 0.1);
  private static final List<Double> TWO_ROWS = List.of(0.9, 0.1, 0.5, 0.5);

  private static void refuses(
      Consumer<BayesianNetwork.Builder> use, String variable, String cause) {
    BayesianNetwork.Builder builder =
        BayesianNetwork.builder().variable("a", STATES).variable("b", STATES);
    assertThatThrownBy(() -> use.accept(builder))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            InvalidNetworkException.class, e -> assertThat(e.variable()).isEqualTo(variable));
  }

  @Test
  void aBadNetworkIsRefusedAtItsVariable() {
    refuses(net -> net.variable("a", STATES), "a", "declared twice");
    refuses(net -> net.variable("c", List.of("x", "x")), "c", "all different");
    refuses(net -> net.table("a", List.of("c"), TWO_ROWS), "c", "not in the network");
    refuses(net -> net.table("a", List.of("a"), TWO_ROWS), "a", "with itself");
    refuses(net -> net.table("a", List.of("b"), ROW), "a", "needs 4 probabilities and has 2");
    refuses(net -> net.table("a", List.of(), List.of(1.5, -0.5)), "a", "outside [0, 1]");
    refuses(net -> net.table("a", List.of(), List.of(0.5, 0.4)), "a", "sum to 0.9");
    refuses(net -> net.table("a", List.of(), ROW).table("a", List.of(), ROW), "a", "two tables");
    refuses(net -> net.table("a", List.of(), ROW).build(), "b", "no table");
    refuses(
        net -> net.table("a", List.of("b"), TWO_ROWS).table("b", List.of("a"), TWO_ROWS).build(),
        "a",
        "cycle, through its parent 'b'");
  }

  @Test
  void soAreBadComponents() {
    Function<BayesianNetwork.Builder, BayesianNetwork> whole =
        net -> net.table("a", List.of(), ROW).table("b", List.of("a"), TWO_ROWS).build();
    refuses(
        net -> FaultModel.network(whole.apply(net), List.of("b"), List.of("fine")),
        "b",
        "no state 'fine'");
    refuses(
        net -> FaultModel.network(whole.apply(net), List.of("b", "b"), List.of("ok", "ok")),
        "b",
        "twice");
  }
}
