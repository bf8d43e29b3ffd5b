package org.crossmul.engines.fused;

import java.util.Arrays;
import java.util.Objects;
import org.crossmul.api.Matrix;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * Equally shaped blocks of one matrix, each with a weight: the terms of a sum, or the targets of a
 * product. Cell (i, j) of block t is {@code data()[offset(t) + i * rowStride() + j * colStride()]}.
 *
 * <p>An instance is refilled for each product, so that no product allocates.
 *
 * <pre>{@code
 * // M6 = (A21 − A11)(B11 + B12), C22 += alpha·M6
 * left.of(a, m, k).add(1, m, 0).add(-1, 0, 0);
 * right.of(b, k, n).add(1, 0, 0).add(1, 0, n);
 * targets.of(c, m, n).add(alpha, m, n);
 * }</pre>
 */
@AlsoFloat32
public final class WeightedBlocks {
  private static final Matrix NOTHING = Matrix.zeros(0, 0);

  private Matrix whole = NOTHING;
  private boolean transposed;
  private int rows;
  private int cols;
  private int count;
  private int[] offsets = new int[4];
  private double[] weights = new double[4];
  private double[] betas = new double[4];

  /** Makes one without blocks. */
  public WeightedBlocks() {}

  /** Removes all blocks. Those added next are {@code rows}×{@code cols}, in {@code matrix}. */
  public WeightedBlocks of(Matrix matrix, int rows, int cols) {
    this.whole = matrix;
    this.transposed = false;
    this.rows = rows;
    this.cols = cols;
    this.count = 0;
    return this;
  }

  /** Adds the block whose first cell is (row, col). As a target, it has a beta of 1. */
  public WeightedBlocks add(double weight, int row, int col) {
    return add(weight, row, col, 1);
  }

  /** Adds a target whose first cell is (row, col), with {@code beta} on its old values. */
  public WeightedBlocks add(double weight, int row, int col, double beta) {
    Objects.checkFromIndexSize(row, rows, whole.rows());
    Objects.checkFromIndexSize(col, cols, whole.cols());
    return append(weight, whole.offset() + row * whole.rowStride() + col * whole.colStride(), beta);
  }

  private WeightedBlocks append(double weight, int offset, double beta) {
    if (count == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
      betas = Arrays.copyOf(betas, 2 * count);
    }
    offsets[count] = offset;
    weights[count] = weight;
    betas[count++] = beta;
    return this;
  }

  /** Becomes a copy of {@code other}. */
  public void copy(WeightedBlocks other) {
    of(other.whole, other.rows, other.cols);
    transposed = other.transposed;
    for (int t = 0; t < other.count; t++) {
      append(other.weights[t], other.offsets[t], other.betas[t]);
    }
  }

  /** Transposes every block. Call it after the last {@link #add}. */
  public void transpose() {
    transposed = !transposed;
  }

  /** Drops the matrix, so that an idle instance does not keep it alive. */
  public void clear() {
    of(NOTHING, 0, 0);
  }

  /** Returns the number of blocks. */
  public int count() {
    return count;
  }

  /** Returns the rows of each block. */
  public int rows() {
    return transposed ? cols : rows;
  }

  /** Returns the columns of each block. */
  public int cols() {
    return transposed ? rows : cols;
  }

  /** Returns the array that holds every block. */
  public double[] data() {
    return whole.data();
  }

  /** Returns the distance from cell (i, j) to cell (i + 1, j). */
  public int rowStride() {
    return transposed ? whole.colStride() : whole.rowStride();
  }

  /** Returns the distance from cell (i, j) to cell (i, j + 1). */
  public int colStride() {
    return transposed ? whole.rowStride() : whole.colStride();
  }

  /** Returns the index of the first cell of block t. */
  public int offset(int t) {
    return offsets[t];
  }

  /** Returns the index of cell (i, j) of block t. */
  public int index(int t, int i, int j) {
    return offsets[t] + i * rowStride() + j * colStride();
  }

  /** Returns whether this is one block of weight 1, with contiguous rows. */
  public boolean isPlain() {
    return count == 1 && weights[0] == 1 && colStride() == 1;
  }

  /** Returns the weighted sum of the cells that lie this far from each block's first. */
  public double cell(int distance) {
    double[] data = data();
    double value = weights[0] * data[offsets[0] + distance];
    for (int t = 1; t < count; t++) {
      value += weights[t] * data[offsets[t] + distance];
    }
    return value;
  }

  /** Returns the weight of block t. */
  public double weight(int t) {
    return weights[t];
  }

  /** Returns the factor on the old values of target t. */
  public double beta(int t) {
    return betas[t];
  }
}
