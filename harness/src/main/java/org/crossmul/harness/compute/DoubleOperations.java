package org.crossmul.harness.compute;

import java.util.Arrays;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.io.Heap;
import org.crossmul.harness.io.NumberText;
import org.crossmul.reductions.DeterminantMethod;
import org.crossmul.reductions.InverseMethod;
import org.crossmul.reductions.LeastSquares;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.Lup;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.Residuals;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.SolveMethod;
import org.crossmul.reductions.TriangularMatrix;
import org.crossmul.reductions.converse.Converses;
import org.crossmul.reductions.polynomial.Polynomials;
import org.crossmul.testkit.Products;

/** The operations in doubles, each with its residual and condition estimate. */
final class DoubleOperations {
  private final ComputeJob job;
  private final Diagnostics remarks;
  private final LinearAlgebra algebra;
  private final Residuals residuals;

  /** Residuals are measured on {@code referee}, so that a wrong engine cannot vouch for itself. */
  DoubleOperations(ComputeJob job, MultiplicationEngine referee) {
    this.job = job;
    this.remarks = job.remarks();
    this.algebra = LinearAlgebra.on(job.engine());
    this.residuals = Residuals.on(referee);
  }

  ComputeResult run() {
    Matrix a = job.doubles(0);
    return switch (job.operation()) {
      case MULTIPLY -> multiply(a, job.doubles(1));
      case INVERSE -> inverse(a);
      case LUP -> lup(a);
      case DET -> det(a);
      case SOLVE -> solve(a, job.doubles(1));
      case LSTSQ -> lstsq(a, job.doubles(1));
      case RANK -> rank(a);
      case PINV -> pinv(a);
      case POLYEVAL -> polyeval(a, job.doubles(1));
      default -> throw job.misrouted();
    };
  }

  private ComputeResult multiply(Matrix a, Matrix b) {
    ShapeException.requireProduct(a, b);
    Heap.require("the product", a.rows(), b.cols(), Double.BYTES);
    Optional<TriangularMatrix> triangle = triangle(a);
    if (triangle.isPresent()) {
      return ComputeResult.of(triangle.get().multiply(b));
    }
    return switch (job.method(ProductMethod.class).orElse(ProductMethod.DIRECT)) {
      case DIRECT -> product(a, b);
      case SQUARING -> ComputeResult.of(Converses.on(job.engine()).bySquaring(a, b));
      case INVERSION -> ComputeResult.of(Converses.on(job.engine()).byTriangularInverse(a, b));
    };
  }

  private ComputeResult product(Matrix a, Matrix b) {
    Matrix c = algebra.multiply(a, b);
    return Products.check(job.engine(), a, b, c)
        .<ComputeResult>map(cell -> new ComputeResult.WrongEngine(cell.description()))
        .orElseGet(() -> notingNonFinite(c));
  }

  private ComputeResult inverse(Matrix a) {
    InverseMethod method = job.method(InverseMethod.class).orElse(InverseMethod.LUP);
    Matrix x =
        triangle(a)
            .map(t -> withCondition(t.inverse(), t))
            .orElseGet(() -> remarks.about(algebra.inverseBy(method, a)));
    remarks.residual(residuals.inverse(a, x), "|I - X*A| / (|A| |X|)");
    return ComputeResult.of(x);
  }

  private ComputeResult solve(Matrix a, Matrix b) {
    SolveMethod method = job.method(SolveMethod.class).orElse(SolveMethod.LUP);
    Matrix x =
        triangle(a)
            .map(t -> withCondition(t.solve(b), t))
            .orElseGet(() -> remarks.about(algebra.solveBy(method, a, b)));
    remarks.residual(residuals.solve(a, x, b), "|B - A*X| / (|A| |X|)");
    return ComputeResult.of(x);
  }

  private ComputeResult lup(Matrix a) {
    Lup lup = algebra.lup(a);
    Residual residual = residuals.lup(a, lup);
    if (a.rows() == a.cols()) {
      remarks.conditioning(lup.conditioning());
    }
    remarks.residual(residual, "|L*U*P - A| / |A|");
    return job.lup(
        a.cols(),
        factor ->
            ComputeResult.table(
                switch (factor) {
                  case L -> lup.lower();
                  case U -> lup.upper();
                  case P -> lup.permutation();
                }));
  }

