package org.crossmul.testkit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/**
 * Judges products of given matrices. Cells that depend on a NaN or an infinity, or whose terms
 * overflow, are not judged. Every method throws {@link IllegalArgumentException} if the shapes do
 * not match.
 */
public final class Products {
  /** The terms that one measurement of accuracy computes in full: about half a second's worth. */
  private static final long MEASURED_TERMS = 1L << 28;

  private static final int SUSPECTS = 6;
  private static final int SCREENS = 2;

  private Products() {}

  /**
   * Checks a computed {@code product} of A and B in O(n²). It is held to the engine's error model,
   * and to exactness if A and B hold integers within the engine's limit.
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

  /** Has {@code engine} multiply copies of A and B, and measures the error. */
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
      EnforcedBounds promise, ProductEquation equation, boolean tryExact) {
    int limit = tryExact ? promise.limit(equation.shape()) : 0;
    boolean exact =
        limit > 0 && areIntegers(equation.a(), limit) && areIntegers(equation.b(), limit);
    var judge =
        new ResultChecker(equation, exact ? Tolerance.EXACT : Tolerance.of(promise, equation));
    return judge.examine(rows(judge, 2)).filter(f -> !f.isWarning()).flatMap(Observation::cell);
  }

  /** Measures on about {@code terms} terms of the product. */
  static Accuracy measure(
      Accuracy.Input input, EnforcedBounds promise, ProductEquation equation, long terms) {
    ProductShape shape = equation.shape();
    var judge = new ResultChecker(equation, Tolerance.of(promise, equation));
    int[] rows = rows(judge, terms / Math.max(1, (long) shape.k() * shape.n()));
    var reference = new Reference(equation);
    double componentwise = 0;
    double largest = 0;
    boolean within = true;
    for (int i : rows) {
      reference.moveTo(i);
      for (int j = 0; j < shape.n(); j++) {
        boolean wrong = reference.isWrong(j, judge.tolerance());
        within &= !wrong;
        double error = reference.error(j);
        if (wrong && Double.isNaN(error)) {
          error = Double.POSITIVE_INFINITY;
        }
        if (reference.isFinite(j) && error > 0 && (wrong || Double.isFinite(error))) {
          componentwise = Math.max(componentwise, error / reference.magnitude(j));
          largest = Math.max(largest, error);
        }
      }
    }
    double norms = MatrixScans.finiteNorm(equation.a()) * MatrixScans.finiteNorm(equation.b());
    return new Accuracy(
        input,
        shape.m(),
        shape.k(),
        shape.n(),
        componentwise,
        largest == 0 || Double.isInfinite(largest) ? largest : largest / norms,
        promise.model().kind(),
        promise.declaredBound(shape),
        within,
        rows.length);
  }

  /** Returns an even sample of the rows, and the screen's suspects. */
  private static int[] rows(ResultChecker judge, long sampled) {
    int m = judge.equation().a().rows();
    int[] sample = MatrixScans.sample(m, sampled);
    if (sample.length == m) {
      return sample;
    }
    IntStream suspects =
        IntStream.range(0, SCREENS).flatMap(seed -> Arrays.stream(judge.suspects(seed, SUSPECTS)));
    return IntStream.concat(suspects, Arrays.stream(sample)).distinct().toArray();
  }

  private static boolean areIntegers(Matrix x, int limit) {
    Matrix lines = MatrixScans.of(x);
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
