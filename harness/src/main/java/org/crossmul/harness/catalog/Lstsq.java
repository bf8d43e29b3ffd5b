package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.RECTANGULAR_SYSTEM;
import static org.crossmul.harness.oracle.MatrixEquation.norm;

import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.compute.ToleranceOption;
import org.crossmul.harness.operation.dense.DenseCase;
import org.crossmul.harness.operation.dense.DenseChecks;
import org.crossmul.harness.operation.dense.DenseInput;
import org.crossmul.harness.operation.dense.MatrixType;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.io.internal.NumberText;
import org.crossmul.reductions.LeastSquares;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.exact.ExactAlgebra;

/** The shortest X that minimizes ‖B − A·X‖. */
final class Lstsq implements Operation.Exact {
  private record Fit(Residual residual, double distance) {}

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "lstsq", "the shortest X that minimizes |B - A*X|", OperandSpec.A, OperandSpec.B)
        .withOptions(ToleranceOption.OPTION);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Matrix a = job.doubles(0);
    Matrix b = job.doubles(1);
    ShapeException.requireRightHandSide(a, b);
    job.requireMemory("the solution", a.cols(), b.cols(), Double.BYTES);
    LeastSquares factored = ToleranceOption.factor(job, a);
    Matrix x = factored.solve(b);
    Fit fit = job.measure(on -> new Fit(on.leastSquares(a, x, b), on.distance(a, x, b)));
    ToleranceOption.describe(
        job, factored, fit.residual(), "|A'*(B - A*X)| / (|A| (|A| |X| + |B|))");
    job.diagnostics().say("distance", NumberText.of(fit.distance()) + " (|B - A*X|, Frobenius)");
    return ComputeResult.of(x);
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(algebra.lstsq(job.rationals(0), job.rationals(1)));
  }

  @Override
  public List<Variant> variants() {
    DenseChecks.Call call =
        c -> CheckedCall.of(c.call(on -> on.lstsq(c.a(), c.b())), x -> judge(c, x));
    DenseChecks.Generator wide = random -> MatrixType.CONDITION_2.general(random.wide());
    return List.of(
        DenseChecks.anyRank("lstsq", RECTANGULAR_SYSTEM, DenseInput::random, call)
            .method("shortest", "the shortest of many solutions", wide, Lstsq::checkShortest)
            .build());
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational(
        "lstsq-exact",
        RECTANGULAR_SYSTEM,
        160,
        c ->
            c.call(
                on -> on.lstsq(c.a(), c.b()),
                x -> judge(c.residues(c.a()), c.residues(c.b()), c.residues(x))));
  }

  /**
   * Aᵀ·B lies in A's row space, so it is the shortest X with A·X = A·Aᵀ·B. A is well conditioned.
   */
  private static CheckedCall<?> checkShortest(DenseCase c) {
    Matrix shortest = PlainEngine.product(c.a().transpose(), c.b());
    Matrix right = PlainEngine.product(c.a(), shortest);
    return CheckedCall.of(
        c.call(on -> on.lstsq(c.a(), right)),
        x -> c.outcome(MatrixEquation.of(shortest, x).ratio(c.size() * norm(shortest))));
  }

  /** ‖Aᵀ·(A·X − B)‖ ÷ (n·ε·‖A‖·(‖A‖·‖X‖ + ‖B‖)). */
  private static Outcome judge(DenseCase c, Matrix x) {
    double scale = norm(c.a());
    Matrix gradient =
        PlainEngine.product(c.a().transpose(), MatrixEquation.of(c.b(), c.a(), x).difference());
    double terms = c.size() * (scale * norm(x) + norm(c.b()));
    return c.outcome(scale == 0 ? norm(x) : MatrixEquation.quotient(norm(gradient) / scale, terms));
  }

  /** The normal equations hold, and X lies in A's row space, which makes it the shortest. */
  private static Outcome judge(Residues a, Residues b, Residues x) {
    Residues t = a.transpose();
    Residues joined =
        new Residues(
            a.field(),
            a.rows() + x.cols(),
            a.cols(),
            (i, j) -> i < a.rows() ? a.get(i, j) : x.get(j, i - a.rows()));
    return Outcome.equation("A'*A*X = A'*B", List.of(t, a, x), List.of(t, b))
        .and(
            () ->
                Outcome.require(
                    joined.eliminate().independent().length() <= a.rows(),
                    "a shorter solution exists"));
  }
}
