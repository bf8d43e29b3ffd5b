package org.crossmul.engines.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * The micro-kernel, as a {@linkplain Templates template} for every tile up to 6 rows by 4 vectors.
 * Its shape is constant in each copy, so the compiler drops the lines that a shape does not need.
 *
 * <p>Three rules keep the sums in registers. They are named locals. Nothing is called but the
 * Vector API, whose own inlining leaves no budget for a helper or even a getter. And a fence, an
 * exit that is never taken, follows every second row: without it C2 broadcasts all six entries of A
 * before it uses any, runs out of registers, and halves the speed.
 *
 * <p>The receiver of every call is cast to {@code V}, the exact class of this width's vectors, at
 * no cost. Otherwise C2 guesses the class from a profile that all widths share, and once the JVM
 * has used a second width it puts every vector on the heap.
 */
@AlsoFloat32
final class SimdTileKernel extends TileKernel {
  private static final Shape SHAPE = Templates.argument(MethodHandles.lookup(), Shape.class);
  private static final int ROWS = SHAPE.rows();
  private static final int VECTORS = SHAPE.vectors();
  private static final boolean PACKED = SHAPE.packed();
  private static final boolean OVERLAPS = SHAPE.overlaps();
  private static final int A_PITCH = Kernels.A_PITCH;
  private static final int B_PITCH = Kernels.columnsPerTile(SHAPE.bits());
  private static final VectorSpecies<Double> S =
      VectorSpecies.of(double.class, VectorShape.forBitSize(SHAPE.bits()));
  private static final Class<? extends DoubleVector> V = DoubleVector.zero(S).getClass();
  private static final int L = S.length();
  private static final int L2 = 2 * L;

  /** Fills the sums that a narrow tile lacks. Unlike a fresh zero, it takes no register. */
  private static final DoubleVector UNUSED = DoubleVector.zero(S);

  SimdTileKernel() {
    super(SHAPE);
  }

