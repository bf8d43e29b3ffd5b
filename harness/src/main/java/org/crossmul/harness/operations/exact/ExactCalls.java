package org.crossmul.harness.operations.exact;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.crossmul.harness.operations.derived.CheckedCall;
import org.crossmul.harness.operations.derived.Outcome;
import org.crossmul.reductions.exact.CharpolyMethod;

/** Each exact operation on one input: the bare call, and its judge. */
final class ExactCalls<M> {
  private final Algebra<M> algebra;
  private final IntegerInput input;
  private final M a;
  private final M b;

  ExactCalls(Algebra<M> algebra, IntegerInput input) {
    this.algebra = algebra;
    this.input = input;
    this.a = algebra.matrix(input.a());
    this.b = algebra.matrix(input.b());
  }

  CheckedCall<?> multiply() {
    return CheckedCall.calling(
        () -> algebra.multiply(a, b),
        c -> Definitions.equation("A*B = C", List.of(plain(a), plain(b)), List.of(plain(c))));
  }

  CheckedCall<?> det() {
    return CheckedCall.calling(
        () -> algebra.det(a), det -> sameDeterminant(algebra.field(), echelon(), det));
  }

  static Outcome sameDeterminant(PlainField field, Residues.Echelon expected, long det) {
    return Outcome.same("the determinant modulo " + field.prime(), expected.determinant(), det);
  }

  CheckedCall<?> rank() {
    return CheckedCall.calling(
        () -> algebra.rank(a), rank -> Definitions.rank(plain(a), echelon().rank(), rank));
  }

  /** The factors exist unless a dependent row stands above an independent one. */
  CheckedCall<?> lup() {
    return CheckedCall.calling(
            () -> algebra.lup(a),
            f ->
                Definitions.factors(
                    plain(a), plain(f.lower()), plain(f.upper()), plain(f.permutation())))
        .refusableIf(() -> echelon().independent().length() > echelon().rank());
  }

  CheckedCall<?> solve() {
    return CheckedCall.calling(
            () -> algebra.solve(a, b),
            x -> Definitions.equation("A*X = B", List.of(plain(a), plain(x)), List.of(plain(b))))
        .refusableIf(this::isSingular);
  }

  CheckedCall<?> inverse() {
    return CheckedCall.calling(
            () -> algebra.inverse(a),
            x -> Definitions.equation("A*X = I", List.of(plain(a), plain(x)), List.of()))
        .refusableIf(this::isSingular);
  }

  CheckedCall<?> drazin() {
    return CheckedCall.calling(
        () -> algebra.drazin(a), d -> Definitions.drazin(plain(a), plain(d.inverse()), d.index()));
  }

  CheckedCall<?> charpoly(CharpolyMethod method) {
    return CheckedCall.calling(
        () -> algebra.charpoly(a, method), p -> Definitions.charpoly(plain(a), p));
  }

  CheckedCall<?> lstsq(BinaryOperator<M> lstsq) {
    return CheckedCall.calling(
        () -> lstsq.apply(a, b), x -> Definitions.leastSquares(plain(a), plain(b), plain(x)));
  }

  CheckedCall<?> pinv(UnaryOperator<M> pinv) {
    return CheckedCall.calling(
        () -> pinv.apply(a), x -> Definitions.pseudoInverse(plain(a), plain(x)));
  }

  private boolean isSingular() {
    return echelon().rank() < input.a().rows();
  }

  private Residues.Echelon echelon() {
    return input.known().orElseGet(() -> plain(a).eliminate());
  }

  private Residues plain(M matrix) {
    return algebra.residues(matrix);
  }
}