  private ComputeResult det(Matrix a) {
    DeterminantMethod method = job.method(DeterminantMethod.class).orElse(DeterminantMethod.LUP);
    return ComputeResult.of(new DeterminantOutput(remarks.about(algebra.detBy(method, a))));
  }

  private ComputeResult lstsq(Matrix a, Matrix b) {
    ShapeException.requireRightHandSide(a, b);
    Heap.require("the solution", a.cols(), b.cols(), Double.BYTES);
    LeastSquares factored = leastSquares(a);
    Matrix x = factored.solve(b);
    describe(factored);
    remarks.residual(
        allowingForTolerance(residuals.leastSquares(a, x, b)),
        "|A'*(B - A*X)| / (|A| (|A| |X| + |B|))");
    remarks.say("distance", NumberText.of(residuals.distance(a, x, b)) + " (|B - A*X|, Frobenius)");
    return ComputeResult.of(x);
  }

  private ComputeResult pinv(Matrix a) {
    LeastSquares factored = leastSquares(a);
    Matrix x = factored.pseudoInverse();
    describe(factored);
    remarks.residual(
        allowingForTolerance(residuals.pseudoInverse(a, x)),
        "the worst of the four Penrose conditions");
    return ComputeResult.of(x);
  }

  private ComputeResult rank(Matrix a) {
    LeastSquares factored = leastSquares(a);
    Minor minor = factored.minor();
    remarks.say("tolerance", Diagnostics.brief(factored.tolerance()));
    remarks.minor(minor.rows(), minor.columns());
    return ComputeResult.ofIntegers(factored.rank());
  }

  private ComputeResult polyeval(Matrix coefficients, Matrix points) {
    job.requireCoefficients(coefficients.rows(), coefficients.cols());
    double[] values = Polynomials.on(job.engine()).evaluate(coefficients.data(), points.data());
    return notingNonFinite(
        Matrix.wrap(values, 0, points.rows(), points.cols(), points.rowStride(), 1));
  }

  /** Products and polynomials follow IEEE arithmetic where other operations refuse. */
  private ComputeResult notingNonFinite(Matrix result) {
    if (!Arrays.stream(result.data()).allMatch(Double::isFinite)) {
      remarks.warn("the result holds inf or nan, from the input or from an overflow");
    }
    return ComputeResult.of(result);
  }

  private LeastSquares leastSquares(Matrix a) {
    Double tolerance = job.options().tolerance;
    return tolerance == null ? algebra.leastSquares(a) : algebra.leastSquares(a, tolerance);
  }

  /** What the user's own tolerance drops from A leaves a misfit that is no fault. */
  private Residual allowingForTolerance(Residual residual) {
    Double tolerance = job.options().tolerance;
    return tolerance == null || tolerance == 0
        ? residual
        : new Residual(
            residual.relative(), Math.min(residual.ratio(), residual.relative() / tolerance));
  }

  private void describe(LeastSquares factored) {
    remarks.say("rank", Integer.toString(factored.rank()));
    remarks.say("tolerance", Diagnostics.brief(factored.tolerance()));
    remarks.conditioning(factored.conditioning());
  }

  /** The triangle that the user asked for, if any. The rest of {@code a} becomes zero. */
  private Optional<TriangularMatrix> triangle(Matrix a) {
    String name = job.options().triangle;
    if (name == null) {
      return Optional.empty();
    }
    Half half = Half.named(name);
    if (half.clearOutside(a)) {
      remarks.note(
          job.nameOf(0) + ": left out the entries outside the " + EnumNames.of(half) + " triangle");
    }
    return Optional.of(half.of(algebra, a));
  }

  private Matrix withCondition(Matrix x, TriangularMatrix triangle) {
    remarks.conditioning(triangle.conditioning());
    return x;
  }
}
