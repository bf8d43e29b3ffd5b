package org.crossmul.reductions;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/**
 * Tells a singular matrix from an ill-conditioned one, whatever errors the engine made.
 *
 * <p>Rounding turns a singular A into factors F that are merely ill-conditioned, and less so if the
 * engine's errors are larger, so no threshold on their condition can be right for every engine. But
 * I − F⁻¹·A is small for any A that the factors resolve, and keeps each null vector of A. So it
 * maps a random vector to a null vector if there is one, which A itself then confirms.
 */
record NullVectors(Matrix a, Equilibration scaling, Factorization factorization, double roundoff) {
  /** After scaling, the pivot that stands for a zero is far below this with most engines. */
  private static final double SUSPECT_PIVOT = 0x1p-12;

  /** With an approximate engine it is below this many times the error of a product. */
  private static final double SUSPECT_ERRORS = 0x1p20;

  /** A pivot below this many times the rounding error of its terms may be nothing else. */
  private static final double CANCELLED_ERRORS = 64;

  /** A must shrink the vector this much more than its factors do. */
  private static final double VANISHED = 0.125;

  /** Costs O(n) for most matrices, and O(n²) for those with a small pivot. */
  boolean exist() {
    if (factorization.smallestPivot() == 0) {
      return true;
    }
    if (!hasSuspectPivot(factorization, roundoff)) {
      return false;
    }
    Matrix x = Operator.probe(a.rows());
    double[] image = multiplyThenSolve(x).data();
    Arrays.setAll(x.data(), i -> x.data()[i] - image[i]);
    return Operator.normalize(x) > 0 && Norms.frobenius(multiplyThenSolve(x)) <= VANISHED;
  }

  static boolean hasSuspectPivot(Factorization factorization, double roundoff) {
    double suspect = Math.max(SUSPECT_PIVOT, SUSPECT_ERRORS * roundoff);
    return Math.pow(factorization.smallestPivot(), factorization.errorPower()) < suspect;
  }

  static boolean hasSeveralCancelledPivots(Factorization factorization, double roundoff) {
    return hasSuspectPivot(factorization, roundoff)
        && factorization.cancelledPivots(CANCELLED_ERRORS * roundoff) > 1;
  }

  /** Returns F⁻¹·(R·A·C)·x, with the product as accurate as in twice the working precision. */
  private Matrix multiplyThenSolve(Matrix x) {
    Matrix image = Matrix.zeros(a.rows(), 1);
    for (int i = 0; i < a.rows(); i++) {
      double sum = 0;
      double lost = 0;
      for (int j = 0; j < a.cols(); j++) {
        double entry = Math.scalb(a.get(i, j), scaling.rows[i] + scaling.cols[j]);
        double term = entry * x.get(j, 0);
        double next = sum + term;
        double added = next - sum;
        lost += Math.fma(entry, x.get(j, 0), -term) + ((sum - (next - added)) + (term - added));
        sum = next;
      }
      image.set(i, 0, sum + lost);
    }
    factorization.backward().apply().accept(image);
    return image;
  }
}
