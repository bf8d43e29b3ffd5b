package org.crossmul.reports.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The error of one result. A product has the first three numbers; any other operation has the
 * residual.
 *
 * @param componentwise the largest |Ĉ − C| ÷ (|A||B|) of any cell
 * @param normwise ‖Ĉ − C‖ ÷ (‖A‖‖B‖), in the max norm
 * @param bound f·u: what the engine's error model allows, on {@code componentwise} if the model is
 *     componentwise and on {@code normwise} otherwise
 * @param residual the operation's residual in units of rounding, as in LAPACK's test ratios
 */
public record Accuracy(
    String engine,
    String operation,
    Input input,
    Shape shape,
    @Nullable Double componentwise,
    @Nullable Double normwise,
    @Nullable Double bound,
    @Nullable Double residual)
    implements Serializable {

  /** Returns the error of a float64 product. */
  public static Accuracy ofProduct(
      String engine,
      Input input,
      Shape shape,
      double componentwise,
      double normwise,
      double bound) {
    return ofProduct(engine, Engine.Type.FLOAT64, input, shape, componentwise, normwise, bound);
  }

  /** Returns the error of a product in this type. */
  public static Accuracy ofProduct(
      String engine,
      Engine.Type type,
      Input input,
      Shape shape,
      double componentwise,
      double normwise,
      double bound) {
    return new Accuracy(
        engine, Results.product(type), input, shape, componentwise, normwise, bound, null);
  }

  /** Returns the residual of another operation. */
  public static Accuracy ofResidual(
      String engine, String operation, Input input, Shape shape, double residual) {
    return new Accuracy(engine, operation, input, shape, null, null, null, residual);
  }

  /** The kind of matrices. */
  public enum Input {
    WELL_SCALED,
    BADLY_SCALED,
    /** Badly scaled, with the engine's scaling option on. */
    RESCALED,
    USER_FILE
  }
}
