package org.crossmul.reductions;

import java.util.Arrays;
import java.util.function.Function;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Submatrices;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix A, through a factorization of R·A·C. Whatever the method, this is where the
 * scaling is undone and where singularity is decided.
 */
final class SquareSystem {
  /** For {@link #orRescaled}: any answer will do. */
  static final int ANY_DIGITS = 0;

  /** For {@link #orRescaled}: as many as a well-scaled matrix commonly gives. */
  static final int MOST_DIGITS = 9;

  private static final String OVERFLOW = "pivot growth overflowed the elimination";

  private final Equilibration scaling;
  private final Factorization factorization;
  private final double roundoff;
  private final boolean hasNullVector;

  // Threads that race to fill these compute equal values.
  private volatile @Nullable Conditioning conditioning;
  private volatile @Nullable Boolean singular;

  /** Reads {@code a} now, and does not keep it. */
  SquareSystem(Matrix a, Equilibration scaling, Factorization factorization, double roundoff) {
    this.scaling = scaling;
    this.factorization = factorization;
    this.roundoff = roundoff;
    this.hasNullVector = new NullVectors(a, scaling, factorization, roundoff).exist();
  }

  /**
   * Returns this system, unless it is singular or inaccurate only because of a poor scaling.
   *
   * @param wantedDigits the trusted digits that make a second factorization unnecessary
   * @param method factors the scaled matrix in place
   */
  SquareSystem orRescaled(Matrix a, int wantedDigits, Function<Matrix, Factorization> method) {
    if (!NullVectors.hasSuspectPivot(factorization, roundoff) || digits() >= wantedDigits) {
      return this;
    }
    return scaling
        .improved(a)
        .map(better -> new SquareSystem(a, better, method.apply(better.cells), roundoff))
        .filter(other -> other.digits() > digits() + 1 || (hasNullVector && !other.hasNullVector))
        .orElse(this);
  }

  /**
   * Returns this system, or one that shows a null vector which these factors hide. Where several
   * pivots are rounding errors, a sparse pattern may leave factors that are too nearly singular for
   * the test. Errors of the same size in every cell do not.
   */
  SquareSystem orWithNullVector(Matrix a, Function<Matrix, Factorization> method) {
    if (hasNullVector
        || !NullVectors.hasSeveralCancelledPivots(factorization, roundoff)
        || !isSingular()) {
      return this;
    }
    Equilibration perturbed = scaling.perturbed(a);
    var other = new SquareSystem(a, perturbed, method.apply(perturbed.cells), roundoff);
    return other.hasNullVector ? other : this;
  }

  /** X = C·(R·A·C)⁻¹·R·B. */
  Matrix solve(Matrix b) {
    ShapeException.requireRightHandSide(scaling.cells, b);
    NonFiniteException.requireFinite("the right-hand side", b);
    requireNonsingular();
    Matrix x = b.copy();
    PowersOfTwo.scaleRows(scaling.rows, x);
    factorization.backward().apply().accept(x);
    PowersOfTwo.scaleInRange("the solution", scaling.cols, x, new int[x.cols()]);
    return x;
  }

  Matrix inverse() {
    requireNonsingular();
    return unscaled(factorization.inverse());
  }

  /** As {@link #inverse}, for a caller that makes no further use of this system. */
  Matrix inverseDestroying() {
    requireNonsingular();
    return unscaled(factorization.inverseDestroying());
  }

  /** A⁻¹ = C·(R·A·C)⁻¹·R. */
  private Matrix unscaled(Matrix inverse) {
    factorization.shareRows(
        inverse.rows(),
        (from, to) ->
            PowersOfTwo.scaleInRange(
                "the inverse",
                Arrays.copyOfRange(scaling.cols, from, to),
                Submatrices.rowRange(inverse, from, to - from),
                scaling.rows));
    return inverse;
  }

  Determinant determinant() {
    if (hasNullVector) {
      return Determinant.ZERO;
    }
    if (hasOverflowed()) {
      throw new OutOfRangeException(
          OVERFLOW + ", so only exact arithmetic can give the determinant");
    }
    return Determinant.product(factorization.pivots(), -scaling.determinantExponent());
  }

  boolean isRescaled() {
    return scaling.byTransversal;
  }

  boolean hasNullVector() {
    return hasNullVector;
  }

  boolean isSingular() {
    if (singular == null) {
      singular = hasNullVector || isBeyondWorkingPrecision();
    }
    return singular;
  }

  Conditioning conditioning() {
    if (conditioning == null) {
      conditioning = estimateConditioning();
    }
    return conditioning;
  }

  SingularMatrixException refusal() {
    if (hasOverflowed()) {
      return new SingularMatrixException(OVERFLOW + "; lstsq and pinv have no pivot growth");
    }
    double estimate = conditioning().scaledEstimate();
    String cause =
        "the matrix is singular to working precision (" + Conditioning.describe(estimate) + ")";
    return new SingularMatrixException(
        cause + "; lstsq and pinv take a matrix of any rank", estimate);
  }

  private boolean hasOverflowed() {
    return !Arrays.stream(factorization.pivots()).allMatch(Double::isFinite);
  }

  private void requireNonsingular() {
    if (isSingular()) {
      throw refusal();
    }
  }

  /** The trusted digits, or −1 for a singular matrix. */
  private int digits() {
    return isSingular() ? -1 : conditioning().trustedDigits();
  }

  private boolean isBeyondWorkingPrecision() {
    double limit = Math.pow(1 / ErrorModel.UNIT_ROUNDOFF, 1.0 / factorization.errorPower());
    // No scaled entry reaches 4, so ‖R·A·C‖ < 4n, and one solve decides most matrices.
    return factorization.backward().normExceeds(limit / (4.0 * scaling.rows.length))
        && conditioning().scaledEstimate() >= limit;
  }

  private Conditioning estimateConditioning() {
    if (factorization.smallestPivot() == 0) {
      return Conditioning.SINGULAR;
    }
    Operator forward = factorization.forward();
    Operator backward = factorization.backward();
    int[] rows = centred(scaling.rows);
    int[] cols = centred(scaling.cols);
    Operator unscaled = forward.between(PowersOfTwo.negated(rows), PowersOfTwo.negated(cols));
    double plain = Math.max(1, unscaled.norm() * backward.between(cols, rows).norm());
    double scaled = Math.min(plain, Math.max(1, forward.norm() * backward.norm()));
    double error = hasNullVector ? 1 : roundoff * Math.pow(scaled, factorization.errorPower());
    return Conditioning.withError(plain, scaled, error);
  }

  /** A common factor leaves the condition number alone, but could overflow its two norms. */
  private static int[] centred(int[] exponents) {
    int lowest = Arrays.stream(exponents).min().orElse(0);
    int middle = (lowest + Arrays.stream(exponents).max().orElse(0)) / 2;
    return Arrays.stream(exponents).map(e -> e - middle).toArray();
  }
}
