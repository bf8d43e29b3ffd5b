package org.crossmul.reductions;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.NumberSystem;
import org.crossmul.reductions.recursion.RowBuffers;
import org.crossmul.reductions.recursion.Submatrices;

/**
 * The equilibration R·A·C, with R = diag(2^rows) and C = diag(2^cols). It removes the units of the
 * equations and of the unknowns, and keeps the elimination away from overflow and underflow. Each
 * factory refuses a matrix that is not finite.
 */
final class Equilibration {
  /** A scaling that moves no entry by more binary places than this is not worth its time. */
  private static final int SLIGHT = 4;

  /** The cells in a cache line. */
  private static final int LINE = 8;

  final int[] rows;
  final int[] cols;

  /** R·A·C in a new array with contiguous rows, for a factorization to overwrite. */
  final Matrix cells;

  /** Whether this came from {@link #improved}. */
  final boolean byTransversal;

  private Equilibration(int[] rows, int[] cols, boolean byTransversal) {
    this.byTransversal = byTransversal;
    this.rows = rows;
    this.cols = cols;
    this.cells = workspace(rows.length, cols.length);
  }

  /**
   * Long rows each start on a cache line, an odd number of lines apart. At a power of two apart,
   * the cells of a column would compete for a few sets of each cache.
   */
  private static Matrix workspace(int rows, int cols) {
    long pitch = (cols + LINE - 1L) / LINE * LINE | LINE;
    if (cols < 16 * LINE || rows * pitch > Matrix.MAX_CELLS - LINE) {
      return Matrix.zeros(rows, cols);
    }
    // A large array starts on a line, and its header takes the room of two cells.
    return Matrix.wrap(
        new double[(int) (rows * pitch) + LINE], LINE - 2, rows, cols, (int) pitch, 1);
  }

  /** Brings the largest entry of each row between 1 and 2, which changes no pivot. */
  static Equilibration ofRows(Matrix a, NumberSystem numbers) {
    Equilibration scaling = new Equilibration(new int[a.rows()], new int[a.cols()], false);
    numbers.sharePass(
        a.rows(),
        a.cols(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            scaling.scaleRow(a, i);
          }
        });
    return scaling;
  }

  /** Copies, checks and scales a row while it is in L1. */
  private void scaleRow(Matrix a, int i) {
    int start = cells.offset() + i * cells.rowStride();
    RowBuffers.read(a, i, cells.data(), start);
    int exponent = PowersOfTwo.largestStoredExponent(cells.data(), start, start + a.cols());
    if (exponent > Double.MAX_EXPONENT) {
      NonFiniteException.requireFinite("the matrix", a);
    } else if (exponent < Double.MIN_EXPONENT) {
      exponent = PowersOfTwo.exponent(Norms.largest(Submatrices.rowRange(a, i, 1)));
    }
    rows[i] = -exponent;
    PowersOfTwo.scale(rows[i], cells.data(), start, start + a.cols());
  }

  /** Scales the rows, and then likewise the columns, unless none of them is much too small. */
  static Equilibration ofRowsAndColumns(Matrix a, NumberSystem numbers) {
    Equilibration scaling = ofRows(a, numbers);
    if (!scaling.hasSmallColumn()) {
      return scaling;
    }
    int[] cols = scaling.columnExponents(a);
    if (Arrays.stream(cols).anyMatch(e -> e > SLIGHT)) {
      Arrays.setAll(scaling.cols, j -> cols[j]);
      scaling.fillFrom(a);
    }
    return scaling;
  }

  /** Brings a positive diagonal between 1 and 4, with R = C. */
  static Equilibration symmetric(Matrix a) {
    NonFiniteException.requireFinite("the matrix", a);
    int[] exponents = new int[a.rows()];
    Arrays.setAll(exponents, i -> -Math.floorDiv(PowersOfTwo.exponent(a.get(i, i)), 2));
    return new Equilibration(exponents, exponents, false).fillFrom(a);
  }

  /** Returns the scaling by a {@link Transversal} of the square A, if it differs much from this. */
  Optional<Equilibration> improved(Matrix a) {
    int[] newRows = rows.clone();
    int[] newCols = columnExponents(a);
    boolean differs =
        Transversal.improve(a, newRows, newCols)
            && moves(rows, newRows) + moves(cols, newCols) > SLIGHT;
    return differs
        ? Optional.of(new Equilibration(newRows, newCols, true).fillFrom(a))
        : Optional.empty();
  }

  /**
   * Returns this scaling, with a random number of the size of a rounding error added to each cell.
   */
  Equilibration perturbed(Matrix a) {
    Equilibration copy = new Equilibration(rows, cols, byTransversal).fillFrom(a);
    SplittableRandom random = new SplittableRandom(1);
    double[] data = copy.cells.data();
    Arrays.setAll(data, at -> data[at] + random.nextDouble(-0x1p-50, 0x1p-50));
    return copy;
  }

  /** The base-2 logarithm of det R · det C. */
  long determinantExponent() {
    return IntStream.concat(IntStream.of(rows), IntStream.of(cols)).asLongStream().sum();
  }

  /** Whether a column of the cells would move by more than {@link #SLIGHT}, or is all zeros. */
  private boolean hasSmallColumn() {
    double[] line = new double[cols.length];
    double[] largest = new double[cols.length];
    int settled = 0;
    for (int i = 0; i < rows.length && settled < cols.length; i++) {
      RowBuffers.read(cells, i, line);
      keepLarger(line, largest);
      while (settled < cols.length && largest[settled] >= 1.0 / (1 << SLIGHT)) {
        settled++;
      }
    }
    return settled < cols.length;
  }

  private static void keepLarger(double[] line, double[] largest) {
    for (int j = 0; j < line.length; j++) {
      largest[j] = Math.max(largest[j], Math.abs(line[j]));
    }
  }

  /**
   * The exponents that bring the largest entry of each column of R·A between 1 and 2. They come
   * from A itself, since an entry of R·A may have underflowed.
   */
  private int[] columnExponents(Matrix a) {
    int[] exponents = new int[a.cols()];
    Arrays.fill(exponents, Integer.MAX_VALUE);
    // A column is settled by its first entry of at least 1, mostly in the top rows.
    int[] open = IntStream.range(0, a.cols()).toArray();
    for (int i = 0; i < a.rows() && open.length > 0; i++) {
      for (int j : open) {
        if (a.get(i, j) != 0) {
          exponents[j] = Math.min(exponents[j], -PowersOfTwo.exponent(a.get(i, j)) - rows[i]);
        }
      }
      open = Arrays.stream(open).filter(j -> exponents[j] > 0).toArray();
    }
    return Arrays.stream(exponents).map(e -> e == Integer.MAX_VALUE ? 0 : e).toArray();
  }

  private static int moves(int[] from, int[] to) {
    return IntStream.range(0, from.length).map(i -> Math.abs(to[i] - from[i])).max().orElse(0);
  }

  private Equilibration fillFrom(Matrix a) {
    cells.copyFrom(a);
    PowersOfTwo.scale(rows, cells, cols);
    return this;
  }
}
