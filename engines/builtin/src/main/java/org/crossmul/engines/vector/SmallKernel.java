package org.crossmul.engines.vector;

import org.crossmul.api.Matrix;
import org.crossmul.engines.generation.AlsoFloat32;

/** Multiplies small matrices in place, with no workspace and no set-up. */
@AlsoFloat32
interface SmallKernel {
  /** C ← alpha·A·B + beta·C, where the rows of B and C are contiguous and fill a vector. */
  void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c);
}
