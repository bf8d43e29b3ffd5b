package org.crossmul.api;

import java.util.Arrays;
import java.util.Objects;

/**
 * A strided view of a {@code double[]}. Cell (i, j) is {@code data()[offset() + i * rowStride() + j
 * * colStride()]}.
 *
 * <p>Strides are positive, and every cell lies inside the array, so that expression never overflows
 * an {@code int}. A view's shape is fixed; its cells are shared with every other view of the same
 * array. Two matrices are {@code equals} only when they are the same object.
 */
public final class Matrix {
  /** The most cells that one matrix can hold: the longest array that every JVM allocates. */
  public static final int MAX_CELLS = Integer.MAX_VALUE - 8;

  private static final int PRINTED_CELLS = 100;

  private final double[] data;
  private final int offset;
  private final int rows;
  private final int cols;
  private final int rowStride;
  private final int colStride;

  private Matrix(double[] data, int offset, int rows, int cols, int rowStride, int colStride) {
    this.data = data;
    this.offset = offset;
    this.rows = rows;
    this.cols = cols;
    this.rowStride = rowStride;
    this.colStride = colStride;
  }

  /**
   * Returns a new row-major matrix of zeros.
   *
   * @throws IllegalArgumentException if a size is negative, or the cells exceed {@link #MAX_CELLS}
   */
  public static Matrix zeros(int rows, int cols) {
    requireSizes(rows, cols);
    if ((long) rows * cols > MAX_CELLS) {
      throw new IllegalArgumentException(
          "a " + rows + "x" + cols + " matrix has more cells than one Java array holds");
    }
    return new Matrix(new double[rows * cols], 0, rows, cols, Math.max(1, cols), 1);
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
      if (rows[i].length != cols) {
        throw new IllegalArgumentException(
            "row " + i + " has " + rows[i].length + " entries, but row 0 has " + cols);
      }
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
    requireSizes(rows, cols);
    if (rowStride <= 0 || colStride <= 0) {
      throw new IllegalArgumentException(
          "strides must be positive, but are " + rowStride + " and " + colStride);
    }
    Matrix view = new Matrix(data, offset, rows, cols, rowStride, colStride);
    long end = view.isEmpty() ? offset : view.lastIndex() + 1;
    if (offset < 0 || end > data.length) {
      throw new IllegalArgumentException(
          view.describeLayout() + " does not fit in an array of " + data.length);
    }
    return view;
  }

  private static void requireSizes(int rows, int cols) {
    if (rows < 0 || cols < 0) {
      throw new IllegalArgumentException("a size is negative: " + rows + "x" + cols);
    }
  }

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

  /** Returns the backing array itself. It may hold cells that belong to other matrices. */
  public double[] data() {
    return data;
  }

  /** Returns the index of cell (0, 0) in {@link #data()}. */
  public int offset() {
    return offset;
  }

  /** Returns the distance in {@link #data()} from cell (i, j) to cell (i + 1, j). */
  public int rowStride() {
    return rowStride;
  }

  /** Returns the distance in {@link #data()} from cell (i, j) to cell (i, j + 1). */
  public int colStride() {
    return colStride;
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

  private int index(int i, int j) {
    return offset
        + Objects.checkIndex(i, rows) * rowStride
        + Objects.checkIndex(j, cols) * colStride;
  }

  /**
   * Returns a view of the {@code rows}×{@code cols} block whose first cell is (row, col).
   *
   * @throws IndexOutOfBoundsException if the block reaches outside this view
   */
  public Matrix block(int row, int col, int rows, int cols) {
    Objects.checkFromIndexSize(row, rows, this.rows);
    Objects.checkFromIndexSize(col, cols, this.cols);
    // An empty block at the far edge has no first cell, so it keeps this view's offset.
    int start = rows == 0 || cols == 0 ? offset : offset + row * rowStride + col * colStride;
    return new Matrix(data, start, rows, cols, rowStride, colStride);
  }

  /** Returns the transpose as a view: the same cells with the strides swapped. */
  public Matrix transpose() {
    return new Matrix(data, offset, cols, rows, colStride, rowStride);
  }

  /** Returns a copy in a new array: row-major, offset 0, no padding. */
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
    if (source.rows != rows || source.cols != cols) {
      throw new IllegalArgumentException(
          "cannot copy a " + source.shape() + " matrix into a " + shape() + " one");
    }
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

  /** Returns the shape, and the cells too when they are few. */
  @Override
  public String toString() {
    boolean small = !isEmpty() && (long) rows * cols <= PRINTED_CELLS;
    return shape() + " " + (small ? Arrays.deepToString(toArray()) : "matrix");
  }

  String shape() {
    return rows + "x" + cols;
  }

  /** The index of the last cell of a view that is not empty. */
  long lastIndex() {
    return offset + (long) (rows - 1) * rowStride + (long) (cols - 1) * colStride;
  }

  String describeLayout() {
    return "a " + shape() + " view at " + offset + " with strides " + rowStride + ", " + colStride;
  }
}
