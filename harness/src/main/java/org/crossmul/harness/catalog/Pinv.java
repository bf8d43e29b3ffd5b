package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.RECTANGLE;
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
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.reductions.LeastSquares;
import org.crossmul.reductions.exact.ExactAlgebra;

/** The Moore–Penrose inverse. */
final class Pinv implements Operation.Exact {

  @Override
  public Syntax syntax() {
    return Syntax.of("pinv", "the Moore-Penrose inverse", OperandSpec.A)
        .withOptions(ToleranceOption.OPTION);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Matrix a = job.doubles(0);
    LeastSquares factored = ToleranceOption.factor(job, a);
    Matrix x = factored.pseudoInverse();
    ToleranceOption.describe(
        job,
        factored,
        job.measure(on -> on.pseudoInverse(a, x)),
        "the worst of the four Penrose conditions");
    return ComputeResult.of(x);
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(algebra.pinv(job.rationals(0)));
  }

  @Override
  public List<Variant> variants() {
    DenseChecks.Call call = c -> CheckedCall.of(c.call(on -> on.pinv(c.a())), x -> judge(c, x));
    return List.of(DenseChecks.anyRank("pinv", RECTANGLE, DenseInput::random, call).build());
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational(
        "pinv-exact",
        RECTANGLE,
        80,
        c -> c.call(on -> on.pinv(c.a()), x -> judge(c.residues(c.a()), c.residues(x))));
  }

  /** The worst of the four Penrose conditions, each over n·ε and the norms of its factors. */
  private static Outcome judge(DenseCase c, Matrix x) {
    double terms = norm(c.a()) * norm(x) * c.size();
    return c.outcome(Math.max(penrose(c.a(), x, terms), penrose(x, c.a(), terms)));
  }

  private static Outcome judge(Residues a, Residues x) {
    Residues at = a.transpose();
    Residues xt = x.transpose();
    return Outcome.equation("A*X*A = A", List.of(a, x, a), List.of(a))
        .and(() -> Outcome.equation("X*A*X = X", List.of(x, a, x), List.of(x)))
        .and(() -> Outcome.equation("(A*X)' = A*X", List.of(xt, at), List.of(a, x)))
        .and(() -> Outcome.equation("(X*A)' = X*A", List.of(at, xt), List.of(x, a)));
  }

  /** A·X·A = A, and A·X is symmetric. The first is transposed if that forms a smaller product. */
  private static double penrose(Matrix a, Matrix x, double terms) {
    MatrixEquation reproduction =
        a.rows() >= a.cols()
            ? MatrixEquation.of(a, a, x, a)
            : MatrixEquation.of(a.transpose(), a.transpose(), x.transpose(), a.transpose());
    return Math.max(
        reproduction.ratio(terms * norm(reproduction.right())),
        MatrixEquation.asymmetry(a, x, terms));
  }
}
