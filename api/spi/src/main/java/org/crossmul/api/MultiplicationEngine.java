package org.crossmul.api;

/**
 * A way to multiply matrices of doubles. For floats, see {@link FloatEngine}.
 *
 * <p>A plugin is a public class with a public constructor without parameters that implements {@link
 * #id} and {@link #multiply}, and a line with its name in {@code
 * META-INF/services/org.crossmul.api.MultiplicationEngine}. Every other method has a default. Code
 * that only knows C = A·B on dense arrays extends {@link DenseEngine} instead, and code with its
 * own storage implements {@link ConvertingEngine}.
 *
 * <pre>{@code
 * public final class MyEngine implements MultiplicationEngine {
 *   public String id() {
 *     return "mine";
 *   }
 *
 *   public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
 *     c.scale(beta);
 *     if (alpha == 0) {
 *       return;
 *     }
 *     for (int i = 0; i < c.rows(); i++) {
 *       for (int p = 0; p < a.cols(); p++) {
 *         for (int j = 0; j < c.cols(); j++) {
 *           c.set(i, j, c.get(i, j) + alpha * a.get(i, p) * b.get(p, j));
 *         }
 *       }
 *     }
 *   }
 * }
 * }</pre>
 */
public non-sealed interface MultiplicationEngine extends AnyEngine {
  /**
   * C ← alpha·A·B + beta·C.
   *
   * <ol>
   *   <li>A is m×k, B is k×n and C is m×n. Any of m, k and n may be 0. Any operand may be a block
   *       or a transpose: use its offset and both of its strides.
   *   <li>With {@code beta == 0}, C is never read: a NaN in it does not survive. With {@code alpha
   *       == 0} or {@code k == 0}, C is only scaled.
   *   <li>Nothing but C's cells is written, and nothing but the operands' cells affects the result.
   *   <li>A and B may be the same or overlap. C may share their array, but no cell.
   *   <li>One instance may be called from several threads at once. No call affects a later one.
   *   <li>The error stays within {@link #errorModel()}.
   *   <li>A NaN in A or B reaches the cells of C that depend on it, even against a zero. BLAS
   *       leaves this open, so breaking it is a warning; breaking the others is a failure.
   * </ol>
   *
   * <p>Callers must obey 1 and 4. An engine may check them with {@link Operands#check}, as the
   * built-in ones do.
   */
  void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c);

  /**
   * Gets the product A·B ready to be timed. An engine with its own storage copies the operands
   * here, so that the copies stay outside the timed call; {@link ConvertingEngine} does that.
   */
  default PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    return PreparedCall.of(() -> multiply(1, a, b, 0, c), () -> c);
  }

  @Override
  default MultiplicationEngine configure(EngineSettings settings) {
    return this;
  }

  /** Returns {@link NumberType#FLOAT64}. Do not override this. */
  @Override
  default NumberType numberType() {
    return NumberType.FLOAT64;
  }
}
