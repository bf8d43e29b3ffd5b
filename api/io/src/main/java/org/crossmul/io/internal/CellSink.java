package org.crossmul.io.internal;

import java.util.List;

/**
 * Where a parser puts what it reads, and what gives it a meaning. Cell (i, j) has the number {@code
 * i·cols + j}, so a table needs no height until it ends. A value that the sink cannot take is a
 * {@link BadValueException}.
 */
public interface CellSink<T> {
  /** Takes a cell of a dense file. Each comes at most once. */
  void put(int cell, Numeral value);

  /** Takes an entry of a coordinate file or an edge list. A cell may be listed again. */
  void list(int cell, Numeral value);

  /** Takes the name of each row, where the file has such. */
  default void name(List<String> rowNames) {}

  /** Returns the result, once every value has come. */
  T finish(int rows, int cols);

  /** The memory that a cell takes in the result, and once more while the file is read. */
  int bytesPerCell();

  /** Refuses a size that the file declares, if the heap cannot hold it. */
  default void declare(long rows, long cols) {
    Heap.require("reading the matrix", rows, cols, 2.0 * bytesPerCell());
  }
}
