package org.crossmul.io.internal.write;

import org.crossmul.api.Matrix;
import org.crossmul.reductions.Determinant;
import org.crossmul.reductions.exact.RationalMatrix;

/** What can be written: a matrix, or a scalar or a polynomial as a matrix of one row. */
public interface OutputMatrix {
  /** What the entries are, which decides how a file declares them. */
  enum Field {
    /** Doubles. */
    REAL,
    /** Integers of any length. */
    INTEGER,
    /** Fractions. */
    RATIONAL
  }

  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int cols();

  /** Returns what the entries are. */
  Field field();

  /** Returns an entry as text that reads back as the same value. */
  String text(int i, int j);

  /**
   * Returns an entry as a double.
   *
   * @throws ArithmeticException if no double is that value
   */
  double value(int i, int j);

  /** Returns a view of a matrix of doubles. */
  static OutputMatrix of(Matrix matrix) {
    return new DoubleOutput(matrix, Field.REAL);
  }

  /** Returns a view of an exact matrix. */
  static OutputMatrix of(RationalMatrix matrix) {
    return new ExactOutput(matrix);
  }

  /** Returns a determinant as a matrix of one cell. */
  static OutputMatrix of(Determinant determinant) {
    return new DeterminantOutput(determinant);
  }

  /** Returns a view of an exact matrix, rounded to doubles where they can hold it. */
  static OutputMatrix rounded(RationalMatrix matrix) {
    return new RoundedOutput(matrix);
  }

  /** Returns a view of a matrix whose entries are all whole numbers below 2⁵³. */
  static OutputMatrix ofIntegers(Matrix matrix) {
    return new DoubleOutput(matrix, Field.INTEGER);
  }
}
