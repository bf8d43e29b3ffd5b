package org.crossmul.harness.oracle;

import java.math.BigInteger;
import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.harness.plugins.TextbookMethod;

/** The determinant by fraction-free elimination. */
public final class Bareiss extends TextbookMethod {
  public Bareiss() {
    super("bareiss", "fraction-free elimination on BigInteger, on one thread", "det-exact");
  }

  public static BigInteger[][] integers(Matrix a) {
    BigInteger[][] rows = new BigInteger[a.rows()][a.cols()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < a.cols(); j++) {
        rows[i][j] = BigInteger.valueOf((long) a.get(i, j));
      }
    }
    return rows;
  }

  /** After step k each entry is a minor of size k + 2, so every division is exact. */
  public static BigInteger determinant(BigInteger[][] matrix) {
    BigInteger[][] a = Arrays.stream(matrix).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
    BigInteger previous = BigInteger.ONE;
    boolean negated = false;
    for (int k = 0; k < a.length; k++) {
      int found = k;
      while (found < a.length && a[found][k].signum() == 0) {
        found++;
      }
      if (found == a.length) {
        return BigInteger.ZERO;
      }
      BigInteger[] top = a[found];
      a[found] = a[k];
      a[k] = top;
      negated ^= found != k;
      for (int i = k + 1; i < a.length; i++) {
        for (int j = k + 1; j < a.length; j++) {
          a[i][j] = a[i][j].multiply(top[k]).subtract(a[i][k].multiply(top[j])).divide(previous);
        }
      }
      previous = top[k];
    }
    return negated ? previous.negate() : previous;
  }
}
