package org.crossmul.io.internal.write;

import java.lang.reflect.Field;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.NumberText;

/** A matrix of doubles, to be written. */
record DoubleOutput(Matrix matrix, Field field) implements OutputMatrix {
  @Override
  public int rows() {
    return matrix.rows();
  }

  @Override
  public int cols() {
    return matrix.cols();
  }

  @Override
  public String text(int i, int j) {
    return NumberText.of(value(i, j));
  }

  @Override
  public double value(int i, int j) {
    return matrix.get(i, j);
  }
}
