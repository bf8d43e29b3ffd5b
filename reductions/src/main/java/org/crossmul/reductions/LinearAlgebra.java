package org.crossmul.reductions;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.recursion.DoubleArithmetic;
import org.crossmul.reductions.recursion.RepeatedSquaring;
import org.crossmul.reductions.recursion.Triangle;
import org.crossmul.reductions.recursion.Triangular;

/**
 * Linear algebra in doubles, with all cubic work done by one engine.
 *
 * <pre>{@code
 * var algebra = LinearAlgebra.on(Engines.load("strassen:cutoff=512"));
 * Matrix x = algebra.lup(a).solve(b);
 * }</pre>
 *
 * <p>Inputs may be any view, of any size from 0 up, and are left unchanged; results are new
 * row-major matrices. An instance may be shared between threads. Input that an operation cannot
 * take ends in a {@link ReductionException}: {@link ShapeException}, {@link NonFiniteException},
 * {@link SingularMatrixException}, {@link NotPositiveDefiniteException} or {@link
 * OutOfRangeException}.
 */
public final class LinearAlgebra {
  private static final String ZERO_NOTE =
      "the matrix is singular to working precision, so its determinant is given as 0";

  /** Keeps a very loose error model from making every value count as noise. */
  private static final double MAX_ROUNDOFF = 0x1p-20;

  private final MultiplicationEngine engine;
  private final Triangular triangular;

  private LinearAlgebra(MultiplicationEngine engine) {
    this.engine = engine;
    this.triangular = new Triangular(new DoubleArithmetic(engine));
  }

  /**
   * Returns the operations on {@code engine}, which the caller must close.
   *
   * @throws RestrictedEngineException if the engine declines shapes
   */
  public static LinearAlgebra on(MultiplicationEngine engine) {
    return new LinearAlgebra(RestrictedEngineException.requireEveryShape(engine));
  }

  /** Returns A·B. NaN and infinity pass through, as they do through the engine. */
  public Matrix multiply(Matrix a, Matrix b) {
    ShapeException.requireProduct(a, b);
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    engine.multiply(1, a, b, 0, c);
    return c;
  }

  /**
   * Returns Aᵏ by repeated squaring: I for k = 0, and a power of A⁻¹ for a negative k. Like a
   * product, it may overflow.
   */
  public Matrix power(Matrix a, long k) {
    ShapeException.requireSquare("a power", a);
    return k == 0
        ? Matrix.identity(a.rows())
        : RepeatedSquaring.power(
            k < 0 ? inverse(a) : a.copy(), k, this::multiply, (x, ratio) -> {});
  }

  /** Returns the upper triangle of a square matrix. The entries below it are not read. */
  public TriangularMatrix upperTriangle(Matrix a) {
    return triangle(Triangle.upper(a));
  }

  /** Returns the lower triangle of a square matrix. The entries above it are not read. */
  public TriangularMatrix lowerTriangle(Matrix a) {
    return triangle(Triangle.lower(a));
  }

  /** Factors a matrix of any shape. A singular one is refused only when it is solved with. */
  public Lup lup(Matrix a) {
    Equilibration scaling = Equilibration.ofRows(a, triangular.numbers());
    LupFactorization lup = LupFactorization.overwriting(scaling.cells, triangular);
    if (a.rows() != a.cols()) {
      return new Lup(scaling, lup.factors(), null);
    }
    SquareSystem system = system(a, scaling, lup, SquareSystem.ANY_DIGITS);
    return new Lup(scaling, lup.factors(), new Lup.Square(system, solver(a, system)));
  }

  /**
   * Factors a matrix of any shape and rank. The rank is decided after rows and columns are scaled,
   * with the tolerance of {@link #leastSquares(Matrix)}.
   */
  public Lqup<Matrix> lqup(Matrix a) {
    return new GeneralElimination(engine, a, tolerance(a)).run();
  }

  /** Returns A⁻¹ by LUP. */
  public Matrix inverse(Matrix a) {
    ShapeException.requireSquare("an inverse", a);
    return byLup(a).inverseDestroying();
  }

  /** Returns A⁻¹ by the given method, with its condition and caveats. */
  public Answer<Matrix> inverseBy(InverseMethod method, Matrix a) {
    ShapeException.requireSquare("an inverse", a);
    return switch (method) {
      case LUP -> inverseOf(byLup(a));
      case SCHUR -> inverseOf(schur(a).requirePositiveDefinite(a));
      case NORMAL ->
          inverseOf(
              schur(a).normal(a).orElseThrow(() -> refusalOfNormal(a)), SchurMethods.NORMAL_NOTE);
    };
  }

  /** Returns X with A·X = B by LUP, for a square A and any number of right-hand sides. */
  public Matrix solve(Matrix a, Matrix b) {
    return solveBy(SolveMethod.LUP, a, b).value();
  }

  /** Returns X with A·X = B by the given method, with its condition and caveats. */
  public Answer<Matrix> solveBy(SolveMethod method, Matrix a, Matrix b) {
    if (a.rows() != a.cols()) {
      throw new ShapeException(
          ShapeException.notSquare("solve", a).getMessage() + "; lstsq takes any shape");
    }
    ShapeException.requireRightHandSide(a, b);
    NonFiniteException.requireFinite("the right-hand side", b);
    SquareSystem system = byLup(a);
    Matrix x =
        switch (method) {
          case LUP -> solver(a, system).apply(b);
          case INVERSE -> solveByInverse(a, system.inverse(), b);
        };
    return new Answer<>(x, system::conditioning);
  }

  /** Returns det A by LUP. It is 0 where only rounding errors keep it from being 0. */
  public Determinant det(Matrix a) {
    return detBy(DeterminantMethod.LUP, a).value();
  }

