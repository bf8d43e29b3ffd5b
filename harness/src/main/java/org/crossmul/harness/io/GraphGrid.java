package org.crossmul.harness.io;

import org.crossmul.api.Matrix;

/**
 * Reads numbers as the weights of edges, with +∞ for no edge. A listed entry is an edge even with
 * weight 0, and the lightest of parallel edges counts; in a dense file 0 is no edge.
 */
final class GraphGrid implements Grid<Matrix> {
  private final DoubleCells weights = new DoubleCells(Double.POSITIVE_INFINITY);

  @Override
  public void put(int cell, Numeral value) {
    if (!value.isZero()) {
      list(cell, value);
    }
  }

  @Override
  public void list(int cell, Numeral value) {
    double weight = DoubleCells.round(value);
    if (Double.isNaN(weight)) {
      throw new BadValueException("the weight of an edge is NaN; write inf for no edge");
    }
    weights.set(cell, Math.min(weights.get(cell), weight + 0.0));
  }

  @Override
  public Matrix finish(int rows, int cols) {
    return weights.toMatrix(rows, cols);
  }

  @Override
  public int bytesPerCell() {
    return Double.BYTES;
  }
}
