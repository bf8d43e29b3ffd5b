package org.crossmul.peers.openblas;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;

/** A column-major native matrix for LAPACK to overwrite, and the copy that restores it. */
final class LapackMatrix implements AutoCloseable {
  private final int rows;
  private final int cols;
  private final MallocArray original;
  private final MallocArray working;
  private final Pointer source;
  private final DoublePointer cells;

  LapackMatrix(Matrix matrix) {
    rows = matrix.rows();
    cols = matrix.cols();
    double[] byColumns = matrix.transpose().copy().data();
    original = new MallocArray(NumberType.FLOAT64, byColumns.length);
    original.write(0, byColumns, 0, byColumns.length);
    working = new MallocArray(NumberType.FLOAT64, byColumns.length);
    source = original.at(0);
    cells = (DoublePointer) working.at(0);
  }

  /** Restores the original values, and returns a pointer to them. */
  DoublePointer restored() {
    Pointer.memcpy(cells, source, (long) rows * cols * Double.BYTES);
    return cells;
  }

  /** Returns a copy of the values that LAPACK wrote. */
  Matrix toMatrix() {
    Matrix transposed = Matrix.zeros(cols, rows);
    working.read(0, transposed.data(), 0, rows * cols);
    return transposed.transpose().copy();
  }

  @Override
  public void close() {
    original.close();
    working.close();
  }
}
