package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;
import org.jspecify.annotations.Nullable;

/**
 * A block that a product is added to, and the head of a chain of them, in the form that the
 * micro-kernel reads without a call or a branch.
 */
@AlsoFloat32
final class Target {
  /** Replaces the old values when beta is 0. As long as the widest tile; never written. */
  private static final double[] ZEROS = new double[Kernels.WIDEST_TILE];

  double[] data = ZEROS;
  int offset;
  int pitch;
  double weight;
  double beta;

  /** The old value of {@code data[i]} is {@code old[i & oldMask]}. */
  double[] old = ZEROS;

  int oldMask;
  @Nullable Target next;

  /** The next link, kept for reuse while the chain ends here and {@link #next} is null. */
  private @Nullable Target nextLink;

  /** Returns a target that overwrites {@code tile} with the plain product. */
  static Target overwriting(double[] tile, int pitch) {
    Target target = new Target();
    target.data = tile;
    target.pitch = pitch;
    target.weight = 1;
    target.beta = Kernels.NEUTRAL;
    return target;
  }

  /** Makes this the chain of all the blocks. Only the first panel of k applies their betas. */
  void setTo(WeightedBlocks blocks, boolean firstPanel) {
    Target link = this;
    for (int t = 0; link != null; t++, link = link.next) {
      link.data = blocks.data();
      link.offset = blocks.offset(t);
      link.pitch = blocks.rowStride();
      link.weight = blocks.weight(t);
      // Adding 0 turns −0 into 0.
      link.beta = firstPanel ? blocks.beta(t) + 0 : 1;
      link.old = link.beta == 0 ? ZEROS : link.data;
      link.oldMask = link.beta == 0 ? 0 : -1;
      link.next = t + 1 < blocks.count() ? link.nextLink() : null;
    }
  }

  private Target nextLink() {
    if (nextLink == null) {
      nextLink = new Target();
    }
    return nextLink;
  }

  /** Drops the references to the blocks' array. */
  void clear() {
    for (Target link = this; link != null; link = link.nextLink) {
      link.data = ZEROS;
      link.old = ZEROS;
    }
  }
}
