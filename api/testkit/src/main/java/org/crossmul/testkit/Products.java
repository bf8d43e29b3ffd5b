package org.crossmul.testkit;

import static org.crossmul.testkit.internal.oracle.ResultChecker.measure;

import java.util.Optional;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.MatrixScans;
import org.crossmul.testkit.internal.cases.ProductEquation;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;
import org.crossmul.testkit.internal.oracle.ResultChecker;
import org.crossmul.testkit.internal.oracle.Tolerance;

/**
 * Checks products of given matrices. Cells that depend on a NaN or an infinity, or whose terms
 * overflow, are not checked. Every method throws {@link IllegalArgumentException} if the shapes do
 * not match.
 */
public final class Products {
  /** The terms that one measurement of accuracy computes in full: about half a second's worth. */
  private static final long MEASURED_TERMS = 1L << 28;

  private Products() {}

  /**
   * Checks a computed {@code product} of A and B in O(n²). It must meet the engine's error model,
   * and be exact if A and B hold integers within the engine's limit.
   *
   * <p>Random projections of the whole product pick the rows that look worst, and those are
   * compared cell by cell with a compensated reference. So a cell that is returned is certainly
   * wrong, and on evenly scaled input one that is off by a few times its bound is found.
   *
   * @return a wrong cell, if one was found
   */
  public static Optional<Failure.Cell> check(
      MultiplicationEngine engine, Matrix a, Matrix b, Matrix product) {
    return check(EnforcedBounds.of(engine), equation(a, b, product), true);
  }

  /**
   * Checks a computed {@code product} as {@link #check(MultiplicationEngine, Matrix, Matrix,
   * Matrix)} does, against the bound of {@code model} alone.
   */
  public static Optional<Failure.Cell> check(ErrorModel model, Matrix a, Matrix b, Matrix product) {
    return check(EnforcedBounds.of(model), equation(a, b, product), false);
  }

  /** Multiplies copies of A and B on {@code engine}, and measures the error. */
  public static Accuracy accuracy(MultiplicationEngine engine, Matrix a, Matrix b) {
    Matrix product = Matrix.zeros(a.rows(), b.cols());
    ProductEquation equation = equation(a, b, product);
    engine.multiply(1, a.copy(), b.copy(), 0, product);
    return measure(Accuracy.Input.GIVEN, EnforcedBounds.of(engine), equation, MEASURED_TERMS);
  }

  /**
   * Measures the error of a computed {@code product} against a compensated reference. Beyond 2²⁸
   * terms it examines an even sample of the rows, and those that a projection shows to be worst.
   */
  public static Accuracy accuracy(ErrorModel model, Matrix a, Matrix b, Matrix product) {
    return measure(
        Accuracy.Input.GIVEN, EnforcedBounds.of(model), equation(a, b, product), MEASURED_TERMS);
  }

  private static Optional<Failure.Cell> check(
      EnforcedBounds bounds, ProductEquation equation, boolean tryExact) {
    int limit = tryExact ? bounds.limit(equation.shape()) : 0;
    boolean exact =
        limit > 0 && areIntegers(equation.a(), limit) && areIntegers(equation.b(), limit);
    var checker =
        new ResultChecker(equation, exact ? Tolerance.EXACT : Tolerance.of(bounds, equation));
    return checker.wrongCell(checker.sampleAndSuspects(2));
  }

  private static boolean areIntegers(Matrix x, int limit) {
    Matrix lines = MatrixScans.alongMemory(x);
    for (int i = 0; i < lines.rows(); i++) {
      for (int j = 0; j < lines.cols(); j++) {
        double value = lines.get(i, j);
        if (value != Math.rint(value) || Math.abs(value) > limit) {
          return false;
        }
      }
    }
    return true;
  }

  private static ProductEquation equation(Matrix a, Matrix b, Matrix product) {
    if (a.cols() != b.rows() || product.rows() != a.rows() || product.cols() != b.cols()) {
      throw new IllegalArgumentException(
          Formats.format(
              "shapes do not match: A is %dx%d, B is %dx%d, the product is %dx%d",
              a.rows(), a.cols(), b.rows(), b.cols(), product.rows(), product.cols()));
    }
    return new ProductEquation(1, a, b, 0, product, product);
  }
}
