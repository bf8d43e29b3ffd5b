package org.crossmul.api;

import java.util.Objects;

/**
 * What {@link Matrix} and {@link FloatMatrix} share: a shape, and the place of each cell in an
 * array. Cell (i, j) is at {@code offset() + i * rowStride() + j * colStride()}.
 *
 * <p>Strides are positive, and every cell lies inside the array, so that expression never overflows
 * an {@code int}. A view's shape is fixed; its cells are shared with every other view of the same
 * array. Two matrices are {@code equals} only when they are the same object.
 */
public abstract sealed class StridedMatrix permits Matrix, FloatMatrix {
  /** The most cells that one matrix can hold: the longest array that every JVM allocates. */
  public static final int MAX_CELLS = Integer.MAX_VALUE - 8;

  private static final int PRINTED_CELLS = 100;

  final int offset;
  final int rows;
  final int cols;
  final int rowStride;
  final int colStride;

  StridedMatrix(int offset, int rows, int cols, int rowStride, int colStride) {
    this.offset = offset;
    this.rows = rows;
    this.cols = cols;
    this.rowStride = rowStride;
    this.colStride = colStride;
  }

  /** Returns the type of the cells. */
  public abstract NumberType numberType();

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int cols() {
    return cols;
  }

  /** Returns whether there are no rows or no columns. */
  public boolean isEmpty() {
    return rows == 0 || cols == 0;
  }

  /** Returns the index of cell (0, 0) in the array. */
  public int offset() {
    return offset;
  }

  /** Returns the distance in the array from cell (i, j) to cell (i + 1, j). */
  public int rowStride() {
    return rowStride;
  }

  /** Returns the distance in the array from cell (i, j) to cell (i, j + 1). */
  public int colStride() {
    return colStride;
  }

  /** Returns a view of the {@code rows}×{@code cols} block whose first cell is (row, col). */
  public abstract StridedMatrix block(int row, int col, int rows, int cols);

  /** Returns the transpose as a view. */
  public abstract StridedMatrix transpose();

  /** Returns a row-major copy in a new array. */
  public abstract StridedMatrix copy();

  /** Returns the shape, and the cells too when they are few. */
  @Override
  public String toString() {
    boolean small = !isEmpty() && (long) rows * cols <= PRINTED_CELLS;
    return shape() + " " + (small ? cellsAsText() : "matrix");
  }

  abstract Object array();

  abstract String cellsAsText();

  /** Copies cells of an array of the same type along a row of this view, from index {@code to}. */
  abstract void copyLine(Object source, int from, int fromStep, int to, int length);

  /** Scales cells of the array. A factor of 0 writes zeros. */
  abstract void scaleLine(int start, int step, int length, double factor);

  final int index(int i, int j) {
    return offset
        + Objects.checkIndex(i, rows) * rowStride
        + Objects.checkIndex(j, cols) * colStride;
  }

  final int blockOffset(int row, int col, int rows, int cols) {
    Objects.checkFromIndexSize(row, rows, this.rows);
    Objects.checkFromIndexSize(col, cols, this.cols);
    // An empty block at the far edge has no first cell, so it keeps this view's offset.
    return rows == 0 || cols == 0 ? offset : offset + row * rowStride + col * colStride;
  }

  /** The index of the last cell of a view that is not empty. */
  final long lastIndex() {
    return offset + (long) (rows - 1) * rowStride + (long) (cols - 1) * colStride;
  }

  final String shape() {
    return rows + "x" + cols;
  }

  final String describeLayout() {
    return "a " + shape() + " view at " + offset + " with strides " + rowStride + ", " + colStride;
  }

  final void requireInside(int arrayLength) {
    requireSizes(rows, cols);
    if (rowStride <= 0 || colStride <= 0) {
      throw new IllegalArgumentException(
          "strides must be positive, but are " + rowStride + " and " + colStride);
    }
    long end = isEmpty() ? offset : lastIndex() + 1;
    if (offset < 0 || end > arrayLength) {
      throw new IllegalArgumentException(
          describeLayout() + " does not fit in an array of " + arrayLength);
    }
  }

  final void requireShapeOfProduct(StridedMatrix product) {
    if (product.rows != rows || product.cols != cols) {
      throw new IllegalStateException(
          "the product is " + product.shape() + ", but must be " + shape());
    }
  }

  static int cellCount(int rows, int cols) {
    requireSizes(rows, cols);
    if ((long) rows * cols > MAX_CELLS) {
      throw new IllegalArgumentException(
          "a " + rows + "x" + cols + " matrix has more cells than one Java array holds");
    }
    return rows * cols;
  }

  static void requireRowLength(int row, int length, int cols) {
    if (length != cols) {
      throw new IllegalArgumentException(
          "row " + row + " has " + length + " entries, but row 0 has " + cols);
    }
  }

  private static void requireSizes(int rows, int cols) {
    if (rows < 0 || cols < 0) {
      throw new IllegalArgumentException("a size is negative: " + rows + "x" + cols);
    }
  }
}
