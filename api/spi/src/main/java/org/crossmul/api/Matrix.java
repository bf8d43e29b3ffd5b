package org.crossmul.api;

import java.util.Arrays;

/**
 * A strided view of a {@code double[]}. Cell (i, j) is {@code data()[offset() + i * rowStride() + j
 * * colStride()]}.
 */
public final class Matrix extends StridedMatrix {
  private final double[] data;

  private Matrix(double[] data, int offset, int rows, int cols, int rowStride, int colStride) {
    super(offset, rows, cols, rowStride, colStride);
    this.data = data;
  }

  /**
   * Returns a new row-major matrix of zeros.
   *
   * @throws IllegalArgumentException if a size is negative, or the cells exceed {@link #MAX_CELLS}
   */
  public static Matrix zeros(int rows, int cols) {
    return new Matrix(new double[cellCount(rows, cols)], 0, rows, cols, Math.max(1, cols), 1);
  }

  /** Returns a new n×n identity matrix. */
  public static Matrix identity(int n) {
    Matrix identity = zeros(n, n);
    for (int i = 0; i < n; i++) {
      identity.set(i, i, 1);
    }
    return identity;
  }

  /**
   * Returns a row-major copy of {@code rows}.
   *
   * @throws IllegalArgumentException if the rows differ in length
   */
  public static Matrix of(double[][] rows) {
    int cols = rows.length == 0 ? 0 : rows[0].length;
    Matrix matrix = zeros(rows.length, cols);
    for (int i = 0; i < rows.length; i++) {
      requireRowLength(i, rows[i].length, cols);
      System.arraycopy(rows[i], 0, matrix.data, i * cols, cols);
    }
    return matrix;
  }

  /**
   * Returns a view of {@code data}, without copying. Row-major storage has {@code rowStride = cols}
   * and {@code colStride = 1}; column-major storage has {@code rowStride = 1} and {@code colStride
   * = rows}.
   *
   * @throws IllegalArgumentException if a size is negative, a stride is not positive, or a cell
   *     lies outside the array
   */
  public static Matrix wrap(
      double[] data, int offset, int rows, int cols, int rowStride, int colStride) {
    Matrix view = new Matrix(data, offset, rows, cols, rowStride, colStride);
    view.requireInside(data.length);
    return view;
  }

  /** Returns the backing array itself. It may hold cells that belong to other matrices. */
  public double[] data() {
    return data;
  }

  /**
   * Returns cell (i, j), counted from 0.
   *
   * @throws IndexOutOfBoundsException if the cell is outside this view
   */
  public double get(int i, int j) {
    return data[index(i, j)];
  }

  /**
   * Sets cell (i, j), counted from 0.
   *
   * @throws IndexOutOfBoundsException if the cell is outside this view
   */
  public void set(int i, int j, double value) {
    data[index(i, j)] = value;
  }

  /**
   * Returns a view of the {@code rows}×{@code cols} block whose first cell is (row, col).
   *
   * @throws IndexOutOfBoundsException if the block reaches outside this view
   */
  @Override
  public Matrix block(int row, int col, int rows, int cols) {
    return new Matrix(data, blockOffset(row, col, rows, cols), rows, cols, rowStride, colStride);
  }

  /** Returns the transpose as a view: the same cells with the strides swapped. */
  @Override
  public Matrix transpose() {
    return new Matrix(data, offset, cols, rows, colStride, rowStride);
  }

  /** Returns a copy in a new array: row-major, offset 0, no padding. */
  @Override
  public Matrix copy() {
    Matrix copy = zeros(rows, cols);
    copy.copyFrom(this);
    return copy;
  }

  /**
   * Overwrites every cell with that of {@code source}, which must share no cell with this view.
   *
   * @throws IllegalArgumentException if the shapes differ
   */
  public void copyFrom(Matrix source) {
    Cells.copy(source, this);
  }

  /** Multiplies every cell by {@code factor}. A factor of 0 writes zeros, over NaN too. */
  public void scale(double factor) {
    Cells.scale(this, factor);
  }

  /** Returns the cells as a new array of rows. */
  public double[][] toArray() {
    double[][] array = new double[rows][cols];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        array[i][j] = get(i, j);
      }
    }
    return array;
  }

  @Override
  public NumberType numberType() {
    return NumberType.FLOAT64;
  }

  /** Sets this ← alpha·product + beta·this, and does not read this when beta is 0. */
  void update(double alpha, Matrix product, double beta) {
    requireShapeOfProduct(product);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        double term = alpha * product.get(i, j);
        set(i, j, beta == 0 ? term : term + beta * get(i, j));
      }
    }
  }

  @Override
  Object array() {
    return data;
  }

  @Override
  String cellsAsText() {
    return Arrays.deepToString(toArray());
  }

  @Override
  void copyLine(Object source, int from, int fromStep, int to, int length) {
    double[] cells = (double[]) source;
    for (int j = 0; j < length; j++) {
      data[to + j * colStride] = cells[from + j * fromStep];
    }
  }

  @Override
  void scaleLine(int start, int step, int length, double factor) {
    if (factor == 0 && step == 1) {
      Arrays.fill(data, start, start + length, 0);
      return;
    }
    for (int j = 0; j < length; j++) {
      data[start + j * step] = factor == 0 ? 0 : factor * data[start + j * step];
    }
  }
}
