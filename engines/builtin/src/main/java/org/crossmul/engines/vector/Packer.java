package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;

/**
 * Copies part of a sum of blocks into a {@link Panel}. The terms are added a few lines at a time,
 * while those are in L1. One thread uses an instance at a time.
 */
final class Packer {
  private final Lines lines;
  private final int lanes;
  private final Cursor from = new Cursor();

  Packer(Kernels kernels) {
    lines = kernels.lines;
    lanes = kernels.lanes;
  }

  /** Packs rows×cols cells of the sum, from (top, left), into the panel from row {@code row} on. */
  void pack(WeightedBlocks sum, int top, int left, int rows, int cols, Panel to, int row) {
    int origin = top * sum.rowStride() + left * sum.colStride();
    int vectorCols = cols & -lanes;
    int vectorRows = 0;
    if (sum.colStride() == 1) {
      vectorRows = rows & -Lines.GROUP;
      copyRows(sum, origin, vectorRows, vectorCols, to, row);
    } else if (sum.rowStride() == 1) {
      vectorRows = rows;
      transposeColumns(sum, origin, rows, vectorCols, to, row);
    }
    from.clear();
    for (int i = vectorCols < cols ? 0 : vectorRows; i < rows; i++) {
      for (int j = i < vectorRows ? vectorCols : 0; j < cols; j++) {
        to.data[to.index(row + i, j)] = cell(sum, origin + i * sum.rowStride() + j * sum.colStride());
      }
    }
  }

  private void copyRows(WeightedBlocks sum, int origin, int rows, int cols, Panel to, int row) {
    from.over(sum.data(), 0, sum.rowStride());
    for (int i = 0; i < rows; i += Lines.GROUP) {
      for (int t = 0; t < sum.count(); t++) {
        from.at = sum.offset(t) + origin + i * from.pitch;
        lines.copy(sum.weight(t), from, cols, to, to.index(row + i, 0), t > 0);
      }
    }
  }

  private void transposeColumns(WeightedBlocks sum, int origin, int rows, int cols, Panel to, int row) {
    from.over(sum.data(), 0, sum.colStride());
    for (int j = 0; j < cols; j += lanes) {
      for (int t = 0; t < sum.count(); t++) {
        from.at = sum.offset(t) + origin + j * from.pitch;
        lines.transpose(sum.weight(t), from, rows, to, to.index(row, j), t > 0);
      }
    }
  }

  private static double cell(WeightedBlocks sum, int distance) {
    double value = sum.weight(0) * sum.data()[sum.offset(0) + distance];
    for (int t = 1; t < sum.count(); t++) {
      value += sum.weight(t) * sum.data()[sum.offset(t) + distance];
    }
    return value;
  }
}
