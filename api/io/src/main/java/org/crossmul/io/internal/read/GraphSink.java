package org.crossmul.io.internal.read;

import java.util.List;
import org.crossmul.io.GraphFile;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Source;

/**
 * Reads numbers as the weights of edges, with +∞ for no edge. A listed entry is an edge even with
 * weight 0, and the lightest of parallel edges counts; in a dense file 0 is no edge.
 */
final class GraphSink implements CellSink<GraphFile> {
  private final DoubleCells weights = new DoubleCells(Double.POSITIVE_INFINITY);
  private final Source source;
  private List<String> names = List.of();

  GraphSink(Source source) {
    this.source = source;
  }

  @Override
  public void put(int cell, Numeral value) {
    if (!value.isZero()) {
      list(cell, value);
    }
  }

  @Override
  public void list(int cell, Numeral value) {
    double weight = DoubleCells.round(value, source);
    if (Double.isNaN(weight)) {
      throw new BadValueException("the weight of an edge is NaN; write inf for no edge");
    }
    weights.set(cell, Math.min(weights.get(cell), weight + 0.0));
  }

  @Override
  public void name(List<String> rowNames) {
    names = rowNames;
  }

  @Override
  public boolean isGraph() {
    return true;
  }

  @Override
  public GraphFile finish(int rows, int cols) {
    return new GraphFile(weights.toMatrix(rows, cols), names);
  }
}
