package org.crossmul.harness.compute;

import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.harness.io.OutputMatrix;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.exact.CharpolyMethod;
import org.crossmul.reductions.exact.Drazin;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ExactLup;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;

/**
 * The operations over the rationals. Those that are unstable in doubles come here even without
 * {@code --exact}, and are rounded at the end.
 */
final class ExactOperations {
  private final ComputeJob job;
  private final ExactAlgebra algebra;

  ExactOperations(ComputeJob job) {
    this.job = job;
    this.algebra =
        ExactAlgebra.on(job.engine())
            .withProgress(new ProgressLog(job.remarks(), System::nanoTime));
  }

  ComputeResult run() {
    RationalMatrix a = job.rationals(0);
    return switch (job.operation()) {
      case MULTIPLY -> result(algebra.multiply(a, job.rationals(1)));
      case INVERSE -> result(algebra.inverse(a));
      case LUP -> lup(a);
      case DET -> row(List.of(algebra.det(a)));
      case SOLVE -> result(algebra.solve(a, job.rationals(1)));
      case LSTSQ -> result(algebra.lstsq(a, job.rationals(1)));
      case RANK -> rank(job, algebra.rank(a));
      case PINV -> result(algebra.pinv(a));
      case DRAZIN -> result(withIndex(job, algebra.drazin(a)));
      case CHARPOLY -> row(algebra.charpoly(a, charpolyMethod(job)));
      case POLYEVAL -> polyeval(a, job.rationals(1));
      default -> throw job.misrouted();
    };
  }

  static ComputeResult rank(ComputeJob job, Minor rank) {
    job.remarks().minor(rank.rows(), rank.columns());
    return ComputeResult.ofIntegers(rank.size());
  }

  /** Gives the index as a remark, and returns the inverse. */
  static <M> M withIndex(ComputeJob job, Drazin<M> drazin) {
    job.remarks().say("index", Integer.toString(drazin.index()));
    return drazin.inverse();
  }

  static CharpolyMethod charpolyMethod(ComputeJob job) {
    return job.method(CharpolyMethod.class).orElse(CharpolyMethod.AUTO);
  }

  /** The entries, row by row. */
  static List<Rational> cells(RationalMatrix a) {
    return IntStream.range(0, a.rows() * a.cols())
        .mapToObj(cell -> a.get(cell / a.cols(), cell % a.cols()))
        .toList();
  }

  private ComputeResult lup(RationalMatrix a) {
    ExactLup<RationalMatrix> lup = algebra.lup(a);
    return job.lup(
        a.cols(),
        factor -> OutputMatrix.of(factor.of(lup.lower(), lup.upper(), lup.permutation())));
  }

  private ComputeResult polyeval(RationalMatrix coefficients, RationalMatrix points) {
    job.requireCoefficients(coefficients.rows(), coefficients.cols());
    List<Rational> values = algebra.polyeval(cells(coefficients), cells(points));
    int cols = points.cols();
    return result(RationalMatrix.of(points.rows(), cols, (i, j) -> values.get(i * cols + j)));
  }

  private ComputeResult row(List<Rational> values) {
    return result(RationalMatrix.of(1, values.size(), (i, j) -> values.get(j)));
  }

  private ComputeResult result(RationalMatrix matrix) {
    return ComputeResult.of(
        job.options().exact ? OutputMatrix.of(matrix) : OutputMatrix.rounded(matrix));
  }
}
