package org.crossmul.harness.operation.dense;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.reductions.Answer;
import org.crossmul.reductions.Determinant;
import org.crossmul.reductions.DeterminantMethod;
import org.crossmul.reductions.LinearAlgebra;

/**
 * What is known of a matrix from the way it was made, or by a plain elimination.
 *
 * @param sign of the determinant
 * @param logarithm of the determinant's magnitude
 * @param condition about the ratio of the largest singular value to the least that is not zero
 */
public record KnownProperties(int rank, int sign, double logarithm, double condition) {
  /** For a matrix with these entries on its diagonal and nothing much elsewhere. */
  static KnownProperties ofDiagonal(Matrix a, double condition) {
    int n = Math.min(a.rows(), a.cols());
    double[] diagonal = IntStream.range(0, n).mapToDouble(i -> a.get(i, i)).toArray();
    return new KnownProperties(
        n,
        Arrays.stream(diagonal).filter(x -> x < 0).count() % 2 == 0 ? 1 : -1,
        Arrays.stream(diagonal).map(x -> Math.log(Math.abs(x))).sum(),
        condition);
  }

  /**
   * For the user's matrix, whose condition must not depend on the units of its rows and columns.
   */
  static KnownProperties byPlainEngine(Matrix a) {
    Answer<Determinant> det =
        LinearAlgebra.on(PlainEngine.INSTANCE).detBy(DeterminantMethod.LUP, a);
    return new KnownProperties(
        a.rows(), det.value().sign(), det.value().logAbs(), det.conditioning().scaledEstimate());
  }

  static KnownProperties singular(int rank) {
    return new KnownProperties(rank, 0, Double.NEGATIVE_INFINITY, 1);
  }

  /** Returns what is known once the determinant is multiplied by sign·e^logarithm. */
  KnownProperties times(int otherSign, double otherLogarithm) {
    return new KnownProperties(rank, sign * otherSign, logarithm + otherLogarithm, condition);
  }

  KnownProperties withConditionTimes(double factor) {
    return new KnownProperties(rank, sign, logarithm, condition * factor);
  }
}
