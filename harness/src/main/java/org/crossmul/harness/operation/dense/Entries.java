package org.crossmul.harness.operation.dense;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.check.RandomInput;

/**
 * The random entries of one matrix with structure. Successive draws of a case take turns among five
 * kinds of values. Most are small integers, which give ties and exact zeros, and are easy to read.
 *
 * @param damping divides every entry but the pivots; a large one makes the matrix well conditioned
 */
record Entries(RandomInput random, double damping) {
  private static final int LARGEST = 3;

  /** The sizes of the change in {@link #disturb}: plain, and below two usual tolerances. */
  private static final List<Double> CHANGES = List.of(1.0, 0x1p-24, 0x1p-41);

  private enum Kind {
    INTEGERS,
    REALS,
    NON_POSITIVE,
    NON_NEGATIVE,
    SIGNS
  }

  /** Tells which cells may differ from zero. */
  interface Cells {
    boolean has(int row, int col);
  }

  int n() {
    return random.n();
  }

  /** Returns an entry that may be zero. */
  double any() {
    if (kind() == Kind.REALS) {
      return random.generator().nextDouble(-1, 1);
    }
    return random.generator().nextInt(4) == 0 ? 0 : nonZero();
  }

  double nonZero() {
    SplittableRandom generator = random.generator();
    int sign = generator.nextBoolean() ? 1 : -1;
    int size = generator.nextInt(1, LARGEST + 1);
    return switch (kind()) {
      case INTEGERS -> sign * size;
      case REALS -> sign * generator.nextDouble(0.5, 1);
      case NON_POSITIVE -> -size;
      case NON_NEGATIVE -> size;
      case SIGNS -> sign;
    };
  }

  /** Returns a matrix with entries in the pattern, and a pivot at each (i, pivot(i)). */
  Matrix fill(Cells pattern, IntUnaryOperator pivot) {
    Matrix a = Matrix.zeros(n(), n());
    for (int i = 0; i < n(); i++) {
      for (int j = 0; j < n(); j++) {
        a.set(i, j, pattern.has(i, j) ? any() / damping : 0);
      }
      a.set(i, pivot.applyAsInt(i), nonZero());
    }
    return a;
  }

  /** The same with the pivots in random columns. */
  Matrix fill(Cells pattern) {
    int[] order = random.order(n());
    return fill(pattern, i -> order[i]);
  }

  /** Returns a band of these widths. Its diagonal may hold zeros, so it may need row exchanges. */
  Matrix band(int below, int above) {
    return fill((i, j) -> i - j <= below && j - i <= above, i -> Math.min(i ^ 1, n() - 1));
  }

  /** Changes one cell of the last row, left of the diagonal, where a test for structure ends. */
  Matrix disturb(Matrix a) {
    int last = n() - 1;
    int col =
        List.of(0, last - 1, random.generator().nextInt(last)).get(random.generator().nextInt(3));
    double size = CHANGES.get(random.draw() / 2 % CHANGES.size());
    a.set(last, col, a.get(last, col) + size * nonZero() / damping);
    return a;
  }

  private Kind kind() {
    return Kind.values()[random.draw() % Kind.values().length];
  }
}
