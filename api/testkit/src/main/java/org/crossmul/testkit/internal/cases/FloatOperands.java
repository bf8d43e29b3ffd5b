package org.crossmul.testkit.internal.cases;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The float arrays and views that a float32 engine gets in place of a fixture's doubles. They are
 * shared and reused exactly where the fixture's are. Copies keep every bit of a NaN, so a
 * signalling one stays so.
 */
final class FloatOperands {

  /** A double's significand is longer than a float's by this many bits. */
  private static final int EXTRA_BITS = 29;

  private final double[][] doubles;
  private final float[][] floats = new float[Placement.ARRAYS][];
  private final Map<Matrix, FloatMatrix> views = new HashMap<>();

  FloatOperands(double[][] doubles, List<Matrix> operands, @Nullable FloatOperands earlier) {
    this.doubles = doubles;
    for (int array = 0; array < floats.length; array++) {
      floats[array] =
          earlier != null && earlier.doubles[array] == doubles[array]
              ? earlier.floats[array]
              : new float[doubles[array].length];
    }
    for (Matrix operand : operands) {
      FloatMatrix known = earlier == null ? null : earlier.views.get(operand);
      views.put(operand, known != null ? known : wrap(operand));
    }
  }

  private FloatMatrix wrap(Matrix x) {
    float[] data = floats[Arrays.asList(doubles).indexOf(x.data())];
    return FloatMatrix.wrap(data, x.offset(), x.rows(), x.cols(), x.rowStride(), x.colStride());
  }

  FloatMatrix view(Matrix operand) {
    return Objects.requireNonNull(views.get(operand));
  }

  float[] array(int array) {
    return floats[array];
  }

  /** Rounds every double to a float, in both arrays. */
  void round() {
    for (int array = 0; array < floats.length; array++) {
      double[] wide = doubles[array];
      float[] narrow = floats[array];
      for (int i = 0; i < wide.length; i++) {
        narrow[i] = narrow(wide[i]);
        wide[i] = widen(narrow[i]);
      }
    }
  }

  /** Copies one operand's cells to the floats. */
  void write(Matrix operand) {
    FloatMatrix view = view(operand);
    for (int i = 0; i < operand.rows(); i++) {
      for (int j = 0; j < operand.cols(); j++) {
        view.set(i, j, narrow(operand.get(i, j)));
      }
    }
  }

  /** Copies every float to the doubles. */
  void readBack() {
    for (int array = 0; array < floats.length; array++) {
      double[] wide = doubles[array];
      float[] narrow = floats[array];
      for (int i = 0; i < wide.length; i++) {
        wide[i] = widen(narrow[i]);
      }
    }
  }

  private static float narrow(double value) {
    if (!Double.isNaN(value)) {
      return (float) value;
    }
    long bits = Double.doubleToRawLongBits(value);
    int sign = bits < 0 ? Integer.MIN_VALUE : 0;
    return Float.intBitsToFloat(sign | ((int) (bits >>> EXTRA_BITS) & Integer.MAX_VALUE));
  }

  static double widen(float value) {
    if (!Float.isNaN(value)) {
      return value;
    }
    long bits = Float.floatToRawIntBits(value);
    return Double.longBitsToDouble((bits << EXTRA_BITS) | (0x7FFL << 52));
  }
}
