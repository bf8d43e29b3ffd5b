package org.crossmul.reductions.graph;

import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;

/**
 * Writes a length v, with 0 ≤ v &lt; span, as the power 2^(top − bits·v). In a product of such
 * powers the shortest sum of two lengths gives the leading term, and 2^bits exceeds twice the
 * number of terms, so the exponent of the result gives that sum.
 *
 * @param integral whether the powers are integers that the engine multiplies exactly
 */
record PowerCode(int bits, int span, int top, boolean integral) {
  /** Products of two powers within 2^±480, and their sums, neither overflow nor underflow. */
  private static final int EXPONENT_RANGE = 480;

  /** The code with the widest span for which this engine's m×k×n product can be read. */
  static PowerCode of(IntegerProducts products, int m, int k, int n) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(k) + 1;
    long limit = products.limit(m, k, n);
    ErrorModel model = products.engine().errorModel();
    if (model.kind() == ErrorModel.Kind.COMPONENTWISE
        && limit >= model.exactIntegerLimit(m, k, n)) {
      // A sum of positive terms keeps its leading digits, so the whole exponent range is of use.
      return new PowerCode(bits, 2 * EXPONENT_RANGE / bits + 1, EXPONENT_RANGE, false);
    }
    int steps = Math.getExponent((double) Math.max(1, limit)) / bits;
    return new PowerCode(bits, steps + 1, steps * bits, true);
  }

  /** Returns the powers for the lengths from {@code base} up, and 0 for those out of the span. */
  Matrix encode(Matrix lengths, double base) {
    double[] powers = new double[span];
    for (int v = 0; v < span; v++) {
      powers[v] = Math.scalb(1.0, top - bits * v);
    }
    return Graph.map(lengths, v -> v >= base && v - base < span ? powers[(int) (v - base)] : 0);
  }

  /** Returns the least sum of two lengths behind an entry of the product; infinity if none. */
  double decode(double entry) {
    double sum = integral ? Math.rint(entry) : entry;
    if (sum == 0) {
      return Graph.NO_EDGE;
    }
    // The sum is 1 to k times its leading power, and the factor 1.5 absorbs its rounding.
    return -Math.floorDiv(Math.getExponent(1.5 * sum) - 2 * top, bits);
  }
}
