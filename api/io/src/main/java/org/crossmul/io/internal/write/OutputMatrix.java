package org.crossmul.io.internal.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.NumberText;
import org.crossmul.reductions.Determinant;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;

/** A view of what is to be written: a matrix, or a scalar or a polynomial as one row. */
public record OutputMatrix(int rows, int cols, Field field, Texts texts, Values values) {
  /** What the entries are, which decides how a file declares them. */
  public enum Field {
    /** Doubles. */
    REAL,
    /** Integers of any length. */
    INTEGER,
    /** Fractions. */
    RATIONAL
  }

  /** Gives each entry as text that reads back as the same value. */
  interface Texts {
    String get(int i, int j);
  }

  /** Gives each entry as a double, or throws an {@link ArithmeticException} if it fits none. */
  interface Values {
    double get(int i, int j);
  }

  /** Returns a view of a matrix of doubles. */
  public static OutputMatrix of(Matrix matrix) {
    return ofDoubles(matrix, Field.REAL);
  }

  /** Returns a view of an exact matrix. */
  public static OutputMatrix of(RationalMatrix matrix) {
    int cols = matrix.cols();
    boolean integers =
        IntStream.range(0, matrix.rows() * cols)
            .allMatch(cell -> matrix.get(cell / cols, cell % cols).isInteger());
    return new OutputMatrix(
        matrix.rows(),
        cols,
        integers ? Field.INTEGER : Field.RATIONAL,
        (i, j) -> matrix.get(i, j).toString(),
        (i, j) -> exactValue(matrix.get(i, j)));
  }

  /** Returns a determinant as one cell. As text it may lie beyond the range of a double. */
  public static OutputMatrix of(Determinant determinant) {
    Values value =
        (i, j) -> {
          if (!determinant.fitsDouble()) {
            throw noDouble("the determinant " + determinant);
          }
          return determinant.doubleValue() + 0.0;
        };
    String text =
        determinant.fitsDouble() ? NumberText.of(value.get(0, 0)) : determinant.toString();
    return new OutputMatrix(1, 1, Field.REAL, (i, j) -> text, value);
  }

  /** Returns a view of a matrix whose entries are all whole numbers below 2⁵³. */
  public static OutputMatrix ofIntegers(Matrix matrix) {
    return ofDoubles(matrix, Field.INTEGER);
  }

  /**
   * Returns a view of an exact matrix as its nearest doubles. An entry beyond their range keeps
   * eleven digits and its own exponent, rather than becoming infinite or 0.
   */
  public static OutputMatrix rounded(RationalMatrix matrix) {
    return new OutputMatrix(
        matrix.rows(),
        matrix.cols(),
        Field.REAL,
        (i, j) -> roundedText(matrix.get(i, j)),
        (i, j) -> roundedValue(matrix.get(i, j)));
  }

  private static OutputMatrix ofDoubles(Matrix matrix, Field field) {
    Texts texts = (i, j) -> NumberText.of(matrix.get(i, j));
    return new OutputMatrix(matrix.rows(), matrix.cols(), field, texts, matrix::get);
  }

  private static double exactValue(Rational exact) {
    double value = exact.doubleValue();
    if (!(Math.abs(value) <= 0x1p53) || !Rational.fromDouble(value).equals(exact)) {
      throw noDouble("an exact value");
    }
    return value;
  }

  private static String roundedText(Rational exact) {
    if (isInRange(exact)) {
      return NumberText.of(exact.doubleValue());
    }
    BigDecimal quotient =
        new BigDecimal(exact.numerator())
            .divide(new BigDecimal(exact.denominator()), MathContext.DECIMAL128);
    return String.format(Locale.ROOT, "%.10e", quotient);
  }

  private static double roundedValue(Rational exact) {
    if (!isInRange(exact)) {
      throw noDouble(roundedText(exact));
    }
    return exact.doubleValue();
  }

  private static boolean isInRange(Rational exact) {
    double magnitude = Math.abs(exact.doubleValue());
    return exact.signum() == 0 || (magnitude >= Double.MIN_NORMAL && Double.isFinite(magnitude));
  }

  private static ArithmeticException noDouble(String what) {
    return new ArithmeticException(what + " does not fit a double");
  }
}
