package org.crossmul.reductions;

import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Triangular;

/** The methods that need no pivots: Schur complements of A itself, or of AᵀA. */
record SchurMethods(Triangular triangular, double roundoff) {
  static final String NORMAL_NOTE =
      "the method normal squares the condition number, so it loses twice as many digits as lup";
  static final String ABSOLUTE_NOTE =
      "the matrix is not symmetric positive definite, so the method schur works on A'A and gives"
          + " only the absolute value of the determinant; the method lup gives the sign too";

  /** Scaled entries (i, j) and (j, i) may differ by the rounding of a long inner product. */
  private static final double ASYMMETRY = 0x1p-40;

  SquareSystem requirePositiveDefinite(Matrix a) {
    Equilibration scaling = Equilibration.symmetric(a);
    Optional<String> asymmetry = asymmetry(a, scaling.cells);
    if (asymmetry.isPresent()) {
      throw notPositiveDefinite(asymmetry.get());
    }
    return factor(a, scaling)
        .orElseThrow(() -> notPositiveDefinite("not positive definite to working precision"));
  }

  /** Empty if A is not symmetric positive definite. */
  Optional<SquareSystem> positiveDefinite(Matrix a) {
    Equilibration scaling = Equilibration.symmetric(a);
    return asymmetry(a, scaling.cells).isPresent() ? Optional.empty() : factor(a, scaling);
  }

  /** Empty if AᵀA is singular to working precision. */
  Optional<SquareSystem> normal(Matrix a) {
    Equilibration scaling = Equilibration.ofRowsAndColumns(a, triangular.numbers());
    return NormalFactorization.of(scaling.cells, triangular)
        .map(factorization -> new SquareSystem(a, scaling, factorization, roundoff))
        .filter(system -> !system.isSingular());
  }

  /** The refusal for a matrix that LUP can take, but whose AᵀA is singular. */
  static SingularMatrixException tooIllConditioned(String method, SquareSystem byLup) {
    double estimate = byLup.conditioning().scaledEstimate();
    return new SingularMatrixException(
        ("the method %s squares the condition number (%s), which makes A'A singular to working"
                + " precision; use the method lup")
            .formatted(method, Conditioning.describe(estimate)),
        estimate);
  }

  private static NotPositiveDefiniteException notPositiveDefinite(String cause) {
    return new NotPositiveDefiniteException(
        "the method schur needs a symmetric positive definite matrix, but this one is "
            + cause
            + "; use the method lup");
  }

  private Optional<SquareSystem> factor(Matrix a, Equilibration scaling) {
    return SchurFactorization.overwriting(scaling.cells, triangular)
        .map(factorization -> new SquareSystem(a, scaling, factorization, roundoff));
  }

  private static Optional<String> asymmetry(Matrix a, Matrix scaled) {
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(scaled.get(i, j) - scaled.get(j, i)) > ASYMMETRY) {
          return Optional.of("not symmetric: " + entry(a, j, i) + " and " + entry(a, i, j));
        }
      }
    }
    return Optional.empty();
  }

  private static String entry(Matrix a, int i, int j) {
    return "entry (" + (i + 1) + ", " + (j + 1) + ") is " + a.get(i, j);
  }
}
