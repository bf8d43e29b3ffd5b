package org.crossmul.reductions.polynomial;

import java.util.Arrays;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.NonFiniteException;
import org.crossmul.reductions.RestrictedEngineException;
import org.crossmul.reductions.horner.BlockedHorner;
import org.crossmul.reductions.horner.Pointwise;

/**
 * Polynomials in doubles, on one engine. One instance may be used from several threads.
 *
 * <pre>{@code
 * // x² − 2 at 0, 1 and 2
 * double[] y = Polynomials.on(engine).evaluate(new double[] {1, 0, -2}, new double[] {0, 1, 2});
 * }</pre>
 */
public final class Polynomials {
  /** Below this share of the largest coefficient, a value may have lost terms to underflow. */
  private static final double LEAST_TRUSTED = 0x1p-900;

  private final MultiplicationEngine engine;

  private Polynomials(MultiplicationEngine engine) {
    this.engine = engine;
  }

  /** Returns the operations on {@code engine}, which the caller must close. */
  public static Polynomials on(MultiplicationEngine engine) {
    return new Polynomials(RestrictedEngineException.requireEveryShape(engine));
  }

  /**
   * Returns the polynomial's value at each point, or an infinity where that overflows. On a
   * componentwise engine the error is that of Horner's rule, about 2d·u·Σ|cᵢ||x|ⁱ at most; on
   * another it is the engine's, relative to the largest coefficient.
   *
   * @param coefficients highest power first; an empty array is the zero polynomial
   * @throws NonFiniteException if a coefficient or a point is NaN or infinite
   */
  public double[] evaluate(double[] coefficients, double[] points) {
    double trusted = LEAST_TRUSTED * largest("the polynomial", coefficients);
    // A normwise engine adds the errors of one point's large powers to the other values.
    boolean mixesPoints = engine.errorModel().kind() != ErrorModel.Kind.COMPONENTWISE;
    double reach = mixesPoints ? 1 : Double.MAX_VALUE;
    double[] near =
        largest("the list of points", points) <= reach
            ? points
            : Arrays.stream(points).map(x -> Math.abs(x) <= reach ? x : 0).toArray();
    double[] values = BlockedHorner.evaluate(new Arithmetic(engine), coefficients, near);
    for (int j = 0; j < points.length; j++) {
      double magnitude = Math.abs(values[j]);
      if (near[j] != points[j] || magnitude < trusted || !Double.isFinite(magnitude)) {
        values[j] = horner(coefficients, points[j]);
      }
    }
    return values;
  }

  private static double largest(String name, double[] values) {
    double largest = Arrays.stream(values).map(Math::abs).reduce(0, Math::max);
    if (!Double.isFinite(largest)) {
      NonFiniteException.requireFinite(name, Matrix.wrap(values, 0, 1, values.length, 1, 1));
    }
    return largest;
  }

  private static double horner(double[] coefficients, double x) {
    double value = 0;
    for (double coefficient : coefficients) {
      value = value * x + coefficient;
    }
    return value;
  }

  private record Arithmetic(MultiplicationEngine engine) implements Pointwise {
    @Override
    public void multiply(Matrix a, Matrix b, Matrix c) {
      engine.multiply(1, a, b, 0, c);
    }

    @Override
    public void multiplyAdd(double[] y, double[] x, double[] addend) {
      for (int j = 0; j < y.length; j++) {
        y[j] = y[j] * x[j] + addend[j];
      }
    }
  }
}
