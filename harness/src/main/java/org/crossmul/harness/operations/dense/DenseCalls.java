package org.crossmul.harness.operations.dense;

import java.util.List;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operations.derived.CheckedCall;
import org.crossmul.harness.operations.derived.PlainEngine;
import org.crossmul.harness.operations.derived.PreparedCalls;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.reductions.DeterminantMethod;
import org.crossmul.reductions.InverseMethod;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.SolveMethod;
import org.crossmul.reductions.TriangularMatrix;
import org.crossmul.reductions.converse.Converses;

/** Each operation in doubles on one sample: the bare call, and its judge. */
record DenseCalls(Subject subject, DenseInput sample) {
  CheckedCall<?> lup() {
    int n = a().rows();
    PreparedCall<List<Matrix>> call =
        subject.isLibrary()
            ? subject.offered("lup", List.of(a()), 3, n, n)
            : PreparedCalls.map(
                on(algebra -> algebra.lup(a())),
                lup -> List.of(lup.lower(), lup.upper(), lup.permutation()));
    return CheckedCall.of(call, judges()::factors).refusableIf(sample::isSingular);
  }

  CheckedCall<?> inverse() {
    return subject.isLibrary()
        ? inverting(subject.offered("inverse", List.of(a()), a().rows(), a().rows()))
        : inverting(on(algebra -> algebra.inverse(a())));
  }

  CheckedCall<?> inverseBy(InverseMethod method) {
    return inverting(on(algebra -> algebra.inverseBy(method, a()).value()));
  }

  CheckedCall<?> solve() {
    return subject.isLibrary()
        ? solving(subject.offered("solve", List.of(a(), b()), b().rows(), b().cols()))
        : solving(on(algebra -> algebra.solve(a(), b())));
  }

  CheckedCall<?> solveByInverse() {
    return solving(on(algebra -> algebra.solveBy(SolveMethod.INVERSE, a(), b()).value()));
  }

  CheckedCall<?> det() {
    return subject.isLibrary()
        ? CheckedCall.of(
            subject.offered("det", List.of(a()), 1, 2),
            det -> judges().determinant(det.get(0, 0), det.get(0, 1)))
        : detBy(DeterminantMethod.LUP);
  }

  CheckedCall<?> detBy(DeterminantMethod method) {
    return CheckedCall.of(
        on(algebra -> algebra.detBy(method, a()).value()),
        det -> judges().determinant(det.sign(), det.logAbs()));
  }

  CheckedCall<?> lstsq() {
    return CheckedCall.of(on(algebra -> algebra.lstsq(a(), b())), judges()::leastSquares);
  }

  /** Aᵀ·B lies in A's row space, so it is the shortest X with A·X = A·Aᵀ·B. */
  CheckedCall<?> shortestSolution() {
    Matrix shortest = PlainEngine.product(a().transpose(), b());
    Matrix right = PlainEngine.product(a(), shortest);
    return CheckedCall.of(
        on(algebra -> algebra.lstsq(a(), right)), x -> judges().closeTo(shortest, x));
  }

  CheckedCall<?> pinv() {
    return CheckedCall.of(on(algebra -> algebra.pinv(a())), judges()::pseudoInverse);
  }

  CheckedCall<?> rank() {
    return CheckedCall.of(on(algebra -> algebra.rank(a())), judges()::rank);
  }

  CheckedCall<?> triangularInverse() {
    return inverting(onTriangle(TriangularMatrix::inverse));
  }

  CheckedCall<?> triangularSolve() {
    return solving(onTriangle(t -> t.solve(b())));
  }

  CheckedCall<?> triangularMultiply() {
    return CheckedCall.of(onTriangle(t -> t.multiply(b())), c -> judges().product(c, 1));
  }

  CheckedCall<?> bySquaring() {
    Converses converses = Converses.on(subject.engine());
    return CheckedCall.calling(() -> converses.bySquaring(a(), b()), c -> judges().product(c, 2));
  }

  CheckedCall<?> byInversion() {
    Converses converses = Converses.on(subject.engine());
    return CheckedCall.calling(
        () -> converses.byTriangularInverse(a(), b()), c -> judges().product(c, 3));
  }

  private CheckedCall<?> inverting(PreparedCall<Matrix> call) {
    return unlessSingular(CheckedCall.of(call, judges()::inverse));
  }

  private CheckedCall<?> solving(PreparedCall<Matrix> call) {
    return unlessSingular(CheckedCall.of(call, judges()::solution));
  }

  private CheckedCall<?> unlessSingular(CheckedCall<?> checked) {
    return sample.isSingular() ? checked.toBeRefused() : checked;
  }

  private <R> PreparedCall<R> on(Function<LinearAlgebra, R> work) {
    LinearAlgebra algebra = LinearAlgebra.on(subject.engine());
    return PreparedCalls.of(() -> work.apply(algebra));
  }

  /**
   * A triangle remembers its condition, so each run makes a new one, as a first call would. The
   * lower triangles among the samples are dense, so the corner tells them apart.
   */
  private PreparedCall<Matrix> onTriangle(Function<TriangularMatrix, Matrix> work) {
    boolean upper = a().rows() == 1 || a().get(a().rows() - 1, 0) == 0;
    return on(
        algebra -> work.apply(upper ? algebra.upperTriangle(a()) : algebra.lowerTriangle(a())));
  }

  private Judges judges() {
    return new Judges(subject, sample);
  }

  private Matrix a() {
    return sample.a();
  }

  private Matrix b() {
    return sample.b();
  }
}
