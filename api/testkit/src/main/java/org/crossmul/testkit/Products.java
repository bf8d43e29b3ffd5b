package org.crossmul.testkit;

import static org.crossmul.api.NumberType.FLOAT32;
import static org.crossmul.api.NumberType.FLOAT64;
import static org.crossmul.testkit.internal.oracle.ResultChecker.measure;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.StridedMatrix;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.MatrixScans;
import org.crossmul.testkit.internal.cases.ProductEquation;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;
import org.crossmul.testkit.internal.oracle.ResultChecker;
import org.crossmul.testkit.internal.oracle.Tolerance;
import org.crossmul.testkit.internal.run.DeclinedShapeException;

/**
 * Checks products of given matrices. Cells that depend on a NaN or an infinity, or whose terms
 * overflow, are not checked, and subnormal numbers may be flushed to zero. Floats are checked on
 * copies in doubles. Every method throws {@link IllegalArgumentException} if the shapes do not
 * match, or if it would call an engine on a shape that the engine declines.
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
    return check(EnforcedBounds.of(FLOAT64, model), equation(a, b, product), false);
  }

  /** As {@link #check(MultiplicationEngine, Matrix, Matrix, Matrix)}, in float32. */
  public static Optional<Failure.Cell> check(
      FloatEngine engine, FloatMatrix a, FloatMatrix b, FloatMatrix product) {
    return check(EnforcedBounds.of(engine), equation(a, b, product), true);
  }

  /** As {@link #check(ErrorModel, Matrix, Matrix, Matrix)}, in float32. */
  public static Optional<Failure.Cell> check(
      ErrorModel model, FloatMatrix a, FloatMatrix b, FloatMatrix product) {
    return check(EnforcedBounds.of(FLOAT32, model), equation(a, b, product), false);
  }

  /** Multiplies copies of A and B on {@code engine}, and measures the error. */
  public static Accuracy accuracy(MultiplicationEngine engine, Matrix a, Matrix b) {
    Matrix product = Matrix.zeros(a.rows(), b.cols());
    ProductEquation equation = equation(a, b, product);
    requireSupport(engine, a, b);
    engine.multiply(1, a.copy(), b.copy(), 0, product);
    return measure(Accuracy.Input.GIVEN, EnforcedBounds.of(engine), equation, MEASURED_TERMS);
  }

  /**
   * Measures the error of a computed {@code product} against a compensated reference. Beyond 2²⁸
   * terms it examines an even sample of the rows, and those that a projection shows to be worst.
   */
  public static Accuracy accuracy(ErrorModel model, Matrix a, Matrix b, Matrix product) {
    return measure(
        Accuracy.Input.GIVEN,
        EnforcedBounds.of(FLOAT64, model),
        equation(a, b, product),
        MEASURED_TERMS);
  }

  /** As {@link #accuracy(MultiplicationEngine, Matrix, Matrix)}, in float32. */
  public static Accuracy accuracy(FloatEngine engine, FloatMatrix a, FloatMatrix b) {
    FloatMatrix product = FloatMatrix.zeros(a.rows(), b.cols());
    requireShapes(a, b, product);
    requireSupport(engine, a, b);
    engine.multiply(1, a.copy(), b.copy(), 0, product);
    return accuracy(engine.errorModel(), a, b, product);
  }

  /** As {@link #accuracy(ErrorModel, Matrix, Matrix, Matrix)}, in float32. */
  public static Accuracy accuracy(
      ErrorModel model, FloatMatrix a, FloatMatrix b, FloatMatrix product) {
    return measure(
        Accuracy.Input.GIVEN,
        EnforcedBounds.of(FLOAT32, model),
        equation(a, b, product),
        MEASURED_TERMS);
  }

  private static Optional<Failure.Cell> check(
      EnforcedBounds bounds, ProductEquation equation, boolean tryExact) {
    int limit = tryExact ? bounds.limit(equation.shape()) : 0;
    boolean exact =
        limit > 0 && allInputs(equation, x -> x == Math.rint(x) && Math.abs(x) <= limit);
    boolean fit = bounds.roundsInputs() && allInputs(equation, bounds::fitsInputFormat);
    Tolerance tolerance =
        exact ? Tolerance.EXACT : Tolerance.of(fit ? bounds.withExactInputs() : bounds, equation);
    var checker = new ResultChecker(equation, tolerance);
    return checker.wrongCell(checker.sampleAndSuspects(2));
  }

  private static boolean allInputs(ProductEquation equation, DoublePredicate test) {
    return allCells(equation.a(), test) && allCells(equation.b(), test);
  }

  private static boolean allCells(Matrix x, DoublePredicate test) {
    Matrix lines = MatrixScans.alongMemory(x);
    for (int i = 0; i < lines.rows(); i++) {
      for (int j = 0; j < lines.cols(); j++) {
        if (!test.test(lines.get(i, j))) {
          return false;
        }
      }
    }
    return true;
  }

  private static ProductEquation equation(StridedMatrix a, StridedMatrix b, StridedMatrix product) {
    requireShapes(a, b, product);
    Matrix result = inDoubles(product);
    return new ProductEquation(a.numberType(), 1, inDoubles(a), inDoubles(b), 0, result, result);
  }

  private static Matrix inDoubles(StridedMatrix x) {
    if (x instanceof FloatMatrix floats) {
      boolean byRows = x.colStride() <= x.rowStride();
      return byRows ? floats.toMatrix() : floats.transpose().toMatrix().transpose();
    }
    return (Matrix) x;
  }

  private static void requireShapes(StridedMatrix a, StridedMatrix b, StridedMatrix product) {
    if (a.cols() != b.rows() || product.rows() != a.rows() || product.cols() != b.cols()) {
      throw new IllegalArgumentException(
          Formats.format(
              "shapes do not match: A is %dx%d, B is %dx%d, the product is %dx%d",
              a.rows(), a.cols(), b.rows(), b.cols(), product.rows(), product.cols()));
    }
  }

  private static void requireSupport(AnyEngine engine, StridedMatrix a, StridedMatrix b) {
    if (!engine.supports(a.rows(), a.cols(), b.cols())) {
      throw new DeclinedShapeException(engine, new ProductShape(a.rows(), a.cols(), b.cols()));
    }
  }
}
