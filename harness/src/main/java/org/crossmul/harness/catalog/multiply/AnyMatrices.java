package org.crossmul.harness.catalog.multiply;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.api.StridedMatrix;

/**
 * Makes, fills and reads matrices of either number type. Doubles are rounded to the nearest float.
 */
final class AnyMatrices {
  private AnyMatrices() {}

  static StridedMatrix zeros(NumberType type, int rows, int cols) {
    return type == NumberType.FLOAT64 ? Matrix.zeros(rows, cols) : FloatMatrix.zeros(rows, cols);
  }

  static StridedMatrix in(NumberType type, Matrix matrix) {
    return type == NumberType.FLOAT64 ? matrix : FloatMatrix.rounded(matrix);
  }

  static Matrix doubles(StridedMatrix matrix) {
    return matrix instanceof FloatMatrix floats ? floats.toMatrix() : (Matrix) matrix;
  }

  static void copy(Matrix from, StridedMatrix to) {
    if (to instanceof FloatMatrix floats) {
      floats.copyFrom(FloatMatrix.rounded(from));
    } else {
      ((Matrix) to).copyFrom(from);
    }
  }

  /** Fills the whole array behind {@code matrix} with numbers drawn evenly from −1 to 1. */
  static void randomize(StridedMatrix matrix, SplittableRandom random) {
    if (matrix instanceof FloatMatrix floats) {
      float[] data = floats.data();
      for (int i = 0; i < data.length; i++) {
        data[i] = (float) (2 * random.nextDouble() - 1);
      }
    } else {
      Arrays.setAll(((Matrix) matrix).data(), i -> 2 * random.nextDouble() - 1);
    }
  }

  static void fillWithNan(StridedMatrix matrix) {
    if (matrix instanceof FloatMatrix floats) {
      floats.scale(Float.NaN);
    } else {
      ((Matrix) matrix).scale(Double.NaN);
    }
  }

  static boolean isAllNan(StridedMatrix matrix) {
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.cols(); j++) {
        double cell =
            matrix instanceof FloatMatrix floats ? floats.get(i, j) : ((Matrix) matrix).get(i, j);
        if (!Double.isNaN(cell)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns a number that changes when the array behind {@code matrix} does. */
  static int fingerprint(StridedMatrix matrix) {
    long sum = 0;
    // Unlike in Arrays.hashCode, no product here waits for the one before.
    if (matrix instanceof FloatMatrix floats) {
      float[] data = floats.data();
      for (int i = 0; i < data.length; i++) {
        sum += Float.floatToRawIntBits(data[i]) * (2L * i + 1);
      }
    } else {
      double[] data = ((Matrix) matrix).data();
      for (int i = 0; i < data.length; i++) {
        long bits = Double.doubleToRawLongBits(data[i]);
        sum += (bits ^ (bits >>> 32)) * (2L * i + 1);
      }
    }
    return Long.hashCode(sum);
  }
}
