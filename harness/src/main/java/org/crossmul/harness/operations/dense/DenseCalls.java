package org.crossmul.harness.operations.dense;

import java.util.List;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operations.derived.Calls;
import org.crossmul.harness.operations.derived.Exercise;
import org.crossmul.harness.operations.derived.PlainEngine;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.reductions.DeterminantMethod;
import org.crossmul.reductions.InverseMethod;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.SolveMethod;
import org.crossmul.reductions.TriangularMatrix;
import org.crossmul.reductions.converse.Converses;

/** Each operation in doubles on one sample: the bare call, and its judge. */
record DenseCalls(Subject subject, Sample sample) {
  Exercise<?> lup() {
    int n = a().rows();
    PreparedCall<List<Matrix>> call =
        subject.isLibrary()
            ? subject.offered("lup", List.of(a()), 3, n, n)
            : Calls.map(
                on(algebra -> algebra.lup(a())),
                lup -> List.of(lup.lower(), lup.upper(), lup.permutation()));
    return Exercise.of(call, judges()::factors).refusableIf(sample::isSingular);
  }

  Exercise<?> inverse() {
    return subject.isLibrary()
        ? inverting(subject.offered("inverse", List.of(a()), a().rows(), a().rows()))
        : inverting(on(algebra -> algebra.inverse(a())));
  }

  Exercise<?> inverseBy(InverseMethod method) {
    return inverting(on(algebra -> algebra.inverseBy(method, a()).value()));
  }

  Exercise<?> solve() {
    return subject.isLibrary()
        ? solving(subject.offered("solve", List.of(a(), b()), b().rows(), b().cols()))
        : solving(on(algebra -> algebra.solve(a(), b())));
  }

  Exercise<?> solveByInverse() {
    return solving(on(algebra -> algebra.solveBy(SolveMethod.INVERSE, a(), b()).value()));
  }

  Exercise<?> det() {
    return subject.isLibrary()
        ? Exercise.of(
            subject.offered("det", List.of(a()), 1, 2),
            det -> judges().determinant(det.get(0, 0), det.get(0, 1)))
        : detBy(DeterminantMethod.LUP);
  }

  Exercise<?> detBy(DeterminantMethod method) {
    return Exercise.of(
        on(algebra -> algebra.detBy(method, a()).value()),
        det -> judges().determinant(det.sign(), det.logAbs()));
  }

  Exercise<?> lstsq() {
    return Exercise.of(on(algebra -> algebra.lstsq(a(), b())), judges()::leastSquares);
  }

  /** Aᵀ·B lies in A's row space, so it is the shortest X with A·X = A·Aᵀ·B. */
  Exercise<?> shortestSolution() {
    Matrix shortest = PlainEngine.product(a().transpose(), b());
    Matrix right = PlainEngine.product(a(), shortest);
    return Exercise.of(
        on(algebra -> algebra.lstsq(a(), right)), x -> judges().closeTo(shortest, x));
  }

  Exercise<?> pinv() {
    return Exercise.of(on(algebra -> algebra.pinv(a())), judges()::pseudoInverse);
  }

  Exercise<?> rank() {
    return Exercise.of(on(algebra -> algebra.rank(a())), judges()::rank);
  }

  Exercise<?> triangularInverse() {
    return inverting(onTriangle(TriangularMatrix::inverse));
  }

  Exercise<?> triangularSolve() {
    return solving(onTriangle(t -> t.solve(b())));
  }

  Exercise<?> triangularMultiply() {
    return Exercise.of(onTriangle(t -> t.multiply(b())), c -> judges().product(c, 1));
  }

  Exercise<?> bySquaring() {
    Converses converses = Converses.on(subject.engine());
    return Exercise.calling(() -> converses.bySquaring(a(), b()), c -> judges().product(c, 2));
  }

  Exercise<?> byInversion() {
    Converses converses = Converses.on(subject.engine());
    return Exercise.calling(
        () -> converses.byTriangularInverse(a(), b()), c -> judges().product(c, 3));
  }

  private Exercise<?> inverting(PreparedCall<Matrix> call) {
    return unlessSingular(Exercise.of(call, judges()::inverse));
  }

  private Exercise<?> solving(PreparedCall<Matrix> call) {
    return unlessSingular(Exercise.of(call, judges()::solution));
  }

  private Exercise<?> unlessSingular(Exercise<?> exercise) {
    return sample.isSingular() ? exercise.toBeRefused() : exercise;
  }

  private <R> PreparedCall<R> on(Function<LinearAlgebra, R> work) {
    LinearAlgebra algebra = LinearAlgebra.on(subject.engine());
    return Calls.of(() -> work.apply(algebra));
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
