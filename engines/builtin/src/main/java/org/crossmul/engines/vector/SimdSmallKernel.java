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
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * {@link SmallKernel} as a {@linkplain Templates template}, whose argument is the width in bits.
 * Tiles are four rows by one vector. At the bottom the last row repeats, and at the right the last
 * vector overlaps the one before, so an edge needs no code of its own.
 */
@AlsoFloat32
final class SimdSmallKernel implements SmallKernel {
  private static final VectorSpecies<Double> S =
      VectorSpecies.of(
          double.class,
          VectorShape.forBitSize(Templates.argument(MethodHandles.lookup(), Integer.class)));
  private static final Class<? extends DoubleVector> V = DoubleVector.zero(S).getClass();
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
      DoubleVector v = V.cast(fromArray(S, y, t));
      c0 = v.fma(broadcast(S, x[s]), c0);
      c1 = v.fma(broadcast(S, x[s + row1 * aPitch]), c1);
      c2 = v.fma(broadcast(S, x[s + row2 * aPitch]), c2);
      c3 = v.fma(broadcast(S, x[s + row3 * aPitch]), c3);
    }

    DoubleVector w = V.cast(broadcast(S, alpha));
    if (beta == 0) {
      V.cast(w.mul(c0)).intoArray(z, cell);
      V.cast(w.mul(c1)).intoArray(z, cell + row1 * cPitch);
      V.cast(w.mul(c2)).intoArray(z, cell + row2 * cPitch);
      V.cast(w.mul(c3)).intoArray(z, cell + row3 * cPitch);
      return;
    }
    // No cell is updated twice: all rows are read first, and lanes already done are kept.
    DoubleVector kept = V.cast(broadcast(S, beta));
    DoubleVector old0 = fromArray(S, z, cell);
    DoubleVector old1 = fromArray(S, z, cell + row1 * cPitch);
    DoubleVector old2 = fromArray(S, z, cell + row2 * cPitch);
    DoubleVector old3 = fromArray(S, z, cell + row3 * cPitch);
    DoubleVector new0 = V.cast(w.fma(c0, kept.mul(old0)));
    DoubleVector new1 = V.cast(w.fma(c1, kept.mul(old1)));
    DoubleVector new2 = V.cast(w.fma(c2, kept.mul(old2)));
    DoubleVector new3 = V.cast(w.fma(c3, kept.mul(old3)));
    if (j == col) {
      new0.intoArray(z, cell);
      new1.intoArray(z, cell + row1 * cPitch);
      new2.intoArray(z, cell + row2 * cPitch);
      new3.intoArray(z, cell + row3 * cPitch);
    } else if (L == 2) { // On x86, C2 has no masks of two lanes.
      z[cell + 1] = new0.lane(1);
      z[cell + 1 + row1 * cPitch] = new1.lane(1);
      z[cell + 1 + row2 * cPitch] = new2.lane(1);
      z[cell + 1 + row3 * cPitch] = new3.lane(1);
    } else {
      VectorMask<Double> done =
          V.cast(fromArray(S, LANE_NUMBERS, 0)).compare(LT, broadcast(S, (double) (j - col)));
      V.cast(new0.blend(old0, done)).intoArray(z, cell);
      V.cast(new1.blend(old1, done)).intoArray(z, cell + row1 * cPitch);
      V.cast(new2.blend(old2, done)).intoArray(z, cell + row2 * cPitch);
      V.cast(new3.blend(old3, done)).intoArray(z, cell + row3 * cPitch);
    }
  }
}
