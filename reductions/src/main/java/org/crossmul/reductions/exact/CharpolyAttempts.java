package org.crossmul.reductions.exact;

import java.util.Locale;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.modular.BranchingCharpoly;
import org.crossmul.reductions.modular.DoublingCharpoly;
import org.crossmul.reductions.modular.FastCharpoly;
import org.crossmul.reductions.modular.PrimeField;

/**
 * Applies a method to one matrix, prime after prime. The default goes from the quickest algorithm
 * to the most general, and does not return to one that has failed.
 */
final class CharpolyAttempts {
  private final CharpolyMethod method;
  private CharpolyMethod current;

  CharpolyAttempts(CharpolyMethod method) {
    this.method = method;
    this.current = method;
  }

  /** Returns the coefficients, highest power first, or nothing if A is not generic enough. */
  Optional<double[]> apply(PrimeField field, Matrix a) {
    if (a.isEmpty()) {
      return Optional.of(new double[] {1});
    }
    Optional<double[]> polynomial =
        switch (current) {
          case AUTO, FAST -> FastCharpoly.of(field, a);
          case KRYLOV -> DoublingCharpoly.of(field, a);
          case BRANCHING -> Optional.of(BranchingCharpoly.of(field, a));
        };
    if (polynomial.isPresent() || method != CharpolyMethod.AUTO) {
      return polynomial;
    }
    current = current == CharpolyMethod.AUTO ? CharpolyMethod.KRYLOV : CharpolyMethod.BRANCHING;
    return apply(field, a);
  }

  /** {@code where} says in which fields the method was tried; it may work in others. */
  NotGenericException refusal(String where) {
    String name = method.name().toLowerCase(Locale.ROOT);
    return new NotGenericException(
        "the method '%s' gave up: the matrix is not generic for it %s; ".formatted(name, where)
            + "the method 'branching' and the default take any matrix");
  }
}