  @Override
  void multiply(Cursor left, Cursor right, int depth, Target targets, int cell) {
    double[] a = left.data;
    double[] b = right.data;
    int row1 = PACKED ? A_PITCH : Math.min(1, left.rows - 1) * left.pitch;
    int row2 = PACKED ? 2 * A_PITCH : Math.min(2, left.rows - 1) * left.pitch;
    int row3 = PACKED ? 3 * A_PITCH : Math.min(3, left.rows - 1) * left.pitch;
    int row4 = PACKED ? 4 * A_PITCH : Math.min(4, left.rows - 1) * left.pitch;
    int row5 = PACKED ? 5 * A_PITCH : Math.min(5, left.rows - 1) * left.pitch;
    // Vector 0 is the rightmost. It ends at the tile's last column, and may overlap its neighbour.
    int last = OVERLAPS ? right.cols - L : (VECTORS - 1) * L;

    DoubleVector z0 = DoubleVector.zero(S);
    DoubleVector z1 = VECTORS > 1 ? z0 : UNUSED;
    DoubleVector z2 = VECTORS > 2 ? z0 : UNUSED;
    DoubleVector z3 = VECTORS > 3 ? z0 : UNUSED;
    DoubleVector c00 = z0, c01 = z1, c02 = z2, c03 = z3;
    DoubleVector c10 = z0, c11 = z1, c12 = z2, c13 = z3;
    DoubleVector c20 = z0, c21 = z1, c22 = z2, c23 = z3;
    DoubleVector c30 = z0, c31 = z1, c32 = z2, c33 = z3;
    DoubleVector c40 = z0, c41 = z1, c42 = z2, c43 = z3;
    DoubleVector c50 = z0, c51 = z1, c52 = z2, c53 = z3;

    // With q a constant multiple of p, the compiler lifts the bounds checks on B out of the loop.
    int origin = right.at - left.at * B_PITCH;
    int step = right.pitch;
    for (int p = left.at, end = p + depth, moving = right.at; p < end; p++, moving += step) {
      int q = PACKED ? origin + p * B_PITCH : moving;
      DoubleVector b0 = fromArray(S, b, q + last);
      DoubleVector b1 = VECTORS > 1 ? fromArray(S, b, q) : b0;
      DoubleVector b2 = VECTORS > 2 ? fromArray(S, b, q + L) : b0;
      DoubleVector b3 = VECTORS > 3 ? fromArray(S, b, q + L2) : b0;
      DoubleVector a0 = V.cast(broadcast(S, a[p]));
      c00 = a0.fma(b0, c00);
      if (VECTORS > 1) c01 = a0.fma(b1, c01);
      if (VECTORS > 2) c02 = a0.fma(b2, c02);
      if (VECTORS > 3) c03 = a0.fma(b3, c03);
      DoubleVector a1 = V.cast(broadcast(S, a[p + row1]));
      c10 = a1.fma(b0, c10);
      if (VECTORS > 1) c11 = a1.fma(b1, c11);
      if (VECTORS > 2) c12 = a1.fma(b2, c12);
      if (VECTORS > 3) c13 = a1.fma(b3, c13);
      if (p == -2) break; // fence
      DoubleVector a2 = V.cast(broadcast(S, a[p + row2]));
      c20 = a2.fma(b0, c20);
      if (VECTORS > 1) c21 = a2.fma(b1, c21);
      if (VECTORS > 2) c22 = a2.fma(b2, c22);
      if (VECTORS > 3) c23 = a2.fma(b3, c23);
      DoubleVector a3 = V.cast(broadcast(S, a[p + row3]));
      c30 = a3.fma(b0, c30);
      if (VECTORS > 1) c31 = a3.fma(b1, c31);
      if (VECTORS > 2) c32 = a3.fma(b2, c32);
      if (VECTORS > 3) c33 = a3.fma(b3, c33);
      if (ROWS == 4) continue;
      if (p == -4) break; // fence
      DoubleVector a4 = V.cast(broadcast(S, a[p + row4]));
      c40 = a4.fma(b0, c40);
      if (VECTORS > 1) c41 = a4.fma(b1, c41);
      if (VECTORS > 2) c42 = a4.fma(b2, c42);
      if (VECTORS > 3) c43 = a4.fma(b3, c43);
      DoubleVector a5 = V.cast(broadcast(S, a[p + row5]));
      c50 = a5.fma(b0, c50);
      if (VECTORS > 1) c51 = a5.fma(b1, c51);
      if (VECTORS > 2) c52 = a5.fma(b2, c52);
      if (VECTORS > 3) c53 = a5.fma(b3, c53);
    }

    // C ← weight·sums + beta·old, where old is C itself, or a row of zeros if beta is 0.
    for (Target target = targets; target != null; target = target.next) {
      DoubleVector w = V.cast(broadcast(S, target.weight));
      DoubleVector beta = V.cast(broadcast(S, target.beta));
      double[] c = target.data;
      double[] old = target.old;
      int i = target.offset + cell;
      int o = i & target.oldMask;
      int pitch = target.pitch;
      int oldPitch = pitch & target.oldMask;
      // Vector 0 is read first and written last, so that no cell is updated twice.
      DoubleVector held = V.cast(w.fma(c00, beta.mul(fromArray(S, old, o + last))));
      if (VECTORS > 1) V.cast(w.fma(c01, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      if (VECTORS > 2) V.cast(w.fma(c02, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      if (VECTORS > 3) V.cast(w.fma(c03, beta.mul(fromArray(S, old, o + L2)))).intoArray(c, i + L2);
      held.intoArray(c, i + last);
      i += pitch;
      o += oldPitch;
      held = V.cast(w.fma(c10, beta.mul(fromArray(S, old, o + last))));
      if (VECTORS > 1) V.cast(w.fma(c11, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      if (VECTORS > 2) V.cast(w.fma(c12, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      if (VECTORS > 3) V.cast(w.fma(c13, beta.mul(fromArray(S, old, o + L2)))).intoArray(c, i + L2);
      held.intoArray(c, i + last);
      i += pitch;
      o += oldPitch;
      held = V.cast(w.fma(c20, beta.mul(fromArray(S, old, o + last))));
      if (VECTORS > 1) V.cast(w.fma(c21, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      if (VECTORS > 2) V.cast(w.fma(c22, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      if (VECTORS > 3) V.cast(w.fma(c23, beta.mul(fromArray(S, old, o + L2)))).intoArray(c, i + L2);
      held.intoArray(c, i + last);
      i += pitch;
      o += oldPitch;
      held = V.cast(w.fma(c30, beta.mul(fromArray(S, old, o + last))));
      if (VECTORS > 1) V.cast(w.fma(c31, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      if (VECTORS > 2) V.cast(w.fma(c32, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      if (VECTORS > 3) V.cast(w.fma(c33, beta.mul(fromArray(S, old, o + L2)))).intoArray(c, i + L2);
      held.intoArray(c, i + last);
      if (ROWS == 4) continue;
      i += pitch;
      o += oldPitch;
      held = V.cast(w.fma(c40, beta.mul(fromArray(S, old, o + last))));
      if (VECTORS > 1) V.cast(w.fma(c41, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      if (VECTORS > 2) V.cast(w.fma(c42, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      if (VECTORS > 3) V.cast(w.fma(c43, beta.mul(fromArray(S, old, o + L2)))).intoArray(c, i + L2);
      held.intoArray(c, i + last);
      i += pitch;
      o += oldPitch;
      held = V.cast(w.fma(c50, beta.mul(fromArray(S, old, o + last))));
      if (VECTORS > 1) V.cast(w.fma(c51, beta.mul(fromArray(S, old, o)))).intoArray(c, i);
      if (VECTORS > 2) V.cast(w.fma(c52, beta.mul(fromArray(S, old, o + L)))).intoArray(c, i + L);
      if (VECTORS > 3) V.cast(w.fma(c53, beta.mul(fromArray(S, old, o + L2)))).intoArray(c, i + L2);
      held.intoArray(c, i + last);
    }
  }
}
