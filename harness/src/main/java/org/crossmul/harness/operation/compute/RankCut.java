package org.crossmul.harness.operation.compute;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.LeastSquares;
import org.crossmul.reductions.LinearAlgebra;

/**
 * Finds a rank that is low only because columns or rows differ in scale, as time stamps do from a
 * column of ones. The tolerance is relative to the largest singular value, so it drops the small
 * ones.
 */
final class RankCut {
  /**
   * Scales that differ by less than this, and singular values this near the cut-off, prove nothing.
   */
  private static final double MARGIN = 16;

  private RankCut() {}

  static Optional<String> warning(LinearAlgebra algebra, Matrix a, LeastSquares factored) {
    if (factored.rank() == Math.min(a.rows(), a.cols())) {
      return Optional.empty();
    }
    return warning(algebra, a.transpose(), factored, "columns")
        .or(() -> warning(algebra, a, factored, "rows"));
  }

  /** {@code name} says what the rows of {@code lines} are in A. */
  private static Optional<String> warning(
      LinearAlgebra algebra, Matrix lines, LeastSquares factored, String name) {
    Matrix scaled = lines.copy();
    double[] cells = scaled.data();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    for (int from = 0; from < cells.length; from += scaled.cols()) {
      double size = Arrays.stream(cells, from, from + scaled.cols()).map(Math::abs).max().orElse(0);
      if (size > 0) {
        sizes.accept(size);
        for (int at = from; at < from + scaled.cols(); at++) {
          cells[at] /= size;
        }
      }
    }
    if (sizes.getMax() / MARGIN < sizes.getMin()) {
      return Optional.empty();
    }
    int rank = algebra.leastSquares(scaled, Math.min(0.5, MARGIN * factored.tolerance())).rank();
    if (rank <= factored.rank()) {
      return Optional.empty();
    }
    return Optional.of(
        ("the scale of the %s (from %s to %s) cut the rank from %s to %s, which changes the answer;"
                + " use --exact, or scale the %s to similar sizes")
            .formatted(
                name,
                Diagnostics.brief(sizes.getMin()),
                Diagnostics.brief(sizes.getMax()),
                rank,
                factored.rank(),
                name));
  }
}
