package org.crossmul.engines.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** {@link Lines} as a {@linkplain Templates template}, whose argument is the width in bits. */
final class SimdLines implements Lines {
  private static final VectorSpecies<Double> S =
      VectorSpecies.of(
          double.class,
          VectorShape.forBitSize(Templates.argument(MethodHandles.lookup(), Integer.class)));
  private static final int L = S.length();

  private static final VectorMask<Double> ODD_LANES = VectorMask.fromLong(S, 0b10101010);
  private static final VectorMask<Double> ODD_PAIRS = VectorMask.fromLong(S, 0b11001100);
  private static final VectorMask<Double> UPPER_FOUR = VectorMask.fromLong(S, 0b11110000);

  @Override
  public void copy(double weight, Cursor from, int length, Panel to, int at, boolean add) {
    double[] x = from.data;
    double[] y = to.data;
    int row1 = Math.min(1, from.rows - 1) * from.pitch;
    int row2 = Math.min(2, from.rows - 1) * from.pitch;
    int row3 = Math.min(3, from.rows - 1) * from.pitch;
    int yPitch = to.pitch;
    DoubleVector w = broadcast(S, weight);
    for (int j = 0; j < length; j += L) {
      int s = from.at + j;
      int t = at + j + (j >> to.shift) * to.jump;
      DoubleVector v0 = fromArray(S, x, s).mul(w);
      DoubleVector v1 = fromArray(S, x, s + row1).mul(w);
      DoubleVector v2 = fromArray(S, x, s + row2).mul(w);
      DoubleVector v3 = fromArray(S, x, s + row3).mul(w);
      if (add) {
        v0.add(fromArray(S, y, t)).intoArray(y, t);
        v1.add(fromArray(S, y, t + yPitch)).intoArray(y, t + yPitch);
        v2.add(fromArray(S, y, t + 2 * yPitch)).intoArray(y, t + 2 * yPitch);
        v3.add(fromArray(S, y, t + 3 * yPitch)).intoArray(y, t + 3 * yPitch);
      } else {
        v0.intoArray(y, t);
        v1.intoArray(y, t + yPitch);
        v2.intoArray(y, t + 2 * yPitch);
        v3.intoArray(y, t + 3 * yPitch);
      }
    }
  }

  /** Broadcasts and blends, which every JDK compiles well, stand in for a gather. */
  @Override
  public void transpose(double weight, Cursor from, int length, Panel to, int at, boolean add) {
    double[] x = from.data;
    double[] y = to.data;
    int pitch = from.pitch;
    int step = to.pitch;
    int t = at;
    DoubleVector w = broadcast(S, weight);
    for (int s = from.at, end = s + length; s < end; s++, t += step) {
      DoubleVector v = broadcast(S, x[s]).blend(x[s + pitch], ODD_LANES);
      if (L > 2) {
        v = v.blend(broadcast(S, x[s + 2 * pitch]).blend(x[s + 3 * pitch], ODD_LANES), ODD_PAIRS);
      }
      if (L > 4) {
        DoubleVector third = broadcast(S, x[s + 4 * pitch]).blend(x[s + 5 * pitch], ODD_LANES);
        DoubleVector fourth = broadcast(S, x[s + 6 * pitch]).blend(x[s + 7 * pitch], ODD_LANES);
        v = v.blend(third.blend(fourth, ODD_PAIRS), UPPER_FOUR);
      }
      if (add) {
        w.fma(v, fromArray(S, y, t)).intoArray(y, t);
      } else {
        v.mul(w).intoArray(y, t);
      }
    }
  }

  @Override
  public void update(double weight, Cursor from, int length, double beta, Cursor to) {
    double[] x = from.data;
    double[] y = to.data;
    DoubleVector w = broadcast(S, weight);
    int j = 0;
    for (; j <= length - L; j += L) {
      DoubleVector v = fromArray(S, x, from.at + j);
      if (beta == 0) {
        v.mul(w).intoArray(y, to.at + j);
      } else {
        v.fma(w, fromArray(S, y, to.at + j).mul(beta)).intoArray(y, to.at + j);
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
      DoubleVector v = fromArray(S, x, p);
      s0 = fromArray(S, a, first + p).fma(v, s0);
      s1 = fromArray(S, a, second + p).fma(v, s1);
      s2 = fromArray(S, a, third + p).fma(v, s2);
      s3 = fromArray(S, a, fourth + p).fma(v, s3);
    }
    y[at] += zero.add(s0).reduceLanes(ADD);
    y[at + 1] += zero.add(s1).reduceLanes(ADD);
    y[at + 2] += zero.add(s2).reduceLanes(ADD);
    y[at + 3] += zero.add(s3).reduceLanes(ADD);
  }

  @Override
  public void addLines(Cursor lines, double[] x, int at, double[] y, int length) {
    double[] a = lines.data;
    int first = lines.at;
    int pitch = lines.pitch;
    DoubleVector x0 = broadcast(S, x[at]);
    DoubleVector x1 = broadcast(S, x[at + 1]);
    DoubleVector x2 = broadcast(S, x[at + 2]);
    DoubleVector x3 = broadcast(S, x[at + 3]);
    for (int i = 0; i < length; i += L) {
      DoubleVector sum = fromArray(S, a, first + i).fma(x0, fromArray(S, y, i));
      sum = fromArray(S, a, first + pitch + i).fma(x1, sum);
      sum = fromArray(S, a, first + 2 * pitch + i).fma(x2, sum);
      fromArray(S, a, first + 3 * pitch + i).fma(x3, sum).intoArray(y, i);
    }
  }

  @Override
  public void shortRows(Cursor lines, int depth, double[] b, Cursor to) {
    double[] a = lines.data;
    double[] c = to.data;
    int aPitch = lines.pitch;
    int cPitch = to.pitch;
    DoubleVector b0 = fromArray(S, b, 0);
    DoubleVector b1 = fromArray(S, b, L);
    DoubleVector b2 = fromArray(S, b, 2 * L);
    DoubleVector b3 = fromArray(S, b, 3 * L);
    for (int s = lines.at, t = 0, end = lines.rows * cPitch; t < end; s += aPitch, t += cPitch) {
      DoubleVector sum = broadcast(S, a[s]).mul(b0);
      if (depth > 1) sum = broadcast(S, a[s + 1]).fma(b1, sum);
      if (depth > 2) sum = broadcast(S, a[s + 2]).fma(b2, sum);
      if (depth > 3) sum = broadcast(S, a[s + 3]).fma(b3, sum);
      sum.intoArray(c, t);
    }
  }
}
