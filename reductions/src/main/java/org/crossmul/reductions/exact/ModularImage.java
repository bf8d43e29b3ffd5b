package org.crossmul.reductions.exact;

import java.util.List;
import org.crossmul.api.Matrix;

/**
 * What one prime shows of an answer that consists of integers.
 *
 * @param outcome all that the prime decided by comparing with zero: a rank, a pivot order, an index
 * @param bits log₂ of a bound on the integers, and on each number that the outcome takes for zero
 * @param parts the residues of the integers, row by row and one matrix after another
 * @param <T> the type of the outcome, which is compared by {@code equals}
 */
record ModularImage<T>(T outcome, double bits, List<Matrix> parts) {
  static <T> ModularImage<T> of(T outcome, double bits, Matrix... parts) {
    return new ModularImage<>(outcome, bits, List.of(parts));
  }

  /** Returns residues as a part. */
  static Matrix row(double... residues) {
    return Matrix.wrap(residues, 0, 1, residues.length, 1, 1);
  }

  int[] residues() {
    int[] residues = new int[parts.stream().mapToInt(part -> part.rows() * part.cols()).sum()];
    int at = 0;
    for (Matrix part : parts) {
      for (int i = 0; i < part.rows(); i++) {
        for (int j = 0; j < part.cols(); j++) {
          residues[at++] = (int) part.get(i, j);
        }
      }
    }
    return residues;
  }
}
