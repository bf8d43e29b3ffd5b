package org.crossmul.engines.vector;

/** A path for thin products, which packs nothing and is shared among threads by rows. */
interface RowMultiplier {
  /** Finishes the rows of C from {@code top} up to {@code bottom}. */
  void multiply(PanelStep step, int top, int bottom);
}
