package org.crossmul.io.internal.write;

import java.lang.reflect.Field;
import org.crossmul.io.internal.NumberText;
import org.crossmul.reductions.Determinant;

/** A determinant to be written. As text it may lie beyond the range of a double. */
record DeterminantOutput(Determinant determinant) implements OutputMatrix {
  @Override
  public int rows() {
    return 1;
  }

  @Override
  public int cols() {
    return 1;
  }

  @Override
  public Field field() {
    return Field.REAL;
  }

  @Override
  public String text(int i, int j) {
    return determinant.fitsDouble() ? NumberText.of(value(i, j)) : determinant.toString();
  }

  @Override
  public double value(int i, int j) {
    if (!determinant.fitsDouble()) {
      throw new ArithmeticException("the determinant " + determinant + " does not fit a double");
    }
    return determinant.doubleValue() + 0.0;
  }
}
