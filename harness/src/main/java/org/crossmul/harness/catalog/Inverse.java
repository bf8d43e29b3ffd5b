package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.SQUARE;
import static org.crossmul.harness.operation.check.Severity.Rule.MEASURED_ONLY;
import static org.crossmul.harness.oracle.MatrixEquation.norm;

import java.util.List;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.Diagnostics;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.ResidualAdvice;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.compute.TriangleOption;
import org.crossmul.harness.operation.dense.DenseCase;
import org.crossmul.harness.operation.dense.DenseChecks;
import org.crossmul.harness.operation.dense.DenseInput;
import org.crossmul.harness.operation.dense.MatrixType;
import org.crossmul.harness.operation.exact.ExactCase;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.reductions.InverseMethod;
import org.crossmul.reductions.TriangularMatrix;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;

/** The inverse of a square matrix. */
final class Inverse implements Operation.Exact, Operation.Modular {

  @Override
  public Syntax syntax() {
    return Syntax.of("inverse", "lup, schur (positive definite), normal", OperandSpec.A)
        .withMethods(InverseMethod.values())
        .withOptions(TriangleOption.OPTION);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    return ComputeResult.of(of(job, job.doubles(0)));
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(algebra.inverse(job.rationals(0)));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    return ComputeResult.of(field.inverse(job.residues(0, field)));
  }

  @Override
  public List<Variant> variants() {
    Reduction general =
        new DenseChecks("inverse", SQUARE, DenseInput::random, Inverse::check)
            .types(type -> true)
            .scalings(MatrixType.CONDITION_2::general, MEASURED_ONLY)
            .method("schur", MatrixType.CONDITION_2::symmetric, by(InverseMethod.SCHUR))
            .method("normal", MatrixType.CONDITION_2::general, by(InverseMethod.NORMAL))
            .buildForLibrariesToo();
    // Inversion by blocks has no componentwise bound, unlike substitution and products.
    Reduction triangular =
        DenseChecks.triangular(
            "triangular-inverse",
            SQUARE,
            MEASURED_ONLY,
            c -> check(c, c.callOnTriangle(TriangularMatrix::inverse)));
    return List.of(general, triangular);
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational(
        "inverse-exact", SQUARE, 80, c -> check(c, on -> on.inverse(c.a())));
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modularElimination(
        "inverse-mod", SQUARE, 1024, c -> check(c, on -> on.inverse(c.a())));
  }

  /** Inverts in doubles, and gives the condition and the residual on standard error. */
  static Matrix of(ComputeJob job, Matrix a) {
    Diagnostics diagnostics = job.diagnostics();
    InverseMethod method = job.method(InverseMethod.LUP);
    Matrix x =
        TriangleOption.apply(job, a)
            .map(t -> diagnostics.about(t.inverse(), t))
            .orElseGet(() -> diagnostics.about(job.algebra().inverseBy(method, a)));
    new ResidualAdvice(job, job.measure(on -> on.inverse(a, x)), "|I - X*A| / (|A| |X|)")
        .afterElimination(
            method != InverseMethod.LUP,
            (algebra, on) -> on.inverse(a, algebra.inverse(a)),
            "pinv to invert it");
    return x;
  }

  private static DenseChecks.Call by(InverseMethod method) {
    return c -> check(c, c.call(on -> on.inverseBy(method, c.a()).value()));
  }

  private static CheckedCall<?> check(DenseCase c) {
    return check(
        c,
        c.implementation() instanceof Implementation.Provider library
            ? library.prepare("inverse", List.of(c.a()), c.size(), c.size())
            : c.call(on -> on.inverse(c.a())));
  }

  private static CheckedCall<?> check(DenseCase c, PreparedCall<Matrix> call) {
    return c.unlessSingular(call, x -> judge(c, x));
  }

  private static <A, M> CheckedCall<?> check(ExactCase<A, M> c, Function<A, M> inverse) {
    return c.call(inverse, x -> c.equation("A*X = I", List.of(c.a(), x), List.of()))
        .refusableIf(c::isSingular);
  }

  /** ‖X·A − I‖ ÷ (n·ε·‖A‖·‖X‖), or the same with A·X. A stable method makes one small, not both. */
  private static Outcome judge(DenseCase c, Matrix x) {
    Matrix identity = Matrix.identity(x.rows());
    double terms = norm(c.a()) * norm(x) * x.rows();
    return c.outcome(
        Math.min(
            c.ratio(MatrixEquation.of(identity, x, c.a()), terms),
            c.ratio(MatrixEquation.of(identity, c.a(), x), terms)));
  }
}
