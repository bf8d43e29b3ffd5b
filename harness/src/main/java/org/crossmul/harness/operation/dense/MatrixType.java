package org.crossmul.harness.operation.dense;

import java.util.Locale;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Severity;
import org.crossmul.harness.oracle.MatrixEquation;

/** The matrix types of LAPACK's tests. Singular values fall geometrically from 1. */
public enum MatrixType {
  DIAGONAL("a diagonal matrix"),
  UPPER("an upper triangular matrix"),
  LOWER("a lower triangular matrix"),
  CONDITION_2("a matrix of condition 2"),
  CONDITION_ROOT("a matrix of condition 3e7"),
  CONDITION_LIMIT("a matrix of condition 9e14"),
  NEAR_UNDERFLOW("a matrix near underflow"),
  NEAR_OVERFLOW("a matrix near overflow"),
  ZERO_FIRST_COLUMN("a matrix whose first column is zero"),
  ZERO_LAST_COLUMN("a matrix whose last column is zero"),
  ZERO_LAST_HALF("a matrix whose last n/2 columns are zero");

  private static final double LIMIT = 0.1 / MatrixEquation.EPSILON;
  private static final double SMALL = 0.25 * Double.MIN_NORMAL / 0x1p-52;

  final String title;

  MatrixType(String title) {
    this.title = title;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isSingular() {
    return this == ZERO_FIRST_COLUMN || this == ZERO_LAST_COLUMN || this == ZERO_LAST_HALF;
  }

  /** An engine is not given a matrix that, by its error model, it may take for singular. */
  Severity severity(Implementation implementation, int n) {
    boolean illConditioned = this == CONDITION_ROOT || this == CONDITION_LIMIT;
    if (illConditioned
        && implementation.isNormwise()
        && condition() * implementation.residualLimit(n) * n * MatrixEquation.EPSILON >= 1) {
      return Severity.NONE;
    }
    boolean extreme =
        isSingular() || this == CONDITION_LIMIT || this == NEAR_UNDERFLOW || this == NEAR_OVERFLOW;
    return (extreme ? Severity.Rule.LIBRARIES_WARNED : Severity.Rule.ALWAYS).at(implementation, n);
  }

  /** Returns an m×k matrix. The triangular and singular types must be square. */
  public DenseInput general(RandomInput random) {
    return make(random, this == UPPER || this == LOWER);
  }

  /** Returns an upper triangular matrix. */
  DenseInput triangular(RandomInput random) {
    return make(random, true);
  }

  /** Returns a symmetric matrix, which is positive definite unless the type is singular. */
  public DenseInput symmetric(RandomInput random) {
    int n = random.n();
    Matrix a = singularValues(n, n);
    KnownProperties known = KnownProperties.ofDiagonal(a, condition());
    for (int k = 0; k < n; k++) {
      Matrix v = random.uniform(n, 1);
      Reflections.apply(v, a);
      Reflections.apply(v, a.transpose());
    }
    for (int i = 1; i < n; i++) {
      a.block(0, i, i, 1).copyFrom(a.block(i, 0, 1, i).transpose());
    }
    return finish(a, known, random);
  }

  private DenseInput make(RandomInput random, boolean triangular) {
    Matrix a = singularValues(random.shape().m(), random.shape().k());
    a.set(0, 0, random.generator().nextBoolean() ? 1 : -1);
    KnownProperties known = KnownProperties.ofDiagonal(a, condition());
    if (this == DIAGONAL) {
      return finish(a, known, random);
    }
    for (int k = 0; k < Math.max(a.rows(), a.cols()); k++) {
      Reflections.apply(random.uniform(a.rows(), 1), a);
      Reflections.apply(random.uniform(a.cols(), 1), a.transpose());
    }
    if (triangular) {
      Reflections.triangulate(a);
      known = KnownProperties.ofDiagonal(a, condition());
    }
    return finish(this == LOWER ? a.transpose().copy() : a, known, random);
  }

  private double condition() {
    return switch (this) {
      case CONDITION_ROOT -> Math.sqrt(LIMIT);
      case CONDITION_LIMIT -> LIMIT;
      default -> 2;
    };
  }

  private Matrix singularValues(int rows, int cols) {
    int n = Math.min(rows, cols);
    Matrix a = Matrix.zeros(rows, cols);
    for (int k = 0; k < n; k++) {
      a.set(k, k, Math.pow(condition(), -k / Math.max(1.0, n - 1)));
    }
    return a;
  }

  private DenseInput finish(Matrix a, KnownProperties known, RandomInput random) {
    int n = a.cols();
    if (isSingular()) {
      int count = this == ZERO_LAST_HALF ? (n + 1) / 2 : 1;
      a.block(0, this == ZERO_FIRST_COLUMN ? 0 : n - count, a.rows(), count).scale(0);
      return DenseInput.of(a, KnownProperties.singular(n - count), random);
    }
    double scale =
        switch (this) {
          case NEAR_UNDERFLOW -> SMALL;
          case NEAR_OVERFLOW -> 1 / SMALL;
          default -> 1;
        };
    a.scale(scale);
    return DenseInput.of(a, known.times(1, n * Math.log(scale)), random);
  }
}
