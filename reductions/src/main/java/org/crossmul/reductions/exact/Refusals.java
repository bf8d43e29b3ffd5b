package org.crossmul.reductions.exact;

import org.crossmul.reductions.SingularMatrixException;
import org.crossmul.reductions.recursion.LupFactors;

/** What the prime fields and the rationals say alike about dependent rows. */
final class Refusals {
  private Refusals() {}

  /** Takes the words that name the field, such as " modulo 7". */
  static SingularMatrixException singular(String where, int rank, int size) {
    return new SingularMatrixException(
        "the matrix is singular" + where + ": its rank is " + rank + ", not " + size);
  }

  /** Takes a row counted from 0. */
  static SingularMatrixException skippedRow(String where, int row) {
    return new SingularMatrixException(LupFactors.whyNoFactors(where, row));
  }
}
