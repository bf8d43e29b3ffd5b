package org.crossmul.api;

/**
 * An adapter for code that computes C = A·B in its own storage: arrays of rows, a library's matrix
 * class, native memory. It has three steps, of which only the middle one is timed.
 *
 * <pre>{@code
 * public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
 *   double[][] left = a.toArray();                     // copy in
 *   double[][] right = b.toArray();
 *   return PreparedCall.of(() -> times(left, right))   // multiply
 *       .map(Matrix::of);                              // copy out
 * }
 * }</pre>
 *
 * <p>The adapter supplies the rest of the contract: alpha and beta, empty shapes, a C in any
 * layout, and the checks on the operands.
 */
public interface ConvertingEngine extends MultiplicationEngine {
  /**
   * Copies A and B in, and returns the call that multiplies the copies. Their shapes match and are
   * not empty, and they may be any views. The call may be run many times, so each run must
   * overwrite the last one's product. Its result is the product, copied out. The call is closed
   * afterwards, which is when native memory is freed. Several threads may call this at once.
   */
  PreparedCall<Matrix> convert(Matrix a, Matrix b);

  @Override
  default void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (!Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      try (PreparedCall<Matrix> call = convert(a, b)) {
        call.run();
        c.update(alpha, call.result(), beta);
      }
    }
  }

  @Override
  default PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
    boolean hasProduct = a.cols() == b.rows() && !a.isEmpty() && !b.isEmpty();
    return hasProduct ? convert(a, b) : MultiplicationEngine.super.prepare(a, b);
  }
}
