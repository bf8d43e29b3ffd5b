package org.crossmul.io.internal;

import java.util.List;

/**
 * Receives the numbers that a parser reads, and builds the result from them. Cell (i, j) has the
 * number {@code i·cols + j}, so a table needs no height until it ends. A value that the sink cannot
 * take is a {@link BadValueException}.
 */
public interface CellSink<T> {
  /** A double, or a reference to an exact value, whose own size shows only as it is read. */
  int BYTES_PER_CELL = 8;

  /** Takes a cell of a dense file. Each comes at most once. */
  void put(int cell, Numeral value);

  /** Takes an entry of a coordinate file or an edge list. A cell may be listed again. */
  void list(int cell, Numeral value);

  /** Takes the name of each row, if the file has names. */
  default void name(List<String> rowNames) {}

  /** Whether the result is a graph, which makes an edge list the likelier reading of some files. */
  default boolean isGraph() {
    return false;
  }

  /** Returns the result, once every value has come. */
  T finish(int rows, int cols);

  /** Refuses a size that the file declares, if the heap cannot hold it twice, as reading does. */
  default void declare(long rows, long cols) {
    Heap.require("reading the matrix", rows, cols, 2.0 * BYTES_PER_CELL);
  }
}
