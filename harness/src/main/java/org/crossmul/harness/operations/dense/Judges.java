package org.crossmul.harness.operations.dense;

import java.util.BitSet;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.Outcome;
import org.crossmul.harness.operations.derived.PlainEngine;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.reductions.Answer;
import org.crossmul.reductions.Determinant;
import org.crossmul.reductions.DeterminantMethod;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.Residual;

/** The residual ratios of answers in doubles. Norms are 1-norms, and ε is 2⁻⁵³. */
record Judges(Subject subject, DenseInput sample) {
  /** LAPACK's ratio for a solution has no n in it, and suits sizes up to about this. */
  private static final double LAPACK_SIZE = 128;

  /** The six ways to tell which of three matrices is L, U and P. */
  private static final List<List<Integer>> ROLES =
      List.of(
          List.of(0, 1, 2),
          List.of(1, 2, 0),
          List.of(0, 2, 1),
          List.of(1, 0, 2),
          List.of(2, 0, 1),
          List.of(2, 1, 0));

  /** ‖L·U·P − A‖ ÷ (n·ε·‖A‖), with the factors in any order. */
  Outcome factors(List<Matrix> factors) {
    boolean shaped =
        ROLES.stream()
            .anyMatch(
                role ->
                    isUpper(factors.get(role.get(0)).transpose())
                        && isUpper(factors.get(role.get(1)))
                        && isPermutation(factors.get(role.get(2))));
    return Outcome.require(shaped, "the factors are not a lower, an upper and a permutation matrix")
        .and(
            () ->
                outcome(
                    ratio(
                        new MatrixEquation(a(), factors),
                        sample.size() * MatrixEquation.norm(a()))));
  }

  /** ‖X·A − I‖ ÷ (n·ε·‖A‖·‖X‖). A stable method makes that or its mirror image small, not both. */
  Outcome inverse(Matrix x) {
    Matrix identity = Matrix.identity(x.rows());
    double terms = MatrixEquation.norm(a()) * MatrixEquation.norm(x) * x.rows();
    return outcome(
        Math.min(
            ratio(MatrixEquation.of(identity, x, a()), terms),
            ratio(MatrixEquation.of(identity, a(), x), terms)));
  }

  /** ‖A·x − b‖ ÷ (ε·‖A‖·‖x‖) in the worst column; over all columns at once if there are many. */
  Outcome solution(Matrix x) {
    double norm = MatrixEquation.norm(a()) * Math.max(1, x.rows() / LAPACK_SIZE);
    MatrixEquation equation = MatrixEquation.of(sample.b(), a(), x);
    if (sample.graded() || x.cols() > 2 * LAPACK_SIZE) {
      return outcome(ratio(equation, norm * MatrixEquation.norm(x)));
    }
    Matrix misfit = equation.misfit();
    double worst = 0;
    for (int j = 0; j < x.cols(); j++) {
      worst =
          Math.max(worst, MatrixEquation.quotient(columnNorm(misfit, j), norm * columnNorm(x, j)));
    }
    return outcome(worst);
  }

  /** ‖A·B − C‖ ÷ (k·ε·‖A‖·‖B‖), from an operand of {@code blocks} times the size. */
  Outcome product(Matrix c, int blocks) {
    Matrix b = sample.b();
    double terms = MatrixEquation.norm(a()) * MatrixEquation.norm(b) * b.rows();
    return outcome(
        ratio(MatrixEquation.of(c, a(), b), terms), blocks * Math.max(sample.size(), b.cols()));
  }

  /** The error of ln |det A| over n·ε·cond A, and over the rounding of the logarithm itself. */
  Outcome determinant(double sign, double logarithm) {
    KnownProperties known = sample.known().orElseGet(this::plainDeterminant);
    int n = sample.size();
    if (sample.known().isEmpty()
        && subject.limit(n) * n * known.condition() * MatrixEquation.EPSILON > 1) {
      // The user's matrix is so nearly singular that not even the sign is certain.
      return Outcome.require(!Double.isNaN(sign + logarithm), "the determinant is NaN");
    }
    if (sign != known.sign() || sign == 0) {
      return Outcome.same("the determinant's sign", (double) known.sign(), sign + 0.0);
    }
    double terms = n * known.condition() + Math.sqrt(n) * Math.abs(known.logarithm());
    return outcome(MatrixEquation.quotient(Math.abs(logarithm - known.logarithm()), terms));
  }

