package org.repairplanner.dependent;

/** A variable that makes a {@link BayesianNetwork} invalid, or that it does not have. */
public final class InvalidNetworkException extends IllegalArgumentException {
  private final String variable;

  InvalidNetworkException(String variable, String cause) {
    super("variable '" + variable + "' " + cause);
    this.variable = variable;
  }

  /** The name of the variable at fault. */
  public String variable() {
    return variable;
  }
}
