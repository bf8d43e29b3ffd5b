package org.crossmul.api;

import java.util.Arrays;

/**
 * A strided view of a {@code float[]}. Cell (i, j) is {@code data()[offset() + i * rowStride() + j
 * * colStride()]}.
 */
public final class FloatMatrix extends StridedMatrix {
  private final float[] data;

  private FloatMatrix(float[] data, int offset, int rows, int cols, int rowStride, int colStride) {
    super(offset, rows, cols, rowStride, colStride);
    this.data = data;
  }

  /**
   * Returns a new row-major matrix of zeros.
   *
   * @throws IllegalArgumentException if a size is negative, or the cells exceed {@link #MAX_CELLS}
   */
  public static FloatMatrix zeros(int rows, int cols) {
    return new FloatMatrix(new float[cellCount(rows, cols)], 0, rows, cols, Math.max(1, cols), 1);
  }

  /** Returns a new n×n identity matrix. */
  public static FloatMatrix identity(int n) {
    FloatMatrix identity = zeros(n, n);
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
  public static FloatMatrix of(float[][] rows) {
    int cols = rows.length == 0 ? 0 : rows[0].length;
    FloatMatrix matrix = zeros(rows.length, cols);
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
  public static FloatMatrix wrap(
      float[] data, int offset, int rows, int cols, int rowStride, int colStride) {
    FloatMatrix view = new FloatMatrix(data, offset, rows, cols, rowStride, colStride);
    view.requireInside(data.length);
    return view;
  }

  /**
   * Returns a row-major copy of {@code source}, with each cell rounded to the nearest float. One
   * beyond the range of floats becomes infinite.
   */
  public static FloatMatrix rounded(Matrix source) {
    FloatMatrix matrix = zeros(source.rows, source.cols);
    for (int i = 0; i < source.rows; i++) {
      for (int j = 0; j < source.cols; j++) {
        matrix.set(i, j, (float) source.get(i, j));
      }
    }
    return matrix;
  }

  /** Returns a row-major copy in doubles, which is exact. */
  public Matrix toMatrix() {
    Matrix matrix = Matrix.zeros(rows, cols);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        matrix.set(i, j, get(i, j));
      }
    }
    return matrix;
  }

  /** Returns the backing array itself. It may hold cells that belong to other matrices. */
  public float[] data() {
    return data;
  }

  /**
   * Returns cell (i, j), counted from 0.
   *
   * @throws IndexOutOfBoundsException if the cell is outside this view
   */
  public float get(int i, int j) {
    return data[index(i, j)];
  }

  /**
   * Sets cell (i, j), counted from 0.
   *
   * @throws IndexOutOfBoundsException if the cell is outside this view
   */
  public void set(int i, int j, float value) {
    data[index(i, j)] = value;
  }

  /**
   * Returns a view of the {@code rows}×{@code cols} block whose first cell is (row, col).
   *
   * @throws IndexOutOfBoundsException if the block reaches outside this view
   */
  @Override
  public FloatMatrix block(int row, int col, int rows, int cols) {
    return new FloatMatrix(
        data, blockOffset(row, col, rows, cols), rows, cols, rowStride, colStride);
  }

  /** Returns the transpose as a view: the same cells with the strides swapped. */
  @Override
  public FloatMatrix transpose() {
    return new FloatMatrix(data, offset, cols, rows, colStride, rowStride);
  }

  /** Returns a copy in a new array: row-major, offset 0, no padding. */
  @Override
  public FloatMatrix copy() {
    FloatMatrix copy = zeros(rows, cols);
    copy.copyFrom(this);
    return copy;
  }

  /**
   * Overwrites every cell with that of {@code source}, which must share no cell with this view.
   *
   * @throws IllegalArgumentException if the shapes differ
   */
  public void copyFrom(FloatMatrix source) {
    Cells.copy(source, this);
  }

  /** Multiplies every cell by {@code factor}. A factor of 0 writes zeros, over NaN too. */
  public void scale(float factor) {
    Cells.scale(this, factor);
  }

  /** Returns the cells as a new array of rows. */
  public float[][] toArray() {
    float[][] array = new float[rows][cols];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        array[i][j] = get(i, j);
      }
    }
    return array;
  }

  @Override
  public NumberType numberType() {
    return NumberType.FLOAT32;
  }

  /** Sets this ← alpha·product + beta·this, and does not read this when beta is 0. */
  void update(float alpha, FloatMatrix product, float beta) {
    requireShapeOfProduct(product);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        float term = alpha * product.get(i, j);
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
    float[] cells = (float[]) source;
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
      data[start + j * step] = factor == 0 ? 0 : (float) factor * data[start + j * step];
    }
  }
}
