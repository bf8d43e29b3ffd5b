package org.crossmul.engines.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * {@link RowCopier} as a {@linkplain Templates template}. With a constant pitch, C2 checks the
 * bounds of the first and the last store only.
 */
@AlsoFloat32
final class SimdRowCopier implements RowCopier {
  private static final Layout LAYOUT = Templates.argument(MethodHandles.lookup(), Layout.class);
  private static final int PITCH = LAYOUT.pitch();
  private static final VectorSpecies<Double> S =
      VectorSpecies.of(double.class, VectorShape.forBitSize(LAYOUT.bits()));
  private static final Class<? extends DoubleVector> V = DoubleVector.zero(S).getClass();
  private static final int L = S.length();

  @Override
  public void copy(double weight, Cursor from, int length, Panel to, int at, boolean add) {
    double[] x = from.data;
    double[] y = to.data;
    int row1 = Math.min(1, from.rows - 1) * from.pitch;
    int row2 = Math.min(2, from.rows - 1) * from.pitch;
    int row3 = Math.min(3, from.rows - 1) * from.pitch;
    int first = from.at;
    int shift = to.shift;
    int jump = to.jump;
    DoubleVector w = V.cast(broadcast(S, weight));
    for (int j = 0; j < length; j += VECTORS * L) {
      int s = first + j;
      int t = at + j + (j >> shift) * jump;
      DoubleVector v00 = V.cast(w.mul(fromArray(S, x, s)));
      DoubleVector v01 = V.cast(w.mul(fromArray(S, x, s + L)));
      DoubleVector v10 = V.cast(w.mul(fromArray(S, x, s + row1)));
      DoubleVector v11 = V.cast(w.mul(fromArray(S, x, s + row1 + L)));
      DoubleVector v20 = V.cast(w.mul(fromArray(S, x, s + row2)));
      DoubleVector v21 = V.cast(w.mul(fromArray(S, x, s + row2 + L)));
      DoubleVector v30 = V.cast(w.mul(fromArray(S, x, s + row3)));
      DoubleVector v31 = V.cast(w.mul(fromArray(S, x, s + row3 + L)));
      if (add) {
        V.cast(v00.add(fromArray(S, y, t))).intoArray(y, t);
        V.cast(v01.add(fromArray(S, y, t + L))).intoArray(y, t + L);
        V.cast(v10.add(fromArray(S, y, t + PITCH))).intoArray(y, t + PITCH);
        V.cast(v11.add(fromArray(S, y, t + PITCH + L))).intoArray(y, t + PITCH + L);
        V.cast(v20.add(fromArray(S, y, t + 2 * PITCH))).intoArray(y, t + 2 * PITCH);
        V.cast(v21.add(fromArray(S, y, t + 2 * PITCH + L))).intoArray(y, t + 2 * PITCH + L);
        V.cast(v30.add(fromArray(S, y, t + 3 * PITCH))).intoArray(y, t + 3 * PITCH);
        V.cast(v31.add(fromArray(S, y, t + 3 * PITCH + L))).intoArray(y, t + 3 * PITCH + L);
      } else {
        v00.intoArray(y, t);
        v01.intoArray(y, t + L);
        v10.intoArray(y, t + PITCH);
        v11.intoArray(y, t + PITCH + L);
        v20.intoArray(y, t + 2 * PITCH);
        v21.intoArray(y, t + 2 * PITCH + L);
        v30.intoArray(y, t + 3 * PITCH);
        v31.intoArray(y, t + 3 * PITCH + L);
      }
    }
  }
}
