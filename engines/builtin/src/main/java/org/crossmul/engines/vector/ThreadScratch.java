package org.crossmul.engines.vector;

/** The scratch memory of one thread, for each path that a product may take. */
record ThreadScratch(BlockMultiplier blocks, MatrixVector matrixVector, ShortRows shortRows) {
  ThreadScratch(Kernels kernels) {
    this(new BlockMultiplier(kernels), new MatrixVector(kernels), new ShortRows(kernels));
  }
}
