package org.crossmul.testkit;

import org.crossmul.api.ErrorModel;

/**
 * The measured errors of one product Ĉ ≈ A·B, and the declared bound. All three are plain ratios
 * (for one rounding, about 1e-16 in float64 and 6e-8 in float32), so engines can be compared. ‖·‖
 * is the largest magnitude of an entry.
 *
 * @param componentwiseError the largest |Ĉ − C| / (|A||B|) of a cell; infinite if a cell whose
 *     terms are all zero is not zero, or a cell that should be finite is not
 * @param normwiseError ‖Ĉ − C‖ / (‖A‖‖B‖)
 * @param kind the kind of the declared model, which says which of the two errors is bounded
 * @param declaredBound f·u of the declared model at this shape
 * @param withinBound whether every examined cell meets the declared model
 * @param rowsExamined how many of the m rows were compared with the reference
 */
public record Accuracy(
    Input input,
    int m,
    int k,
    int n,
    double componentwiseError,
    double normwiseError,
    ErrorModel.Kind kind,
    double declaredBound,
    boolean withinBound,
    int rowsExamined) {

  /** What was multiplied. */
  public enum Input {
    /** Full-mantissa values of either sign and similar size. */
    WELL_SCALED,
    /** The same, with each row of A and each column of B scaled by up to 2^±20. */
    BADLY_SCALED,
    /** The caller's matrices. */
    GIVEN
  }

  /** Returns the one of the two errors that {@link #declaredBound} applies to. */
  public double boundedError() {
    return kind == ErrorModel.Kind.COMPONENTWISE ? componentwiseError : normwiseError;
  }
}
