package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.TooLargeException;
import org.crossmul.reductions.modular.Modulus;

/**
 * A rational matrix A as the integer matrix B = D·A, where the diagonal D clears the denominators
 * of each row. It gives the residues of B, and Hadamard's bounds on its minors.
 */
final class ScaledMatrix {
  private static final String CLEARING = "clearing the denominators";

  private final int rows;
  private final int cols;
  private final BigInteger[] scales;
  private final IntegerList cells;
  private final double[] rowBits;
  private final double[] columnBits;

  private ScaledMatrix(RationalMatrix a, BigInteger[] scales) {
    this.rows = a.rows();
    this.cols = a.cols();
    this.scales = scales;
    double scaleBits = Arrays.stream(scales).mapToDouble(BigInteger::bitLength).sum();
    TooLargeException.requireMemory(CLEARING, 3 * scaleBits * cols / Byte.SIZE);
    BigInteger[] integers = new BigInteger[rows * cols];
    BigInteger[] rowSquares = filled(rows, BigInteger.ZERO);
    BigInteger[] columnSquares = filled(cols, BigInteger.ZERO);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        BigInteger cell = times(a.get(i, j), scales[i]);
        BigInteger square = squareBound(cell);
        integers[i * cols + j] = cell;
        rowSquares[i] = rowSquares[i].add(square);
        columnSquares[j] = columnSquares[j].add(square);
      }
    }
    this.cells = new IntegerList(integers);
    this.rowBits = rootBits(rowSquares);
    this.columnBits = rootBits(columnSquares);
  }

  /** Scales each row by the least common multiple of its denominators. */
  static ScaledMatrix byRows(RationalMatrix a) {
    return new ScaledMatrix(a, rowScales(a));
  }

  /** Scales all rows alike, for the operations that do not commute with a diagonal matrix. */
  static ScaledMatrix uniformly(RationalMatrix a) {
    BigInteger common = Arrays.stream(rowScales(a)).reduce(BigInteger.ONE, ScaledMatrix::lcm);
    return new ScaledMatrix(a, filled(a.rows(), common));
  }

  int rows() {
    return rows;
  }

  int cols() {
    return cols;
  }

  /** Returns the entry of D for row i. */
  BigInteger scale(int i) {
    return scales[i];
  }

  /** Returns det D. */
  BigInteger scaleProduct() {
    Bits.requireWithinLimit(CLEARING, Arrays.stream(scales).mapToDouble(Bits::of).sum());
    return product(0, rows);
  }

  /** By halves, so that long factors gain from fast multiplication. */
  private BigInteger product(int from, int to) {
    if (to - from <= 1) {
      return from == to ? BigInteger.ONE : scales[from];
    }
    int middle = (from + to) >>> 1;
    return product(from, middle).multiply(product(middle, to));
  }

  /** Returns B modulo a prime, in a new array. */
  Matrix residues(Modulus modulus) {
    return Matrix.wrap(cells.residues(modulus), 0, rows, cols, Math.max(1, cols), 1);
  }

  /** Returns log₂ of the Euclidean norm of row i of B, or 0 for a row of zeros. */
  double rowBits(int i) {
    return rowBits[i];
  }

  /** Returns the largest {@link #rowBits}. */
  double longestRowBits() {
    return largestSum(rowBits, 1);
  }

  /** Bounds every minor of B with up to {@code size} rows: no minor exceeds its rows' norms. */
  double minorBits(int size) {
    return Math.min(largestSum(rowBits, size), largestSum(columnBits, size));
  }

  private static double largestSum(double[] bits, int count) {
    return Arrays.stream(bits).sorted().skip(Math.max(0, bits.length - count)).sum();
  }

  private static double[] rootBits(BigInteger[] squares) {
    return Arrays.stream(squares).mapToDouble(square -> Bits.of(square) / 2).toArray();
  }

  private static BigInteger[] rowScales(RationalMatrix a) {
    BigInteger[] scales = filled(a.rows(), BigInteger.ONE);
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.cols(); j++) {
        scales[i] = lcm(scales[i], a.get(i, j).denominator());
      }
    }
    return scales;
  }

  private static BigInteger lcm(BigInteger x, BigInteger y) {
    if (y.equals(BigInteger.ONE) || y.equals(x)) {
      return x;
    }
    BigInteger multiple = x.multiply(y.divide(Gcd.of(x, y)));
    Bits.requireWithinLimit(CLEARING, multiple.bitLength() - 1);
    return multiple;
  }

  /** Returns x², or for a long x a little more, from its leading bits. */
  private static BigInteger squareBound(BigInteger x) {
    int shift = x.bitLength() - Long.SIZE;
    return shift <= 0
        ? x.multiply(x)
        : x.abs().shiftRight(shift).add(BigInteger.ONE).pow(2).shiftLeft(2 * shift);
  }

  private static BigInteger times(Rational x, BigInteger scale) {
    return x.signum() == 0 || x.denominator().equals(scale)
        ? x.numerator()
        : x.numerator().multiply(scale.divide(x.denominator()));
  }

  private static BigInteger[] filled(int length, BigInteger value) {
    BigInteger[] values = new BigInteger[length];
    Arrays.fill(values, value);
    return values;
  }
}
