package org.crossmul.io.internal.write;

import java.lang.reflect.Field;
import java.util.stream.IntStream;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;

/** A matrix of integers or fractions, to be written. */
record ExactOutput(RationalMatrix matrix) implements OutputMatrix {
  @Override
  public int rows() {
    return matrix.rows();
  }

  @Override
  public int cols() {
    return matrix.cols();
  }

  @Override
  public Field field() {
    boolean integers =
        IntStream.range(0, rows() * cols())
            .allMatch(cell -> matrix.get(cell / cols(), cell % cols()).isInteger());
    return integers ? Field.INTEGER : Field.RATIONAL;
  }

  @Override
  public String text(int i, int j) {
    return matrix.get(i, j).toString();
  }

  @Override
  public double value(int i, int j) {
    double value = matrix.get(i, j).doubleValue();
    if (!(Math.abs(value) <= 0x1p53) || !Rational.fromDouble(value).equals(matrix.get(i, j))) {
      throw new ArithmeticException("an exact value does not fit a double");
    }
    return value;
  }
}
