package org.crossmul.reductions.exact;

import java.util.Locale;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.modular.BranchingCharpoly;
import org.crossmul.reductions.modular.DoublingCharpoly;
import org.crossmul.reductions.modular.FastCharpoly;
import org.crossmul.reductions.modular.PrimeField;

/** Keller-Gehrig's algorithms for the characteristic polynomial. */
public enum CharpolyMethod {
  /** The default, for any matrix: {@link #FAST} where that works, else {@link #BRANCHING}. */
  AUTO,
  /** Krylov doubling, in M(n)·log n. The iterates of one vector must span the whole space. */
  KRYLOV,
  /** For any matrix, in M(n)·log n. */
  BRANCHING,
  /** In M(n). Certain minors must not vanish, which rules out most sparse matrices. */
  FAST;

  /** Returns the coefficients, highest power first, or nothing if A is not generic enough. */
  Optional<double[]> apply(PrimeField field, Matrix a) {
    if (a.isEmpty()) {
      return Optional.of(new double[] {1});
    }
    return switch (this) {
      case AUTO -> FAST.apply(field, a).or(() -> BRANCHING.apply(field, a));
      case KRYLOV -> DoublingCharpoly.of(field, a);
      case BRANCHING -> Optional.of(BranchingCharpoly.of(field, a));
      case FAST -> FastCharpoly.of(field, a);
    };
  }

  NotGenericException refusal() {
    return new NotGenericException(
        "the matrix is not generic, which the method '"
            + name().toLowerCase(Locale.ROOT)
            + "' needs; the method 'branching' and the default take any matrix");
  }
}
