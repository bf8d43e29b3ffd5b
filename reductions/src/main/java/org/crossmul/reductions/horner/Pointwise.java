package org.crossmul.reductions.horner;

import org.crossmul.api.Matrix;

/** The arithmetic that {@link BlockedHorner} needs, on whole arrays of one length. */
public interface Pointwise {
  /** C ← A·B through the engine. */
  void multiply(Matrix a, Matrix b, Matrix c);

  /** y[j] ← y[j]·x[j] + addend[j]. */
  void multiplyAdd(double[] y, double[] x, double[] addend);
}
