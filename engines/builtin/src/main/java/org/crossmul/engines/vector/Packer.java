package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * Copies part of a sum of blocks into a {@link Panel}. The terms are added a few rows at a time,
 * while those are in L1. One thread uses an instance at a time.
 */
@AlsoFloat32
final class Packer {

  private final Kernels kernels;
  private final Cursor from = new Cursor();

  Packer(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Packs rows×cols cells of the sum, from (top, left), into the panel from row {@code row} on. */
  void pack(WeightedBlocks sum, int top, int left, int rows, int cols, Panel to, int row) {
    int origin = top * sum.rowStride() + left * sum.colStride();
    if (sum.isPlain() && to.holdsStrips()) {
      for (int i = 0; i < rows; i++) {
        System.arraycopy(
            sum.data(), sum.index(0, top + i, left), to.data, to.index(row + i, 0), cols);
      }
    } else if (sum.colStride() == 1) {
      for (int i = 0; i < rows; i += VectorOps.GROUP) {
        int count = Math.min(VectorOps.GROUP, rows - i);
        copyRows(sum, origin + i * sum.rowStride(), count, cols, to, row + i);
      }
    } else {
      copyColumns(sum, origin, rows, cols, to, row);
    }
    from.clear();
  }

  /** If the array is long enough, copies whole vectors. No result uses the extra cells. */
  private void copyRows(WeightedBlocks sum, int origin, int rows, int cols, Panel to, int row) {
    from.rows = rows;
    int lastRow = origin + (rows - 1) * sum.rowStride();
    RowCopier copier = to.holdsStrips() ? kernels.stripCopier : kernels.sliverCopier;
    int unit = RowCopier.VECTORS * kernels.lanes;
    int length = (cols + unit - 1) & -unit;
    for (int t = 0; t < sum.count(); t++) {
      if (sum.data().length - (sum.offset(t) + lastRow) < length) {
        length = cols & -unit;
      }
    }
    for (int t = 0; t < sum.count(); t++) {
      from.over(sum.data(), sum.offset(t) + origin, sum.rowStride());
      copier.copy(sum.weight(t), from, length, to, to.index(row, 0), t > 0);
    }
    copyCells(sum, origin, rows, length, cols, to, row);
  }

  private void copyColumns(WeightedBlocks sum, int origin, int rows, int cols, Panel to, int row) {
    int length = sum.rowStride() == 1 ? cols & -kernels.transposerLanes : 0;
    for (int j = 0; j < length; j += kernels.transposerLanes) {
      for (int t = 0; t < sum.count(); t++) {
        from.over(sum.data(), sum.offset(t) + origin + j * sum.colStride(), sum.colStride());
        kernels.transposer.transpose(sum.weight(t), from, rows, to, to.index(row, j), t > 0);
      }
    }
    copyCells(sum, origin, rows, length, cols, to, row);
  }

  /** Copies the columns from {@code first} on, which vectors could not take. */
  private static void copyCells(
      WeightedBlocks sum, int origin, int rows, int first, int cols, Panel to, int row) {
    for (int j = first; j < cols; j++) {
      for (int i = 0, at = to.index(row, j); i < rows; i++, at += to.pitch) {
        to.data[at] = sum.cell(origin + i * sum.rowStride() + j * sum.colStride());
      }
    }
  }
}
