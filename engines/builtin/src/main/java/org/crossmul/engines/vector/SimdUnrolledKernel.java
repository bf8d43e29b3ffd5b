package org.crossmul.engines.vector;

import static java.lang.invoke.VarHandle.acquireFence;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * {@link SimdTileKernel} for packed tiles of 6 rows by 2 vectors, with four steps to a turn of the
 * loop. A step has only 12 FMAs, so the loop's own instructions count when a core's other hardware
 * thread takes half of the issue slots; and C2 does not unroll a body of this size.
 *
 * <p>Here the fences are memory barriers, which on x86 take no instruction. C2 heeds them only
 * where the pitches are constants; elsewhere it still spills the sums.
 */
@AlsoFloat32
final class SimdUnrolledKernel extends TileKernel {
  private static final Shape SHAPE = Templates.argument(MethodHandles.lookup(), Shape.class);
  private static final VectorSpecies<Double> S =
      VectorSpecies.of(double.class, VectorShape.forBitSize(SHAPE.bits()));
  private static final Class<? extends DoubleVector> V = DoubleVector.zero(S).getClass();
  private static final int L = S.length();
  private static final int A_PITCH = Kernels.A_PITCH;
  private static final int B_PITCH = 2 * L;

  SimdUnrolledKernel() {
    super(SHAPE);
  }

  /** Runs on into the zeros that pad the panels' depth. */
  @Override
  void multiply(Cursor left, Cursor right, int depth, Target targets, int cell) {
    double[] a = left.data;
    double[] b = right.data;
    DoubleVector zero = DoubleVector.zero(S);
    DoubleVector c00 = zero, c10 = zero, c20 = zero, c30 = zero, c40 = zero, c50 = zero;
    DoubleVector c01 = zero, c11 = zero, c21 = zero, c31 = zero, c41 = zero, c51 = zero;

    int origin = right.at - left.at * B_PITCH;
    for (int p = left.at, end = p + depth; p < end; p += 4) {
      int q = origin + p * B_PITCH;
      DoubleVector b0 = fromArray(S, b, q);
      DoubleVector b1 = fromArray(S, b, q + L);
      DoubleVector x = V.cast(broadcast(S, a[p]));
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      acquireFence();
      x = V.cast(broadcast(S, a[p + A_PITCH]));
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 2 * A_PITCH]));
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 3 * A_PITCH]));
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 4 * A_PITCH]));
      c40 = x.fma(b0, c40);
      c41 = x.fma(b1, c41);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 5 * A_PITCH]));
      c50 = x.fma(b0, c50);
      c51 = x.fma(b1, c51);
      acquireFence();

      b0 = fromArray(S, b, q + 2 * L);
      b1 = fromArray(S, b, q + 3 * L);
      x = V.cast(broadcast(S, a[p + 1]));
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 1 + A_PITCH]));
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 1 + 2 * A_PITCH]));
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 1 + 3 * A_PITCH]));
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 1 + 4 * A_PITCH]));
      c40 = x.fma(b0, c40);
      c41 = x.fma(b1, c41);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 1 + 5 * A_PITCH]));
      c50 = x.fma(b0, c50);
      c51 = x.fma(b1, c51);
      acquireFence();

      b0 = fromArray(S, b, q + 4 * L);
      b1 = fromArray(S, b, q + 5 * L);
      x = V.cast(broadcast(S, a[p + 2]));
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 2 + A_PITCH]));
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 2 + 2 * A_PITCH]));
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 2 + 3 * A_PITCH]));
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 2 + 4 * A_PITCH]));
      c40 = x.fma(b0, c40);
      c41 = x.fma(b1, c41);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 2 + 5 * A_PITCH]));
      c50 = x.fma(b0, c50);
      c51 = x.fma(b1, c51);
      acquireFence();

      b0 = fromArray(S, b, q + 6 * L);
      b1 = fromArray(S, b, q + 7 * L);
      x = V.cast(broadcast(S, a[p + 3]));
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 3 + A_PITCH]));
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 3 + 2 * A_PITCH]));
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 3 + 3 * A_PITCH]));
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 3 + 4 * A_PITCH]));
      c40 = x.fma(b0, c40);
      c41 = x.fma(b1, c41);
      acquireFence();
      x = V.cast(broadcast(S, a[p + 3 + 5 * A_PITCH]));
      c50 = x.fma(b0, c50);
      c51 = x.fma(b1, c51);
      acquireFence();
    }

    for (Target target = targets; target != null; target = target.next) {
      DoubleVector w = V.cast(broadcast(S, target.weight));
      DoubleVector beta = V.cast(broadcast(S, target.beta));
      double[] c = target.data;
      double[] old = target.old;
      int pitch = target.pitch;
      int oldPitch = pitch & target.oldMask;
      int i = target.offset + cell;
      int o = i & target.oldMask;
      V.cast(w.fma(c00, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      V.cast(w.fma(c01, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      i += pitch;
      o += oldPitch;
      V.cast(w.fma(c10, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      V.cast(w.fma(c11, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      i += pitch;
      o += oldPitch;
      V.cast(w.fma(c20, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      V.cast(w.fma(c21, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      i += pitch;
      o += oldPitch;
      V.cast(w.fma(c30, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      V.cast(w.fma(c31, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      i += pitch;
      o += oldPitch;
      V.cast(w.fma(c40, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      V.cast(w.fma(c41, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      i += pitch;
      o += oldPitch;
      V.cast(w.fma(c50, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      V.cast(w.fma(c51, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
    }
  }
}