  /** Returns det A by the given method, with its condition and caveats. */
  public Answer<Determinant> detBy(DeterminantMethod method, Matrix a) {
    ShapeException.requireSquare("a determinant", a);
    return switch (method) {
      case LUP -> determinantOf(byLup(a));
      case SCHUR ->
          schur(a)
              .positiveDefinite(a)
              .map(LinearAlgebra::determinantOf)
              .orElseGet(() -> absoluteDeterminant(a));
    };
  }

  /**
   * Factors a matrix of any shape and rank. The tolerance is max(m, n)·2⁻⁵², widened for a normwise
   * or approximate engine by the error to expect from its model.
   */
  public LeastSquares leastSquares(Matrix a) {
    return leastSquares(a, tolerance(a));
  }

  /**
   * Factors a matrix of any shape and rank.
   *
   * @param tolerance the share of the largest singular value at or below which another counts as
   *     zero: at least 0 and below 1
   */
  public LeastSquares leastSquares(Matrix a, double tolerance) {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException(
          "the tolerance must be at least 0 and below 1, but is " + tolerance);
    }
    return new LeastSquares(a, triangular, tolerance, roundoff(a));
  }

  /** Returns the shortest X that minimises ‖B − A·X‖, by {@link #leastSquares(Matrix)}. */
  public Matrix lstsq(Matrix a, Matrix b) {
    ShapeException.requireRightHandSide(a, b);
    return leastSquares(a).solve(b);
  }

  /** Returns the Moore–Penrose inverse, by {@link #leastSquares(Matrix)}. */
  public Matrix pinv(Matrix a) {
    return leastSquares(a).pseudoInverse();
  }

  /** Returns the numerical rank, by {@link #leastSquares(Matrix)}. */
  public int rank(Matrix a) {
    return leastSquares(a).rank();
  }

  private double tolerance(Matrix a) {
    return Math.min(0.5, 2.0 * Math.max(a.rows(), a.cols()) * roundoff(a));
  }

  private TriangularMatrix triangle(Triangle t) {
    ShapeException.requireSquare("a triangle", t.cells());
    return new TriangularMatrix(triangular, t, roundoff(t.cells()));
  }

  /** These factors are not returned, so columns are scaled whenever that gives better pivots. */
  private SquareSystem byLup(Matrix a) {
    Equilibration scaling = Equilibration.ofRowsAndColumns(a, triangular.numbers());
    LupFactorization lup = LupFactorization.overwriting(scaling.cells, triangular);
    return system(a, scaling, lup, SquareSystem.MOST_DIGITS);
  }

  private SquareSystem system(
      Matrix a, Equilibration scaling, LupFactorization lup, int wantedDigits) {
    Function<Matrix, Factorization> method =
        cells -> LupFactorization.overwriting(cells, triangular);
    return new SquareSystem(a, scaling, lup, roundoff(a))
        .orRescaled(a, wantedDigits, method)
        .orWithNullVector(a, method);
  }

  /** Errors that are small under a transversal's scaling need not be small beside ‖A‖. */
  private UnaryOperator<Matrix> solver(Matrix a, SquareSystem system) {
    return system.isRescaled()
        ? new Refinement(engine, a.copy(), system::solve)::solve
        : system::solve;
  }

  /** A⁻¹·B alone leaves a residual that grows with the condition number. */
  private Matrix solveByInverse(Matrix a, Matrix inverse, Matrix b) {
    return new Refinement(engine, a, right -> multiply(inverse, right)).solve(b);
  }

  private SchurMethods schur(Matrix a) {
    return new SchurMethods(triangular, roundoff(a));
  }

  /** AᵀA is singular; LUP tells whether A is too, or only this method fails. */
  private SingularMatrixException refusalOfNormal(Matrix a) {
    SquareSystem system = byLup(a);
    return system.isSingular()
        ? system.refusal()
        : SchurMethods.tooIllConditioned("normal", system);
  }

  private Answer<Determinant> absoluteDeterminant(Matrix a) {
    Optional<SquareSystem> normal = schur(a).normal(a);
    if (normal.isPresent()) {
      SquareSystem system = normal.get();
      return new Answer<>(system.determinant(), system::conditioning, SchurMethods.ABSOLUTE_NOTE);
    }
    // AᵀA is singular; LUP tells whether A is too, or only this method fails.
    SquareSystem system = byLup(a);
    if (!system.hasNullVector()) {
      throw SchurMethods.tooIllConditioned("schur", system);
    }
    return determinantOf(system);
  }

  private static Answer<Matrix> inverseOf(SquareSystem system, String... notes) {
    return new Answer<>(system.inverse(), system::conditioning, notes);
  }

  private static Answer<Determinant> determinantOf(SquareSystem system) {
    return system.hasNullVector()
        ? new Answer<>(Determinant.ZERO, system::conditioning, ZERO_NOTE)
        : new Answer<>(system.determinant(), system::conditioning);
  }

  /**
   * Returns the relative error to expect of the engine: u for a classical one. A worst-case bound
   * of g times the classical n² means rounding errors that add up to about √g·u, or, in an
   * approximate scheme, a truncation error of g·u.
   */
  private double roundoff(Matrix a) {
    ErrorModel model = engine.errorModel();
    int n = Math.max(1, Math.min(a.rows(), a.cols()));
    double growth = Math.max(1, model.factor(n, n, n) / (n * (n + 2.0)));
    double typical = model.kind() == ErrorModel.Kind.APPROXIMATE ? growth : Math.sqrt(growth);
    return Math.min(MAX_ROUNDOFF, typical * ErrorModel.UNIT_ROUNDOFF);
  }
}
