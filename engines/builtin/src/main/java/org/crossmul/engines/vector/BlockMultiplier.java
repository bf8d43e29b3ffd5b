package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;

/**
 * One thread's share of a {@link PanelStep}: the two loops around the micro-kernel. A strip of A
 * stays in L1 while the slivers of B's block stream past it from L2, so C is walked along its rows.
 */
final class BlockMultiplier {
  private final Kernels kernels;
  private final Packer packer;
  private final Panel block = new Panel();
  private final Cursor strip = new Cursor();
  private final Cursor sliver = new Cursor();
  private final Target targets = new Target();

  // A tile that C cannot take whole goes through here, so the kernel has no special cases.
  private final double[] scratch = new double[Kernels.ROWS * Kernels.WIDEST_TILE];
  private final Target toScratch = Target.overwriting(scratch, Kernels.WIDEST_TILE);
  private final Cursor scratchRow = new Cursor().over(scratch, 0, Kernels.WIDEST_TILE);
  private final Cursor targetRow = new Cursor();

  private int left;
  private int right;

  BlockMultiplier(Kernels kernels) {
    this.kernels = kernels;
    this.packer = new Packer(kernels);
  }

  /** Packs rows {@code from} to {@code to} of the step's panel. */
  void packRows(PanelStep step, int from, int to) {
    packer.pack(step.a, step.top + from, step.first, to - from, step.depth, step.panel, from);
    step.panel.padStrips(from, to, step.depth);
  }

  /** Turns to the step's block of B from column {@code left} up to {@code right}. */
  void start(PanelStep step, int left, int right) {
    this.left = left;
    this.right = right;
    if (step.packsB) {
      block.shapeAsSlivers(step.depth, right - left, kernels.cols);
      packer.pack(step.b, step.first, left, step.depth, right - left, block, 0);
      block.padSlivers(step.depth, right - left);
      sliver.over(block.data, 0, block.pitch);
    } else {
      sliver.over(step.b.data(), 0, step.b.rowStride());
    }
    if (step.packsA) {
      strip.over(step.panel.data, 0, step.panel.pitch);
    } else {
      strip.over(step.a.data(), 0, step.a.rowStride());
    }
    targets.aimAt(step.c, step.first == 0);
  }

  /** Multiplies rows {@code from} up to {@code to} of the step's panel by the block. */
  void multiply(PanelStep step, int from, int to) {
    Kernels.Family family = step.packsA && step.packsB ? kernels.packed : kernels.inPlace;
    for (int i = from; i < to; i += strip.rows) {
      strip.rows = family.stripHeight(to - i);
      strip.at = step.packsA ? step.panel.index(i, 0) : step.a.index(0, step.top + i, step.first);
      multiplyStrip(step, family, step.top + i);
    }
  }

  /** Lets go of the caller's arrays. */
  void finish() {
    targets.clear();
    strip.clear();
    sliver.clear();
    targetRow.clear();
  }

  private void multiplyStrip(PanelStep step, Kernels.Family family, int row) {
    WeightedBlocks c = step.c;
    int rowStart = row * c.rowStride();
    for (int j = left, cols; j < right; j += cols) {
      TileKernel kernel = family.covering(strip.rows, right - j);
      cols = Math.min(kernel.cols, right - j);
      // Read in place, a ragged last sliver starts early instead of running past the end of B.
      int early = step.packsB ? 0 : kernel.cols - cols;
      sliver.at = step.packsB ? block.index(0, j - left) : step.b.index(0, step.first, j - early);
      if (strip.rows == kernel.rows && cols == kernel.cols && c.colStride() == 1) {
        kernel.multiply(strip, sliver, step.depth, targets, rowStart + j);
      } else {
        kernel.multiply(strip, sliver, step.depth, toScratch, 0);
        addScratch(early, cols, rowStart + j * c.colStride(), c.colStride());
      }
    }
  }

  /** Adds {@code cols} columns of the scratch tile, from {@code first} on, to every target. */
  private void addScratch(int first, int cols, int cell, int colStride) {
    for (Target target = targets; target != null; target = target.next) {
      targetRow.data = target.data;
      for (int i = 0; i < strip.rows; i++) {
        scratchRow.at = i * scratchRow.pitch + first;
        targetRow.at = target.offset + cell + i * target.pitch;
        if (colStride == 1 && cols >= kernels.lanes) {
          kernels.lines.update(target.weight, scratchRow, cols, target.beta, targetRow);
        } else {
          for (int j = 0; j < cols; j++) {
            double sum = scratch[scratchRow.at + j];
            ScalarProduct.update(
                target.data, targetRow.at + j * colStride, target.weight, sum, target.beta);
          }
        }
      }
    }
  }
}
