package org.crossmul.reductions.exact;

import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.Lqup;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.RestrictedEngineException;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.SingularMatrixException;
import org.crossmul.reductions.TooLargeException;
import org.crossmul.reductions.recursion.RepeatedSquaring;

/**
 * Linear algebra over the rationals, on one engine. Every answer is proven by a bound, given that
 * the engine is as exact as it declares. One instance may be used from several threads.
 *
 * <pre>{@code
 * RationalMatrix a = RationalMatrix.parse("2 1 0; 6 3 1; -3 0 2");
 * Rational det = ExactAlgebra.on(engine).det(a); // -3
 * }</pre>
 *
 * <p>Any operation throws {@link ShapeException} for shapes that it cannot take, {@link
 * TooLargeException} if the bound on its answer exceeds the heap or 1,000,000 digits a number, and
 * {@link InexactEngineException} if the engine's limit for exact integers is too small.
 */
public final class ExactAlgebra {
  private final MultiplicationEngine engine;
  private final Progress progress;

  private ExactAlgebra(MultiplicationEngine engine, Progress progress) {
    this.engine = engine;
    this.progress = progress;
  }

  /** Returns the operations on {@code engine}, which the caller must close. */
  public static ExactAlgebra on(MultiplicationEngine engine) {
    return new ExactAlgebra(
        RestrictedEngineException.requireEveryShape(engine), (stage, done, total) -> {});
  }

  /** Returns the same operations, reporting to {@code progress}. */
  public ExactAlgebra withProgress(Progress progress) {
    return new ExactAlgebra(engine, progress);
  }

  /** Returns A·B. */
  public RationalMatrix multiply(RationalMatrix a, RationalMatrix b) {
    ShapeException.requireProduct(a.shape(), b.shape());
    return new RationalProducts(job("product")).multiply(a, b);
  }

  /**
   * Returns Aᵏ by repeated squaring: I for k = 0, and a power of A⁻¹ for a negative k.
   *
   * @throws SingularMatrixException if k is negative and A is singular
   */
  public RationalMatrix power(RationalMatrix a, long k) {
    ShapeException.requireSquare("power", a.shape());
    return k == 0
        ? RationalMatrix.identity(a.rows())
        : RepeatedSquaring.power(
            k < 0 ? inverse(a) : a, k, this::multiply, this::requireRoomForPower);
  }

  /**
   * Refuses early a power that could never be stored. X has an eigenvalue of at least |tr X| ÷ n,
   * so Xᵐ has an entry about m times as long; the denominator of the trace grows in the same way.
   */
  private void requireRoomForPower(RationalMatrix x, double m) {
    Rational trace =
        IntStream.range(0, x.rows())
            .mapToObj(i -> x.get(i, i))
            .reduce(Rational.ZERO, Rational::add);
    double denominator = Bits.of(trace.denominator());
    double magnitude = Bits.of(trace.numerator()) - denominator - Bits.of(x.rows()) - 1;
    job("power").requireRoom(1, m * denominator);
    // A product reserves the length of its longest entry for every entry.
    job("power").requireRoom((double) x.rows() * x.rows(), m * Math.max(0, magnitude));
  }

  /** Returns the determinant of a square A. */
  public Rational det(RationalMatrix a) {
    ShapeException.requireSquare("det", a.shape());
    return new RationalElimination(job("determinant"), a).det();
  }

  /** Returns the rank, with a non-singular minor of that size. */
  public Minor rank(RationalMatrix a) {
    return new RationalElimination(job("rank"), a).rank();
  }

  /**
   * Returns the factors of A = L·U·P.
   *
   * @throws SingularMatrixException if a dependent row stands above an independent one
   */
  public ExactLup<RationalMatrix> lup(RationalMatrix a) {
    return new RationalElimination(job("factorization"), a).lup();
  }

  /** Returns the factors of A = L·Q·U·P, for any shape and rank. */
  public Lqup<RationalMatrix> lqup(RationalMatrix a) {
    return new RationalElimination(job("factorization"), a).lqup();
  }

  /**
   * Returns X with A·X = B, for a square A.
   *
   * @throws SingularMatrixException if A is singular
   */
  public RationalMatrix solve(RationalMatrix a, RationalMatrix b) {
    ShapeException.requireSquare("solve", a.shape());
    ShapeException.requireRightHandSide(a.shape(), b.shape());
    return new RationalElimination(job("solution"), a).solve(b);
  }

  /**
   * Returns the inverse of a square A.
   *
   * @throws SingularMatrixException if A is singular
   */
  public RationalMatrix inverse(RationalMatrix a) {
    ShapeException.requireSquare("inverse", a.shape());
    return new RationalElimination(job("inverse"), a).solve(RationalMatrix.identity(a.rows()));
  }

  /** Returns A⁺·B: of all X that minimise ‖A·X − B‖, the least. A has any shape and rank. */
  public RationalMatrix lstsq(RationalMatrix a, RationalMatrix b) {
    ShapeException.requireRightHandSide(a.shape(), b.shape());
    Minor minor = rank(a);
    return isNonSingular(a, minor)
        ? solve(a, b)
        : new RationalLeastSquares(job("least-squares solution"), a, minor).solve(b);
  }

  /** Returns the Moore–Penrose inverse A⁺, for any shape and rank. */
  public RationalMatrix pinv(RationalMatrix a) {
    Minor minor = rank(a);
    return isNonSingular(a, minor)
        ? inverse(a)
        : new RationalLeastSquares(job("pseudoinverse"), a, minor).pseudoInverse();
  }

  /** Returns the Drazin inverse and the index of a square A. */
  public Drazin<RationalMatrix> drazin(RationalMatrix a) {
    ShapeException.requireSquare("drazin", a.shape());
    return isNonSingular(a, rank(a))
        ? new Drazin<>(inverse(a), 0)
        : new RationalSpectrum(a).drazin(job("Drazin inverse"), charpolyJob());
  }

  /** Returns the coefficients of det(x·I − A), highest power first, for any square A. */
  public List<Rational> charpoly(RationalMatrix a) {
    return charpoly(a, CharpolyMethod.AUTO);
  }

  /**
   * Returns the coefficients of det(x·I − A), highest power first, by the given method.
   *
   * @throws NotGenericException if the method fails for more primes than an answer would take
   */
  public List<Rational> charpoly(RationalMatrix a, CharpolyMethod method) {
    ShapeException.requireSquare("charpoly", a.shape());
    return new RationalSpectrum(a).charpoly(charpolyJob(), method);
  }

  /**
   * Returns a polynomial's value at each point.
   *
   * @param coefficients highest power first; an empty list is the zero polynomial
   */
  public List<Rational> polyeval(List<Rational> coefficients, List<Rational> points) {
    return new RationalProducts(job("list of values"))
        .polyeval(List.copyOf(coefficients), List.copyOf(points));
  }

  private static boolean isNonSingular(RationalMatrix a, Minor minor) {
    return minor.size() == Math.max(a.rows(), a.cols());
  }

  private Lifting charpolyJob() {
    return job("characteristic polynomial");
  }

  private Lifting job(String name) {
    return new Lifting(engine, progress, name);
  }
}
