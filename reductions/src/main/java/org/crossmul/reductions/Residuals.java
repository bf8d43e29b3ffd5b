package org.crossmul.reductions;

import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.recursion.Submatrices;

/**
 * Measures answers, whoever computed them, in the 1-norm with ε = 2⁻⁵³. Operands are scaled first,
 * so input near overflow or underflow is measured like any other.
 */
public final class Residuals {
  private static final int STRIP = 64;
  private static final int STRIP_CELLS = 1 << 21;
  private static final int SAMPLED_CELLS = 1 << 24;

  private final MultiplicationEngine engine;

  private Residuals(MultiplicationEngine engine) {
    this.engine = engine;
  }

  /** Multiplies with {@code engine}. To check an engine, measure with another that you trust. */
  public static Residuals on(MultiplicationEngine engine) {
    return new Residuals(RestrictedEngineException.requireEveryShape(engine));
  }

  /** ‖L·U·P − A‖ / ‖A‖; the ratio divides by n·ε. */
  public Residual lup(Matrix a, Lup lup) {
    return residual(factors(a, lup.lower(), lup.upper(), lup.columnOrder()), a.cols());
  }

  /** ‖L·Q·U·P − A‖ / ‖A‖; the ratio divides by max(m, n)·ε. */
  public Residual lqup(Matrix a, Lqup<Matrix> lqup) {
    int[] order = lqup.columnOrder().stream().mapToInt(j -> j).toArray();
    return residual(factors(a, lqup.lower(), lqup.upper(), order), Math.max(a.rows(), a.cols()));
  }

  private double factors(Matrix a, Matrix lower, Matrix upper, int[] columnOrder) {
    int size = size(a);
    Matrix scaled = PowersOfTwo.scaled(-size, a);
    Matrix permuted = Submatrices.columns(scaled, columnOrder);
    Matrix difference = difference(permuted, lower, PowersOfTwo.scaled(-size, upper));
    return quotient(Norms.one(difference), Norms.one(scaled));
  }

  /** ‖b − A·x‖ / (‖A‖·‖x‖) in the worst column; the ratio divides by ε. */
  public Residual solve(Matrix a, Matrix x, Matrix b) {
    Equation e = equation(a, x, b);
    double[] differences = Norms.columnSums(difference(e.b, e.a, e.x));
    double[] lengths = Norms.columnSums(e.x);
    double norm = Norms.one(e.a);
    double worst = 0;
    for (int j = 0; j < differences.length; j++) {
      worst = Math.max(worst, quotient(differences[j], norm * lengths[j]));
    }
    return residual(worst, 1);
  }

  /** ‖I − X·A‖ / (‖A‖·‖X‖); the ratio divides by n·ε. */
  public Residual inverse(Matrix a, Matrix x) {
    Equation e = equation(x, a, Matrix.identity(a.cols()));
    double difference = Norms.one(difference(e.b, e.a, e.x));
    return residual(quotient(difference, Norms.one(e.a) * Norms.one(e.x)), a.cols());
  }

  /**
   * ‖Aᵀ·(B − A·X)‖ / (‖A‖·(‖A‖·‖X‖ + ‖B‖)), which is small only at a least-squares solution; the
   * ratio divides by max(m, n)·ε.
   */
  public Residual leastSquares(Matrix a, Matrix x, Matrix b) {
    Equation e = equation(a, x, b);
    double slope = Norms.one(product(e.a.transpose(), difference(e.b, e.a, e.x)));
    double norm = Norms.one(e.a);
    double terms = norm * (norm * Norms.one(e.x) + Norms.one(e.b));
    return residual(quotient(slope, terms), Math.max(a.rows(), a.cols()));
  }

  /** Returns ‖B − A·X‖ in the Frobenius norm: the residual that least squares minimises. */
  public double distance(Matrix a, Matrix x, Matrix b) {
    return Norms.frobenius(difference(b, a, x));
  }

  /**
   * The worst of the four Penrose conditions (A·X·A = A, X·A·X = X, and A·X and X·A symmetric),
   * each over the norms of the factors in its product; the ratio divides by max(m, n)·ε. Symmetry
   * is checked on an even sample of the columns of a product that has more than 4096.
   */
  public Residual pseudoInverse(Matrix a, Matrix x) {
    ShapeException.requireProduct(a, x);
    ShapeException.requireProduct(x, a);
    int size = size(a);
    Matrix left = PowersOfTwo.scaled(-size, a);
    Matrix right = PowersOfTwo.scaled(size, x);
    double worst = Math.max(penrose(left, right), penrose(right, left));
    return residual(worst, Math.max(a.rows(), a.cols()));
  }

  /** The two conditions on A·X, which is formed only in strips because A may be very tall. */
  private double penrose(Matrix a, Matrix x) {
    boolean tall = a.rows() > a.cols();
    Matrix reproduction = tall ? difference(a, a, product(x, a)) : difference(a, product(a, x), a);
    double terms = Norms.one(a) * Norms.one(x);
    return Math.max(
        quotient(Norms.one(reproduction), terms * Norms.one(a)), quotient(skew(a, x), terms));
  }

  /** ‖A·X − (A·X)ᵀ‖. */
  private double skew(Matrix a, Matrix x) {
    int m = a.rows();
    if (m == 0) {
      return 0;
    }
    int width = Math.min(STRIP, Math.max(1, STRIP_CELLS / m));
    int strips = Math.max(1, SAMPLED_CELLS / m / width);
    int step = Math.max(width, (m - 1) / strips + 1);
    double worst = 0;
    for (int left = 0; left < m; left += step) {
      int count = Math.min(width, m - left);
      Matrix columns = product(a, x.block(0, left, x.rows(), count));
      Matrix rows = a.block(left, 0, count, a.cols());
      worst = Math.max(worst, Norms.one(difference(columns, x.transpose(), rows.transpose())));
    }
    return worst;
  }

  /** A·X = B, with the entries of A and X near 1. */
  private record Equation(Matrix a, Matrix x, Matrix b) {}

  private static Equation equation(Matrix a, Matrix x, Matrix b) {
    int left = size(a);
    int right = Norms.largest(x) == 0 ? size(b) - left : size(x);
    return new Equation(
        PowersOfTwo.scaled(-left, a),
        PowersOfTwo.scaled(-right, x),
        PowersOfTwo.scaled(-left - right, b));
  }

  /** Returns B − A·X. */
  private Matrix difference(Matrix b, Matrix a, Matrix x) {
    ShapeException.requireProduct(a, x);
    ShapeException.requireRightHandSide(a, b);
    ShapeException.requireRightHandSide(x.transpose(), b.transpose());
    Matrix difference = b.copy();
    engine.multiply(-1, a, x, 1, difference);
    return difference;
  }

  private Matrix product(Matrix a, Matrix b) {
    return LinearAlgebra.on(engine).multiply(a, b);
  }

  private static int size(Matrix a) {
    return PowersOfTwo.exponent(Norms.largest(a));
  }

  private static double quotient(double difference, double terms) {
    return difference == 0 ? 0 : difference / terms;
  }

  private static Residual residual(double relative, int n) {
    return new Residual(relative, relative / (Math.max(1, n) * ErrorModel.UNIT_ROUNDOFF));
  }
}
