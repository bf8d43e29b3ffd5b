package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/** The last step of most jobs: a matrix from its integers, with one denominator for each column. */
final class ScaledColumns {
  private ScaledColumns() {}

  /**
   * Returns the matrix.
   *
   * @param numerators one column after another
   */
  static RationalMatrix divide(
      Lifting lifting,
      int rows,
      int cols,
      List<BigInteger> numerators,
      IntFunction<BigInteger> denominators) {
    List<List<Rational>> columns =
        lifting.inSteps(
            "fractions",
            cols,
            j ->
                Fractions.over(
                    denominators.apply(j), numerators.subList(j * rows, (j + 1) * rows)));
    return RationalMatrix.of(rows, cols, (i, j) -> columns.get(j).get(i));
  }
}
