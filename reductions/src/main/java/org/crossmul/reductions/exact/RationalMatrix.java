package org.crossmul.reductions.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.jspecify.annotations.Nullable;

/** An immutable dense matrix of {@link Rational} numbers, compared by shape and cells. */
public final class RationalMatrix {
  private static final int PRINTED_CELLS = 100;

  private final int rows;
  private final int cols;
  private final Rational[] cells;

  /** The cells of a matrix, by position. */
  @FunctionalInterface
  public interface Cells {
    /** Returns cell (i, j), counted from 0. */
    Rational at(int i, int j);
  }

  private RationalMatrix(int rows, int cols, Rational[] cells) {
    this.rows = rows;
    this.cols = cols;
    this.cells = cells;
  }

  /**
   * Returns the matrix with the given cells, each asked for once, row by row.
   *
   * @throws IllegalArgumentException if a size is negative, or the cells exceed {@link
   *     Matrix#MAX_CELLS}
   */
  public static RationalMatrix of(int rows, int cols, Cells cells) {
    if (rows < 0 || cols < 0 || (long) rows * cols > Matrix.MAX_CELLS) {
      throw new IllegalArgumentException("no matrix can be " + rows + "x" + cols);
    }
    Rational[] values = new Rational[rows * cols];
    Arrays.setAll(values, at -> Objects.requireNonNull(cells.at(at / cols, at % cols)));
    return new RationalMatrix(rows, cols, values);
  }

  /**
   * Returns a matrix of integers.
   *
   * @throws IllegalArgumentException if the rows differ in length
   */
  public static RationalMatrix of(long[][] rows) {
    int cols = commonLength(Arrays.stream(rows).mapToInt(row -> row.length));
    return of(rows.length, cols, (i, j) -> Rational.of(rows[i][j]));
  }

  /**
   * Returns the {@linkplain Rational#fromDouble exact values} of a matrix of doubles.
   *
   * @throws ArithmeticException if a cell is infinite or NaN
   */
  public static RationalMatrix fromDoubles(Matrix matrix) {
    return of(matrix.rows(), matrix.cols(), (i, j) -> Rational.fromDouble(matrix.get(i, j)));
  }

  /**
   * Reads a matrix such as {@code 1 2/3; 0.1 -4}: a semicolon or a line break ends a row, and white
   * space separates {@linkplain Rational#parse numbers}.
   *
   * @throws IllegalArgumentException if a number is malformed, or the rows differ in length
   */
  public static RationalMatrix parse(String text) {
    List<String[]> rows =
        text.replace(';', '\n')
            .lines()
            .filter(row -> !row.isBlank())
            .map(row -> row.strip().split("\\s+"))
            .toList();
    int cols = commonLength(rows.stream().mapToInt(row -> row.length));
    return of(rows.size(), cols, (i, j) -> Rational.parse(rows.get(i)[j]));
  }

  /** Returns the n×n identity matrix. */
  public static RationalMatrix identity(int n) {
    return of(n, n, (i, j) -> i == j ? Rational.ONE : Rational.ZERO);
  }

  private static int commonLength(IntStream rowLengths) {
    int[] lengths = rowLengths.distinct().toArray();
    if (lengths.length > 1) {
      throw new IllegalArgumentException(
          "one row has " + lengths[0] + " entries, but another has " + lengths[1]);
    }
    return lengths.length == 0 ? 0 : lengths[0];
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int cols() {
    return cols;
  }

  /**
   * Returns cell (i, j), counted from 0.
   *
   * @throws IndexOutOfBoundsException if there is no such cell
   */
  public Rational get(int i, int j) {
    return cells[Objects.checkIndex(i, rows) * cols + Objects.checkIndex(j, cols)];
  }

  /** Returns the transpose. */
  public RationalMatrix transpose() {
    return of(cols, rows, (i, j) -> get(j, i));
  }

  /** Returns a new matrix of each cell's {@linkplain Rational#doubleValue nearest double}. */
  public Matrix toDoubles() {
    Matrix rounded = Matrix.zeros(rows, cols);
    Arrays.setAll(rounded.data(), at -> cells[at].doubleValue());
    return rounded;
  }

  /** Returns a matrix of this shape, for shape checks only: its cells overlap and mean nothing. */
  Matrix shape() {
    return Matrix.wrap(new double[cells.length == 0 ? 0 : rows - 1 + cols], 0, rows, cols, 1, 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalMatrix that
        && rows == that.rows
        && cols == that.cols
        && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return 31 * rows + Arrays.hashCode(cells);
  }

  /** Returns the shape, and the cells too when they are few. */
  @Override
  public String toString() {
    String shape = rows + "x" + cols;
    if (cells.length == 0 || cells.length > PRINTED_CELLS) {
      return shape + " matrix";
    }
    List<Rational> all = List.of(cells);
    return shape
        + " "
        + IntStream.range(0, rows).mapToObj(i -> all.subList(i * cols, (i + 1) * cols)).toList();
  }
}
