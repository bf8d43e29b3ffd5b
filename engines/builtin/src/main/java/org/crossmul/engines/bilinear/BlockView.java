package org.crossmul.engines.bilinear;

import org.crossmul.api.Matrix;

/**
 * A matrix cut into {@code rows}×{@code cols} blocks, numbered row by row, {@code across} to a row.
 */
record BlockView(Matrix matrix, int rows, int cols, int across) {
  Matrix block(int index) {
    return matrix.block(top(index), left(index), rows, cols);
  }

  int top(int index) {
    return index / across * rows;
  }

  int left(int index) {
    return index % across * cols;
  }
}
