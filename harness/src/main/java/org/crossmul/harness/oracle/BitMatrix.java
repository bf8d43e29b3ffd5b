package org.crossmul.harness.oracle;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/** A Boolean matrix with 64 cells to a word. */
public final class BitMatrix {
  private final long[][] rows;
  private final int cols;

  private BitMatrix(long[][] rows, int cols) {
    this.rows = rows;
    this.cols = cols;
  }

  /** Any entry but 0 is true. */
  public static BitMatrix of(Matrix a) {
    long[][] rows = new long[a.rows()][(a.cols() + Long.SIZE - 1) / Long.SIZE];
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.cols(); j++) {
        rows[i][j / Long.SIZE] |= a.get(i, j) == 0 ? 0 : 1L << j;
      }
    }
    return new BitMatrix(rows, a.cols());
  }

  /** Warshall: after step k, it has the paths whose inner vertices are at most k. */
  public BitMatrix closure() {
    long[][] paths = Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
    for (int k = 0; k < paths.length; k++) {
      for (long[] row : paths) {
        if (has(row, k)) {
          add(paths[k], row);
        }
      }
    }
    return new BitMatrix(paths, cols);
  }

  public BitMatrix times(BitMatrix other) {
    long[][] product = new long[rows.length][other.rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < cols; k++) {
        if (has(rows[i], k)) {
          add(other.rows[k], product[i]);
        }
      }
    }
    return new BitMatrix(product, other.cols);
  }

  public Matrix toMatrix() {
    Matrix a = Matrix.zeros(rows.length, cols);
    Arrays.setAll(a.data(), at -> has(rows[at / cols], at % cols) ? 1 : 0);
    return a;
  }

  private static boolean has(long[] row, int j) {
    return (row[j >>> 6] & (1L << j)) != 0;
  }

  private static void add(long[] from, long[] to) {
    for (int word = 0; word < to.length; word++) {
      to[word] |= from[word];
    }
  }
}
