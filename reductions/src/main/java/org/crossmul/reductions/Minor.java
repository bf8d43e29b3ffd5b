package org.crossmul.reductions;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.Matrix;

/** The rows and columns of a square submatrix, counted from 0, in ascending order. */
public record Minor(List<Integer> rows, List<Integer> columns) {
  /** Sorts and copies the lists. */
  public Minor {
    rows = rows.stream().sorted().toList();
    columns = columns.stream().sorted().toList();
  }

  /** Returns the number of rows. For a largest non-singular minor, that is the rank. */
  public int size() {
    return rows.size();
  }

  /** Returns these rows and columns of {@code a} in a new array. */
  public Matrix of(Matrix a) {
    Matrix minor = Matrix.zeros(rows.size(), columns.size());
    int width = minor.cols();
    Arrays.setAll(minor.data(), at -> a.get(rows.get(at / width), columns.get(at % width)));
    return minor;
  }
}
