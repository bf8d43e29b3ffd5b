package org.crossmul.harness.operation.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.oracle.PlainField;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;

/**
 * One implementation on one exact input. Answers are judged as residues in a {@link PlainField}.
 *
 * @param <A> the reductions of the number system
 * @param <M> their type of matrix
 */
public record ExactCase<A, M>(
    Implementation implementation,
    IntegerInput input,
    Supplier<A> reductions,
    M a,
    M b,
    PlainField field,
    Function<M, Residues> toResidues) {

  static ExactCase<ModularAlgebra, ResidueMatrix> modular(
      Implementation on, long prime, IntegerInput input) {
    ModularAlgebra algebra = ModularAlgebra.on(on.engine(), prime);
    PlainField field = new PlainField(prime);
    return new ExactCase<>(
        on,
        input,
        () -> algebra,
        algebra.residues(input.a()),
        algebra.residues(input.b()),
        field,
        x -> new Residues(field, x.rows(), x.cols(), x::get));
  }

  /** With {@code fractions}, each integer of the input is cubed and given a small denominator. */
  static ExactCase<ExactAlgebra, RationalMatrix> rational(
      Implementation on, boolean fractions, IntegerInput input) {
    PlainField field = PlainField.FOR_RATIONALS;
    return new ExactCase<>(
        on,
        input,
        () -> ExactAlgebra.on(on.engine()),
        rationals(input.a(), fractions),
        rationals(input.b(), fractions),
        field,
        x -> new Residues(field, x.rows(), x.cols(), (i, j) -> field.residue(x.get(i, j))));
  }

  private static RationalMatrix rationals(Matrix integers, boolean fractions) {
    return RationalMatrix.of(
        integers.rows(),
        integers.cols(),
        (i, j) -> {
          BigInteger x = BigInteger.valueOf((long) integers.get(i, j));
          return fractions
              ? Rational.of(x.pow(3), BigInteger.valueOf(1 + (i + 2L * j) % 5))
              : Rational.of(x);
        });
  }

  /** Prepares a call of the reductions on the engine, with the judge of its result. */
  public <R> CheckedCall<R> call(Function<A, R> work, Function<R, Outcome> judge) {
    A algebra = reductions.get();
    return CheckedCall.calling(() -> work.apply(algebra), judge);
  }

  public Residues residues(M matrix) {
    return toResidues.apply(matrix);
  }

  /** Returns A's rank and determinant. */
  public Residues.Echelon echelon() {
    return input.known().orElseGet(() -> residues(a).eliminate());
  }

  public boolean isSingular() {
    return echelon().rank() < input.a().rows();
  }

  /** Requires the products of two lists of factors to be equal. The empty product is I. */
  public Outcome equation(String text, List<M> left, List<M> right) {
    return Outcome.equation(
        text, left.stream().map(toResidues).toList(), right.stream().map(toResidues).toList());
  }
}
