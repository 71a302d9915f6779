package org.repairplanner.reader.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.repairplanner.column.Field;
import org.repairplanner.dependent.BayesianNetwork;
import org.repairplanner.dependent.FaultModel;
import org.repairplanner.dependent.FlatSystem;
import org.repairplanner.dependent.InvalidNetworkException;
import org.repairplanner.limits.Limits;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;
import org.repairplanner.reader.audit.Audit;
import org.repairplanner.reader.entry.Quantity;
import org.repairplanner.reader.entry.RowValues;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.Row;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.HeaderChecks;
import org.repairplanner.reader.table.Relations;
import org.repairplanner.reader.table.Sample;

/** Reads the table of components that goes with a Bayesian network. */
public final class NetworkComponents {
  /** The system to plan, and the same components with their ids and names. */
  public record Result(Supplier<RepairSystem> components, FlatSystem system) {}

  private static final Set<Field> SUPPORTED =
      EnumSet.of(
          Field.ID,
          Field.PART_NUMBER,
          Field.NAME,
          Field.UNIT,
          Field.SEALED,
          Field.FAILURE_MODE,
          Field.OK_STATE,
          Field.REPLACE_COST);

  private final HeadedTable table;
  private final RowValues values;
  private final BayesianNetwork network;
  private final List<Row> rows = new ArrayList<>();
  private final Set<String> variables = new LinkedHashSet<>();
  private final List<String> okStates = new ArrayList<>();
  private final List<Double> costs = new ArrayList<>();

  private NetworkComponents(HeadedTable table, RowValues values, BayesianNetwork network) {
    this.table = table;
    this.values = values;
    this.network = network;
  }

  public static Result read(HeadedTable found, Path networkFile) {
    Sample sample = Relations.testHeadersOnly(found);
    HeaderChecks.checkUsable(sample);
    // These would have no use here, and only their headers suggest them.
    HeadedTable table =
        sample.table.without(field -> sample.columns.isGuess(field) && !SUPPORTED.contains(field));
    HeaderChecks.checkOptionsUsed(List.of(table.columns));
    for (Field needed : List.of(Field.ID, Field.OK_STATE, Field.REPLACE_COST)) {
      if (!table.columns.has(needed)) {
        throw table.columns.header.error("with --network the file needs the column " + needed);
      }
    }
    table.reportColumns();
    Audit.ofColumns(sample.in(table));
    NetworkComponents reader =
        new NetworkComponents(
            table,
            new RowValues(table, NetworkComponents::refuse),
            NetworkParser.parse(networkFile, table.columns.options.encoding, table.notes));
    table.forEach(reader::add, NetworkComponents::refuse);
    FaultModel model;
    try {
      model = FaultModel.network(reader.network, List.copyOf(reader.variables), reader.okStates);
    } catch (IllegalArgumentException tooDense) {
      throw new BadInput(networkFile.toString(), 0, String.valueOf(tooDense.getMessage()));
    }
    return reader.finish(model);
  }

  private static void refuse(BadInput fault) {
    throw fault;
  }

  private void add(Row row) {
    for (Field field : Field.values()) {
      boolean given =
          field == Field.QUANTITY
              ? values.quantity(row).copies() != 1
              : !table.cell(row, field).isEmpty();
      if (given && !SUPPORTED.contains(field)) {
        throw table.columns.error(
            row,
            field,
            "--network does not support the column "
                + field
                + ": it plans a flat system that is only replaced, with probabilities from the network");
      }
    }
    String variable = table.cell(row, Field.ID);
    try {
      okStates.add(okState(row, variable, network.states(variable)));
    } catch (InvalidNetworkException e) {
      throw table.columns.error(
          row,
          Field.ID,
          "unknown variable " + BadInput.quote(e.variable()) + ": it is not in the network");
    }
    if (!variables.add(variable)) {
      throw table.columns.error(row, Field.ID, "duplicate id " + BadInput.quote(variable));
    }
    double cost = values.cost(row, Field.REPLACE_COST, Quantity.ONE);
    if (!(cost <= Limits.MAX_COST)) {
      throw table.columns.error(
          row,
          Field.REPLACE_COST,
          BadInput.quote(variable)
              + " needs a replace_cost from 0 to "
              + Limits.text(Limits.MAX_COST));
    }
    costs.add(cost);
    rows.add(row);
  }

  /** As written, or else in another letter case: spreadsheets turn True into TRUE. */
  private String okState(Row row, String variable, List<String> states) {
    String written = table.cell(row, Field.OK_STATE);
    List<String> matches =
        states.contains(written)
            ? List.of(written)
            : states.stream().filter(written::equalsIgnoreCase).toList();
    if (matches.size() != 1) {
      throw table.columns.error(
          row,
          Field.OK_STATE,
          "unknown state "
              + BadInput.quote(written)
              + " of "
              + BadInput.quote(variable)
              + "; its states are "
              + String.join(", ", states));
    }
    return matches.get(0);
  }

  private Result finish(FaultModel model) {
    FlatSystem system = FlatSystem.of(costs, model);
    // Faults in the rows show now. The probabilities wait, since a dense network may be refused.
    components(component -> 0);
    return new Result(() -> components(system::failureProbability), system);
  }

  private RepairSystem components(IntToDoubleFunction probability) {
    SystemBuilder builder = RepairSystem.builder();
    try {
      for (int i = 0; i < rows.size(); i++) {
        builder.add(table.cell(rows.get(i), Field.ID)).name(table.cell(rows.get(i), Field.NAME));
        builder.replaceCost(costs.get(i)).failureProbability(probability.applyAsDouble(i));
      }
      return builder.build();
    } catch (InvalidSystemException e) {
      throw rows.get(e.index()).error(String.valueOf(e.getMessage()));
    }
  }
}
