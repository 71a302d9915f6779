package org.repairplanner.dependent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A table over some variables, with the first changing fastest. Never changed once made. */
final class Factor {
  static final Factor ONE = new Factor(new int[0], new int[0], new double[] {1});

  final int[] variables;
  final int[] sizes;
  final double[] values;

  Factor(int[] variables, int[] sizes, double[] values) {
    this.variables = variables;
    this.sizes = sizes;
    this.values = values;
  }

  /** The distance between neighbouring states of a variable; 0 if the table does not have it. */
  int stride(int variable) {
    int stride = 1;
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] == variable) {
        return stride;
      }
      stride *= sizes[i];
    }
    return 0;
  }

  /** The product, over this table's variables and then the other's remaining ones. */
  Factor times(Factor other) {
    IntArrayList scope = new IntArrayList(variables);
    IntArrayList scopeSizes = new IntArrayList(sizes);
    int cells = values.length;
    for (int i = 0; i < other.variables.length; i++) {
      if (stride(other.variables[i]) == 0) {
        scope.add(other.variables[i]);
        scopeSizes.add(other.sizes[i]);
        cells *= other.sizes[i];
      }
    }
    Factor product = new Factor(scope.toIntArray(), scopeSizes.toIntArray(), new double[cells]);
    int[] otherCell = product.cellsIn(other::stride);
    for (int start = 0; start < cells; start += values.length) {
      for (int i = 0; i < values.length; i++) {
        product.values[start + i] = values[i] * other.values[otherCell[start + i]];
      }
    }
    return product;
  }

  /** For each cell: the sum of its variables' states, each times the given stride. */
  int[] cellsIn(IntUnaryOperator strideOf) {
    int[] cells = new int[values.length];
    int filled = 1;
    for (int i = 0; i < variables.length; i++) {
      int stride = strideOf.applyAsInt(variables[i]);
      for (int cell = filled; cell < filled * sizes[i]; cell++) {
        cells[cell] = cells[cell - filled] + stride;
      }
      filled *= sizes[i];
    }
    return cells;
  }

  /** The sum over the states of a variable that the table has. */
  Factor sumOut(int variable) {
    int at = IntArrayList.wrap(variables).indexOf(variable);
    int stride = stride(variable);
    double[] sums = new double[values.length / sizes[at]];
    int from = 0;
    for (int start = 0; start < sums.length; start += stride) {
      for (int state = 0; state < sizes[at]; state++) {
        for (int i = 0; i < stride; i++) {
          sums[start + i] += values[from++];
        }
      }
    }
    return new Factor(without(variables, at), without(sizes, at), sums);
  }

  private static int[] without(int[] values, int at) {
    int[] rest = Arrays.copyOf(values, values.length - 1);
    System.arraycopy(values, at + 1, rest, at, rest.length - at);
    return rest;
  }
}
