package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.SQUARE_SYSTEM;
import static org.crossmul.harness.operation.check.Severity.Rule.CLASSICAL_ONLY;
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
import org.crossmul.reductions.SolveMethod;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;

/** The X with A·X = B, for a square A. */
final class Solve implements Operation.Exact, Operation.Modular {
  /** LAPACK's ratio for a solution has no n in it, and suits sizes up to about this. */
  private static final double LAPACK_SIZE = 128;

  @Override
  public Syntax syntax() {
    return Syntax.of("solve", "X with A*X = B: lup, inverse", OperandSpec.A, OperandSpec.B)
        .withMethods(SolveMethod.values())
        .withOptions(TriangleOption.OPTION);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Matrix a = job.doubles(0);
    Matrix b = job.doubles(1);
    Diagnostics diagnostics = job.diagnostics();
    SolveMethod method = job.method(SolveMethod.LUP);
    Matrix x =
        TriangleOption.apply(job, a)
            .map(t -> diagnostics.about(t.solve(b), t))
            .orElseGet(() -> diagnostics.about(job.algebra().solveBy(method, a, b)));
    new ResidualAdvice(job, job.measure(on -> on.solve(a, x, b)), "|B - A*X| / (|A| |X|)")
        .afterElimination(
            method != SolveMethod.LUP,
            (algebra, on) -> on.solve(a, algebra.solve(a, b), b),
            "lstsq");
    return ComputeResult.of(x);
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(algebra.solve(job.rationals(0), job.rationals(1)));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    return ComputeResult.of(field.solve(job.residues(0, field), job.residues(1, field)));
  }

  @Override
  public List<Variant> variants() {
    DenseChecks.Generator square =
        random -> MatrixType.CONDITION_2.general(random).withSquareB(random);
    DenseChecks.Call byInverse =
        c -> check(c, c.call(on -> on.solveBy(SolveMethod.INVERSE, c.a(), c.b()).value()));
    Reduction general =
        new DenseChecks("solve", SQUARE_SYSTEM, DenseInput::random, Solve::check)
            .types(type -> true)
            .scalings(square, MEASURED_ONLY)
            .method("by-inverse", "the method inverse", square, byInverse)
            .buildForLibrariesToo();
    Reduction triangular =
        DenseChecks.triangular(
            "triangular-solve",
            SQUARE_SYSTEM,
            CLASSICAL_ONLY,
            c -> check(c, c.callOnTriangle(t -> t.solve(c.b()))));
    return List.of(general, triangular);
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational(
        "solve-exact", SQUARE_SYSTEM, 160, c -> check(c, on -> on.solve(c.a(), c.b())));
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modularElimination(
        "solve-mod", SQUARE_SYSTEM, 1024, c -> check(c, on -> on.solve(c.a(), c.b())));
  }

  private static CheckedCall<?> check(DenseCase c) {
    return check(
        c,
        c.implementation() instanceof Implementation.Provider library
            ? library.prepare("solve", List.of(c.a(), c.b()), c.b().rows(), c.b().cols())
            : c.call(on -> on.solve(c.a(), c.b())));
  }

  private static CheckedCall<?> check(DenseCase c, PreparedCall<Matrix> call) {
    return c.unlessSingular(call, x -> judge(c, x));
  }

  private static <A, M> CheckedCall<?> check(ExactCase<A, M> c, Function<A, M> solve) {
    return c.call(solve, x -> c.equation("A*X = B", List.of(c.a(), x), List.of(c.b())))
        .refusableIf(c::isSingular);
  }

  /** ‖A·x − b‖ ÷ (ε·‖A‖·‖x‖) in the worst column; over all columns at once if there are many. */
  private static Outcome judge(DenseCase c, Matrix x) {
    double scale = norm(c.a()) * Math.max(1, x.rows() / LAPACK_SIZE);
    MatrixEquation equation = MatrixEquation.of(c.b(), c.a(), x);
    if (c.input().badlyScaled() || x.cols() > 2 * LAPACK_SIZE) {
      return c.outcome(c.ratio(equation, scale * norm(x)));
    }
    Matrix difference = equation.difference();
    double worst = 0;
    for (int j = 0; j < x.cols(); j++) {
      double terms = scale * norm(x.block(0, j, x.rows(), 1));
      worst =
          Math.max(
              worst, MatrixEquation.quotient(norm(difference.block(0, j, x.rows(), 1)), terms));
    }
    return c.outcome(worst);
  }
}
