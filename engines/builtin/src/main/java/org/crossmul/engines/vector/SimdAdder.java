package org.crossmul.engines.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.api.Matrix;
import org.crossmul.engines.fused.RowAdder;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * {@link RowAdder} as a {@linkplain Templates template}, whose argument is the width in bits. JDK
 * 17 does not vectorise a plain loop whose arrays start at different offsets.
 */
@AlsoFloat32
final class SimdAdder implements RowAdder {
  private static final VectorSpecies<Double> S =
      VectorSpecies.of(
          double.class,
          VectorShape.forBitSize(Templates.argument(MethodHandles.lookup(), Integer.class)));
  private static final Class<? extends DoubleVector> V = DoubleVector.zero(S).getClass();
  private static final int L = S.length();

  @Override
  public void add(Matrix target, double p, Matrix x, double q, Matrix y, int row) {
    if (target.colStride() != 1 || x.colStride() != 1 || y.colStride() != 1) {
      PLAIN.add(target, p, x, q, y, row);
      return;
    }
    double[] ts = target.data();
    double[] xs = x.data();
    double[] ys = y.data();
    int t0 = target.offset() + row * target.rowStride();
    int x0 = x.offset() + row * x.rowStride();
    int y0 = y.offset() + row * y.rowStride();
    int length = target.cols();
    DoubleVector ps = V.cast(broadcast(S, p));
    DoubleVector qs = V.cast(broadcast(S, q));
    int j = 0;
    for (; j <= length - L; j += L) {
      DoubleVector term = V.cast(ps.mul(fromArray(S, xs, x0 + j)));
      if (q == 0) {
        term.intoArray(ts, t0 + j);
      } else {
        V.cast(term.add(qs.mul(fromArray(S, ys, y0 + j)))).intoArray(ts, t0 + j);
      }
    }
    for (; j < length; j++) {
      ts[t0 + j] = q == 0 ? p * xs[x0 + j] : p * xs[x0 + j] + q * ys[y0 + j];
    }
  }
}
