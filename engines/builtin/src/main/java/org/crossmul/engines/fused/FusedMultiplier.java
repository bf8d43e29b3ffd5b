package org.crossmul.engines.fused;

import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.parallel.WorkerPool;

/**
 * An engine that computes one product of a bilinear algorithm without temporaries: it forms the
 * sums while it packs the operands, and updates C from its micro-kernel (Huang, Smith, Henry and
 * van de Geijn, <i>Strassen's Algorithm Reloaded</i>).
 */
@AlsoFloat32
public interface FusedMultiplier {
  /**
   * With P = (Σ weightᵢ·Aᵢ)(Σ weightⱼ·Bⱼ), sets C<sub>t</sub> ← weight<sub>t</sub>·P +
   * beta<sub>t</sub>·C<sub>t</sub> for every block t of {@code c}. A block whose beta is 0 is not
   * read, so the first product added to a block can apply the caller's beta, and later ones 1.
   *
   * <p>The caller promises that the shapes match and are not empty, that each argument has a block,
   * and that no block of {@code c} shares a cell with any other block. The arguments are left as
   * they were. Each sum is formed from left to right.
   */
  void multiply(WeightedBlocks a, WeightedBlocks b, WeightedBlocks c);

  /**
   * Returns the most times that one call of depth {@code k} adds to a cell of a target. What it
   * adds has been summed from zero.
   */
  int updates(int k);

  /** Returns this engine's threads, so that the caller's own loops need no second pool. */
  WorkerPool workers();

  /** Returns the fastest way to do the additions that are not fused. */
  RowAdder adder();
}
