package org.crossmul.harness.operation.dense;

import java.util.function.IntFunction;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.oracle.PlainEngine;

/** The kinds of right-hand side. A large case has only four draws, so the order matters. */
enum RightSide {
  ONE_COLUMN,
  /** A zero column, a unit column, one whose upper half is zero, and a full one. */
  MIXED_COLUMNS,
  ZERO,
  UNIT,
  IDENTITY,
  MORE_COLUMNS_THAN_ROWS,
  /** One column times 2^−100, and one times 2^100. */
  TINY_AND_HUGE,
  /** A times a random column. The solution is then small, which an unstable method cannot hide. */
  PRODUCT,
  ONES;

  private static final int MOST_EXTRA_COLUMNS = 70;

  /** Returns the kind whose turn it is. Their number has no factor in common with 2 or 5. */
  static RightSide inTurn(int turn) {
    return values()[turn % values().length];
  }

  Matrix make(Matrix a, RandomInput random) {
    int n = random.n();
    Entries entries = new Entries(random, 1);
    IntFunction<Matrix> columns = count -> RandomInput.filled(n, count, entries::nonZero);
    return switch (this) {
      case ONE_COLUMN -> columns.apply(1);
      case MIXED_COLUMNS -> {
        Matrix b = columns.apply(4);
        b.block(0, 0, n, 2).scale(0);
        b.set(random.generator().nextInt(n), 1, 1);
        b.block(0, 2, n / 2, 1).scale(0);
        yield b;
      }
      case ZERO -> Matrix.zeros(n, 1);
      case UNIT -> Matrix.identity(n).block(0, random.generator().nextInt(n), n, 1).copy();
      case IDENTITY -> Matrix.identity(n);
      case MORE_COLUMNS_THAN_ROWS ->
          columns.apply(n + 1 + random.generator().nextInt(MOST_EXTRA_COLUMNS));
      case TINY_AND_HUGE -> {
        Matrix b = columns.apply(2);
        b.block(0, 0, n, 1).scale(0x1p-100);
        b.block(0, 1, n, 1).scale(0x1p100);
        yield b;
      }
      case PRODUCT -> PlainEngine.product(a, columns.apply(1));
      case ONES -> RandomInput.filled(n, 1, () -> 1);
    };
  }
}