  /** ‖Aᵀ·(A·X − B)‖ ÷ (n·ε·‖A‖·(‖A‖·‖X‖ + ‖B‖)). */
  Outcome leastSquares(Matrix x) {
    double norm = MatrixEquation.norm(a());
    Matrix slope =
        PlainEngine.product(a().transpose(), MatrixEquation.of(sample.b(), a(), x).misfit());
    double terms =
        sample.size() * (norm * MatrixEquation.norm(x) + MatrixEquation.norm(sample.b()));
    return outcome(
        norm == 0
            ? MatrixEquation.norm(x)
            : MatrixEquation.quotient(MatrixEquation.norm(slope) / norm, terms));
  }

  /** ‖X − expected‖ ÷ (n·ε·‖expected‖), for a well-conditioned A. */
  Outcome closeTo(Matrix expected, Matrix x) {
    return outcome(
        MatrixEquation.of(expected, x).ratio(sample.size() * MatrixEquation.norm(expected)));
  }

  /** The worst of the four Penrose conditions, each over n·ε and the norms of its factors. */
  Outcome pseudoInverse(Matrix x) {
    double terms = MatrixEquation.norm(a()) * MatrixEquation.norm(x) * sample.size();
    return outcome(Math.max(penrose(a(), x, terms), penrose(x, a(), terms)));
  }

  /** The user's matrix may have singular values near the cut-off, which fall on either side. */
  Outcome rank(int rank) {
    if (sample.known().isPresent()) {
      return Outcome.same("the rank", sample.known().get().rank(), rank);
    }
    double cutOff = 2 * sample.size() * MatrixEquation.EPSILON;
    LinearAlgebra plain = LinearAlgebra.on(PlainEngine.INSTANCE);
    int least =
        plain.leastSquares(a(), Math.min(0.5, cutOff * subject.limit(sample.size()))).rank();
    int most = least >= rank ? least : plain.leastSquares(a(), cutOff / Residual.THRESHOLD).rank();
    return Outcome.require(
        least <= rank && rank <= most,
        "the rank is %s, but a plain product gives %s".formatted(rank, most));
  }

  /** A·X·A = A, and A·X is symmetric. The first is transposed if that forms a smaller product. */
  private static double penrose(Matrix a, Matrix x, double terms) {
    MatrixEquation reproduction =
        a.rows() >= a.cols()
            ? MatrixEquation.of(a, a, x, a)
            : MatrixEquation.of(a.transpose(), a.transpose(), x.transpose(), a.transpose());
    return Math.max(
        reproduction.ratio(terms * MatrixEquation.norm(reproduction.right())),
        MatrixEquation.asymmetry(a, x, terms));
  }

  private KnownProperties plainDeterminant() {
    Answer<Determinant> det =
        LinearAlgebra.on(PlainEngine.INSTANCE).detBy(DeterminantMethod.LUP, a());
    return new KnownProperties(
        sample.size(),
        det.value().sign(),
        det.value().logAbs(),
        det.conditioning().scaledEstimate());
  }

  private Matrix a() {
    return sample.a();
  }

  private double ratio(MatrixEquation equation, double terms) {
    return sample.graded() ? equation.componentwiseRatio() : equation.ratio(terms);
  }

  private Outcome outcome(double ratio) {
    return outcome(ratio, sample.size());
  }

  private Outcome outcome(double ratio, int size) {
    return new Outcome.Ratio(ratio, sample.graded() ? Residual.THRESHOLD : subject.limit(size));
  }

  private static double columnNorm(Matrix a, int j) {
    return MatrixEquation.norm(a.block(0, j, a.rows(), 1));
  }

  private static boolean isUpper(Matrix a) {
    for (int i = 1; i < a.rows(); i++) {
      for (int j = 0; j < Math.min(i, a.cols()); j++) {
        if (a.get(i, j) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isPermutation(Matrix p) {
    BitSet rows = new BitSet();
    BitSet cols = new BitSet();
    for (int i = 0; i < p.rows(); i++) {
      for (int j = 0; j < p.cols(); j++) {
        if (p.get(i, j) != 0) {
          if (p.get(i, j) != 1 || rows.get(i) || cols.get(j)) {
            return false;
          }
          rows.set(i);
          cols.set(j);
        }
      }
    }
    return rows.cardinality() == Math.max(p.rows(), p.cols());
  }
}
