package org.crossmul.io.internal.read;

import java.util.BitSet;
import java.util.List;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.ReadLimits;

/** Tells the limits of each distinct entry that a sink takes. */
final class CountingSink<T> implements CellSink<T> {
  private final CellSink<T> sink;
  private final ReadLimits limits;
  private final BitSet listed = new BitSet();

  CountingSink(CellSink<T> sink, ReadLimits limits) {
    this.sink = sink;
    this.limits = limits;
  }

  @Override
  public void put(int cell, Numeral value) {
    limits.countEntry();
    sink.put(cell, value);
  }

  @Override
  public void list(int cell, Numeral value) {
    if (!listed.get(cell)) {
      listed.set(cell);
      limits.countEntry();
    }
    sink.list(cell, value);
  }

  @Override
  public void name(List<String> rowNames) {
    sink.name(rowNames);
  }

  @Override
  public boolean isGraph() {
    return sink.isGraph();
  }

  @Override
  public T finish(int rows, int cols) {
    return sink.finish(rows, cols);
  }
}
