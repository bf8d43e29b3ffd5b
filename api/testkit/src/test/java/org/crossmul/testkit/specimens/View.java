package org.crossmul.testkit.specimens;

import java.lang.reflect.Array;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.api.StridedMatrix;

/**
 * A matrix of either number type, so that one specimen runs on the engine's real arrays in both.
 */
public record View(StridedMatrix matrix) {

  public static View zeros(NumberType type, int rows, int cols) {
    return new View(
        type == NumberType.FLOAT64 ? Matrix.zeros(rows, cols) : FloatMatrix.zeros(rows, cols));
  }

  public NumberType type() {
    return matrix.numberType();
  }

  public int rows() {
    return matrix.rows();
  }

  public int cols() {
    return matrix.cols();
  }

  public int offset() {
    return matrix.offset();
  }

  public int rowStride() {
    return matrix.rowStride();
  }

  public int colStride() {
    return matrix.colStride();
  }

  public double get(int i, int j) {
    return matrix instanceof Matrix doubles ? doubles.get(i, j) : ((FloatMatrix) matrix).get(i, j);
  }

  /** Rounds {@code value} to the type, and stores it. */
  public void set(int i, int j, double value) {
    if (matrix instanceof Matrix doubles) {
      doubles.set(i, j, value);
    } else {
      ((FloatMatrix) matrix).set(i, j, (float) value);
    }
  }

  /** Returns the backing array. */
  public Object data() {
    return matrix instanceof Matrix doubles ? doubles.data() : ((FloatMatrix) matrix).data();
  }

  public boolean sharesArrayWith(View other) {
    return data().equals(other.data());
  }

  /** Returns another view of the same array. */
  public View wrap(int offset, int rows, int cols, int rowStride, int colStride) {
    return new View(
        data() instanceof double[] doubles
            ? Matrix.wrap(doubles, offset, rows, cols, rowStride, colStride)
            : FloatMatrix.wrap((float[]) data(), offset, rows, cols, rowStride, colStride));
  }

  /** Returns the element {@code distance} after the last cell as a 1×1 view, if there is one. */
  public Optional<View> afterLast(int distance) {
    int index = offset() + (rows() - 1) * rowStride() + (cols() - 1) * colStride() + distance;
    return index < Array.getLength(data())
        ? Optional.of(wrap(index, 1, 1, 1, 1))
        : Optional.empty();
  }

  public View block(int row, int col, int rows, int cols) {
    return new View(matrix.block(row, col, rows, cols));
  }

  public View transpose() {
    return new View(matrix.transpose());
  }

  public View copy() {
    return new View(matrix.copy());
  }

  public void copyFrom(View source) {
    if (matrix instanceof Matrix doubles) {
      doubles.copyFrom((Matrix) source.matrix);
    } else {
      ((FloatMatrix) matrix).copyFrom((FloatMatrix) source.matrix);
    }
  }

  public void scale(double factor) {
    if (matrix instanceof Matrix doubles) {
      doubles.scale(factor);
    } else {
      ((FloatMatrix) matrix).scale((float) factor);
    }
  }

  public double[][] toArray() {
    return (matrix instanceof FloatMatrix floats ? floats.toMatrix() : (Matrix) matrix).toArray();
  }

  /** Returns a new matrix of this shape and type with the given cells. */
  public View with(Gemm.Dot cells) {
    View result = zeros(type(), rows(), cols());
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < cols(); j++) {
        result.set(i, j, cells.at(i, j));
      }
    }
    return result;
  }

  /** Returns a copy with {@code change} applied to each cell. */
  public View mapped(DoubleUnaryOperator change) {
    return with((i, j) -> change.applyAsDouble(get(i, j)));
  }
}
