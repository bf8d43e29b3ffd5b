package org.crossmul.engines.vector;

import org.crossmul.engines.generation.AlsoFloat32;
import org.jspecify.annotations.Nullable;

/** The scratch memory of one thread, for each path that a product may take. */
@AlsoFloat32
final class ThreadScratch {
  final MatrixVector matrixVector;
  final ShortRows shortRows;
  final Packer packer;
  final Panel block = new Panel();
  final Panel ownStrip = new Panel();
  final Cursor strip = new Cursor();
  final Cursor sliver = new Cursor();
  final Target targets = new Target();

  // A tile that C cannot take whole is computed here first, so the kernel has no special cases.
  private final double[] edgeTile = new double[Kernels.ROWS * Kernels.WIDEST_TILE];
  final Target edgeTarget = Target.overwriting(edgeTile, Kernels.WIDEST_TILE);
  private final Cursor edgeRow = new Cursor().over(edgeTile, 0, Kernels.WIDEST_TILE);
  private final Cursor targetRow = new Cursor();
  private final Kernels kernels;
  private @Nullable PlainTile plainTile;

  ThreadScratch(Kernels kernels) {
    this.kernels = kernels;
    matrixVector = new MatrixVector(kernels);
    shortRows = new ShortRows(kernels);
    packer = new Packer(kernels);
    ownStrip.shapeAsStrips(Kernels.ROWS);
  }

  PlainTile plainTile() {
    if (plainTile == null) {
      plainTile = new PlainTile();
    }
    return plainTile;
  }

  /** Adds rows×cols cells of the edge tile, from column {@code first} on, to every target. */
  void addEdgeTile(int rows, int first, int cols, int cell, int colStride) {
    for (Target target = targets; target != null; target = target.next) {
      targetRow.data = target.data;
      for (int i = 0; i < rows; i++) {
        edgeRow.at = i * edgeRow.pitch + first;
        targetRow.at = target.offset + cell + i * target.pitch;
        if (colStride == 1 && cols >= kernels.lanes) {
          kernels.ops.update(target.weight, edgeRow, cols, target.beta, targetRow);
        } else {
          for (int j = 0; j < cols; j++) {
            double sum = edgeTile[edgeRow.at + j];
            ScalarProduct.update(
                target.data, targetRow.at + j * colStride, target.weight, sum, target.beta);
          }
        }
      }
    }
  }

  /** Drops the references to the caller's arrays. */
  void forgetOperands() {
    targets.clear();
    strip.clear();
    sliver.clear();
    targetRow.clear();
  }
}
