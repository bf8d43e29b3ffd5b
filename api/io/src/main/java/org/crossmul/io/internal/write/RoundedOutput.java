package org.crossmul.io.internal.write;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.crossmul.io.internal.NumberText;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;

/**
 * An exact matrix, to be written as its nearest doubles. An entry beyond their range keeps eleven
 * digits and its own exponent, rather than becoming infinite or 0.
 */
record RoundedOutput(RationalMatrix matrix) implements OutputMatrix {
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
    return Field.REAL;
  }

  @Override
  public String text(int i, int j) {
    Rational exact = matrix.get(i, j);
    if (fits(exact)) {
      return NumberText.of(exact.doubleValue());
    }
    BigDecimal quotient =
        new BigDecimal(exact.numerator())
            .divide(new BigDecimal(exact.denominator()), MathContext.DECIMAL128);
    return String.format(Locale.ROOT, "%.10e", quotient);
  }

  @Override
  public double value(int i, int j) {
    if (!fits(matrix.get(i, j))) {
      throw new ArithmeticException(text(i, j) + " does not fit a double");
    }
    return matrix.get(i, j).doubleValue();
  }

  private static boolean fits(Rational exact) {
    double magnitude = Math.abs(exact.doubleValue());
    return exact.signum() == 0 || (magnitude >= Double.MIN_NORMAL && Double.isFinite(magnitude));
  }
}
