package org.crossmul.engines.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.engines.generation.AlsoFloat32;

/** {@link VectorOps} as a {@linkplain Templates template}, whose argument is the width in bits. */
@AlsoFloat32
final class SimdVectorOps implements VectorOps {
  private static final VectorSpecies<Double> S =
      VectorSpecies.of(
          double.class,
          VectorShape.forBitSize(Templates.argument(MethodHandles.lookup(), Integer.class)));
  private static final Class<? extends DoubleVector> V = DoubleVector.zero(S).getClass();
  private static final int L = S.length();

  private static final VectorMask<Double> ODD_LANES = VectorMask.fromLong(S, 0b10101010);
  private static final VectorMask<Double> ODD_PAIRS = VectorMask.fromLong(S, 0b11001100);
  private static final VectorMask<Double> UPPER_FOUR = VectorMask.fromLong(S, 0b11110000);

  /** Broadcasts and blends stand in for a gather. On x86, C2 has no masks of two lanes. */
  @Override
  public void transpose(double weight, Cursor from, int length, Panel to, int at, boolean add) {
    double[] x = from.data;
    double[] y = to.data;
    int pitch = from.pitch;
    int step = to.pitch;
    int t = at;
    DoubleVector w = V.cast(broadcast(S, weight));
    for (int s = from.at, end = s + length; s < end; s++, t += step) {
      DoubleVector first = V.cast(broadcast(S, x[s]));
      DoubleVector v =
          L == 2 ? first.withLane(1, x[s + pitch]) : first.blend(x[s + pitch], ODD_LANES);
      if (L > 2) {
        DoubleVector second = V.cast(broadcast(S, x[s + 2 * pitch]));
        v = V.cast(v).blend(second.blend(x[s + 3 * pitch], ODD_LANES), ODD_PAIRS);
      }
      if (L > 4) {
        DoubleVector third = V.cast(broadcast(S, x[s + 4 * pitch]));
        DoubleVector fourth = V.cast(broadcast(S, x[s + 6 * pitch]));
        third = V.cast(third.blend(x[s + 5 * pitch], ODD_LANES));
        fourth = fourth.blend(x[s + 7 * pitch], ODD_LANES);
        v = V.cast(v).blend(third.blend(fourth, ODD_PAIRS), UPPER_FOUR);
      }
      if (add) {
        V.cast(V.cast(w.mul(v)).add(fromArray(S, y, t))).intoArray(y, t);
      } else {
        V.cast(w.mul(v)).intoArray(y, t);
      }
    }
  }

  @Override
  public void update(double weight, Cursor from, int length, double beta, Cursor to) {
    double[] x = from.data;
    double[] y = to.data;
    DoubleVector w = V.cast(broadcast(S, weight));
    DoubleVector kept = V.cast(broadcast(S, beta));
    int j = 0;
    for (; j <= length - L; j += L) {
      DoubleVector v = fromArray(S, x, from.at + j);
      if (beta == 0) {
        V.cast(w.fma(v, DoubleVector.zero(S))).intoArray(y, to.at + j);
      } else {
        V.cast(w.fma(v, kept.mul(fromArray(S, y, to.at + j)))).intoArray(y, to.at + j);
      }
    }
    for (; j < length; j++) {
      ScalarProduct.update(y, to.at + j, weight, x[from.at + j], beta);
    }
  }

  @Override
  public void dots(Cursor lines, double[] x, int length, double[] y, int at) {
    double[] a = lines.data;
    int first = lines.at;
    int second = first + Math.min(1, lines.rows - 1) * lines.pitch;
    int third = first + Math.min(2, lines.rows - 1) * lines.pitch;
    int fourth = first + Math.min(3, lines.rows - 1) * lines.pitch;
    DoubleVector zero = DoubleVector.zero(S);
    DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
    for (int p = 0; p < length; p += L) {
      DoubleVector v = V.cast(fromArray(S, x, p));
      s0 = v.fma(fromArray(S, a, first + p), s0);
      s1 = v.fma(fromArray(S, a, second + p), s1);
      s2 = v.fma(fromArray(S, a, third + p), s2);
      s3 = v.fma(fromArray(S, a, fourth + p), s3);
    }
    y[at] += V.cast(s0).reduceLanes(ADD);
    y[at + 1] += V.cast(s1).reduceLanes(ADD);
    y[at + 2] += V.cast(s2).reduceLanes(ADD);
    y[at + 3] += V.cast(s3).reduceLanes(ADD);
  }

  @Override
  public void addLines(Cursor lines, double[] x, int at, double[] y, int length) {
    double[] a = lines.data;
    int first = lines.at;
    int pitch = lines.pitch;
    DoubleVector x0 = V.cast(broadcast(S, x[at]));
    DoubleVector x1 = V.cast(broadcast(S, x[at + 1]));
    DoubleVector x2 = V.cast(broadcast(S, x[at + 2]));
    DoubleVector x3 = V.cast(broadcast(S, x[at + 3]));
    for (int i = 0; i < length; i += L) {
      DoubleVector sum = x0.fma(fromArray(S, a, first + i), fromArray(S, y, i));
      sum = x1.fma(fromArray(S, a, first + pitch + i), sum);
      sum = x2.fma(fromArray(S, a, first + 2 * pitch + i), sum);
      V.cast(x3.fma(fromArray(S, a, first + 3 * pitch + i), sum)).intoArray(y, i);
    }
  }

  @Override
  public void shortRows(Cursor lines, int depth, double[] b, Cursor to) {
    double[] a = lines.data;
    double[] c = to.data;
    int aPitch = lines.pitch;
    int cPitch = to.pitch;
    DoubleVector b0 = V.cast(fromArray(S, b, 0));
    DoubleVector b1 = V.cast(fromArray(S, b, L));
    DoubleVector b2 = V.cast(fromArray(S, b, 2 * L));
    DoubleVector b3 = V.cast(fromArray(S, b, 3 * L));
    for (int i = 0, rows = lines.rows, s = lines.at, t = 0;
        i < rows;
        i++, s += aPitch, t += cPitch) {
      DoubleVector sum = b0.mul(broadcast(S, a[s]));
      if (depth > 1) sum = b1.fma(broadcast(S, a[s + 1]), sum);
      if (depth > 2) sum = b2.fma(broadcast(S, a[s + 2]), sum);
      if (depth > 3) sum = b3.fma(broadcast(S, a[s + 3]), sum);
      V.cast(sum).intoArray(c, t);
    }
  }
}
