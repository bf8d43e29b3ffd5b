package org.crossmul.engines.vector;

/** The scratch memory of one thread, for each path that a product may take. */
record Worker(BlockMultiplier blocks, MatrixVector matrixVector, ShortRows shortRows) {
  Worker(Kernels kernels) {
    this(new BlockMultiplier(kernels), new MatrixVector(kernels), new ShortRows(kernels));
  }
}
