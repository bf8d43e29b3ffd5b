package org.crossmul.engines.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LT;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.api.Matrix;

/**
 * {@link SmallKernel} as a {@linkplain Templates template}, whose argument is the width in bits.
 * Tiles are four rows by one vector. At the bottom the last row repeats, and at the right the last
 * vector overlaps the one before, so an edge needs no code of its own.
 */
final class SimdSmallKernel implements SmallKernel {
  private static final VectorSpecies<Double> S =
      VectorSpecies.of(
          double.class,
          VectorShape.forBitSize(Templates.argument(MethodHandles.lookup(), Integer.class)));
  private static final int L = S.length();
  private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    for (int i = 0; i < c.rows(); i += 4) {
      for (int j = 0; j < c.cols(); j += L) {
        multiplyTile(alpha, a, b, beta, c, i, j);
      }
    }
  }

  private static void multiplyTile(
      double alpha, Matrix a, Matrix b, double beta, Matrix c, int i, int j) {
    int col = Math.min(j, c.cols() - L);
    int row1 = Math.min(1, c.rows() - 1 - i);
    int row2 = Math.min(2, c.rows() - 1 - i);
    int row3 = Math.min(3, c.rows() - 1 - i);
    double[] x = a.data();
    double[] y = b.data();
    double[] z = c.data();
    int aPitch = a.rowStride();
    int aStep = a.colStride();
    int bPitch = b.rowStride();
    int cPitch = c.rowStride();
    int s = a.offset() + i * aPitch;
    int t = b.offset() + col;
    int cell = c.offset() + i * cPitch + col;
    int depth = a.cols();

    DoubleVector zero = DoubleVector.zero(S);
    DoubleVector c0 = zero, c1 = zero, c2 = zero, c3 = zero;
    for (int p = 0; p < depth; p++, s += aStep, t += bPitch) {
      DoubleVector v = fromArray(S, y, t);
      c0 = broadcast(S, x[s]).fma(v, c0);
      c1 = broadcast(S, x[s + row1 * aPitch]).fma(v, c1);
      c2 = broadcast(S, x[s + row2 * aPitch]).fma(v, c2);
      c3 = broadcast(S, x[s + row3 * aPitch]).fma(v, c3);
    }

    DoubleVector w = broadcast(S, alpha);
    if (beta == 0) {
      w.mul(c0).intoArray(z, cell);
      w.mul(c1).intoArray(z, cell + row1 * cPitch);
      w.mul(c2).intoArray(z, cell + row2 * cPitch);
      w.mul(c3).intoArray(z, cell + row3 * cPitch);
      return;
    }
    // No cell is updated twice: all rows are read first, and lanes already done are kept.
    VectorMask<Double> done =
        fromArray(S, LANE_NUMBERS, 0).compare(LT, broadcast(S, (double) (j - col)));
    DoubleVector old0 = fromArray(S, z, cell);
    DoubleVector old1 = fromArray(S, z, cell + row1 * cPitch);
    DoubleVector old2 = fromArray(S, z, cell + row2 * cPitch);
    DoubleVector old3 = fromArray(S, z, cell + row3 * cPitch);
    w.fma(c0, old0.mul(beta)).blend(old0, done).intoArray(z, cell);
    w.fma(c1, old1.mul(beta)).blend(old1, done).intoArray(z, cell + row1 * cPitch);
    w.fma(c2, old2.mul(beta)).blend(old2, done).intoArray(z, cell + row2 * cPitch);
    w.fma(c3, old3.mul(beta)).blend(old3, done).intoArray(z, cell + row3 * cPitch);
  }
}
