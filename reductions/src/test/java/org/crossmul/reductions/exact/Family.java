package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.Random;

/** Kinds of square matrix, most of them far from generic. */
enum Family {
  DENSE,
  SPARSE,
  SINGULAR,
  NILPOTENT,
  REPEATED_BLOCKS,
  JORDAN_BLOCKS,
  LONG_INTEGERS,
  FRACTIONS;

  RationalMatrix sample(int n, Random random) {
    return switch (this) {
      case DENSE -> integers(n, n, 1000, random);
      case SPARSE -> RationalMatrix.of(n, n, (i, j) -> Rational.of(random.nextInt(n + 1) / n));
      case SINGULAR -> ofRank(n, n, random.nextInt(n + 1) * 3 / 4, random);
      case NILPOTENT ->
          disguised(n, (i, j) -> Rational.of(j > i ? random.nextInt(3) - 1 : 0), random);
      case REPEATED_BLOCKS -> {
        RationalMatrix block = integers(3, 3, 2, random);
        yield disguised(
            n, (i, j) -> i / 3 == j / 3 ? block.get(i % 3, j % 3) : Rational.ZERO, random);
      }
      case JORDAN_BLOCKS ->
          disguised(
              n,
              (i, j) -> Rational.of(i == j ? i * 2L / n * 3 : j == i + 1 ? random.nextInt(4) : 0),
              random);
      case LONG_INTEGERS ->
          RationalMatrix.of(n, n, (i, j) -> Rational.of(signed(random.nextInt(130), random)));
      case FRACTIONS -> withDenominators(JORDAN_BLOCKS.sample(n, random), random);
    };
  }

  static RationalMatrix integers(int rows, int cols, int largest, Random random) {
    return RationalMatrix.of(
        rows, cols, (i, j) -> Rational.of(random.nextInt(-largest, largest + 1)));
  }

  static RationalMatrix fractions(int rows, int cols, Random random) {
    return RationalMatrix.of(
        rows, cols, (i, j) -> Rational.of(random.nextInt(-9, 10), random.nextInt(1, 7)));
  }

  static RationalMatrix ofRank(int rows, int cols, int rank, Random random) {
    return Textbook.product(integers(rows, rank, 3, random), integers(rank, cols, 3, random));
  }

  static BigInteger signed(int bits, Random random) {
    BigInteger magnitude = new BigInteger(bits, random);
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  /** A similar matrix, divided by 10. */
  private static RationalMatrix withDenominators(RationalMatrix a, Random random) {
    long[] d = random.longs(a.rows(), 1, 12).toArray();
    return RationalMatrix.of(
        a.rows(), a.cols(), (i, j) -> a.get(i, j).multiply(Rational.of(d[j], 10 * d[i])));
  }

  /** A similar matrix: each step adds one row to another, and undoes that on the columns. */
  private static RationalMatrix disguised(int n, RationalMatrix.Cells cells, Random random) {
    RationalMatrix plain = RationalMatrix.of(n, n, cells);
    long[][] a = new long[n][n];
    for (int at = 0; at < n * n; at++) {
      a[at / n][at % n] = plain.get(at / n, at % n).numerator().longValueExact();
    }
    for (int step = n < 2 ? 0 : random.nextInt(3 * n); step > 0; step--) {
      int to = random.nextInt(n);
      int from = (to + random.nextInt(1, n)) % n;
      for (int j = 0; j < n; j++) {
        a[to][j] += a[from][j];
      }
      for (long[] row : a) {
        row[from] -= row[to];
      }
    }
    return RationalMatrix.of(a);
  }
}
