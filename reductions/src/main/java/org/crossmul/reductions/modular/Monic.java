package org.crossmul.reductions.modular;

import org.crossmul.api.Matrix;

/** Monic polynomials as arrays of residues, highest power first. */
final class Monic {
  private Monic() {}

  /** Returns xᵈ − Σ aᵢxⁱ, for the 1×d row a with v·Aᵈ = Σ aᵢ·v·Aⁱ. */
  static double[] ofRelation(Matrix a) {
    int degree = a.cols();
    double[] polynomial = new double[degree + 1];
    polynomial[0] = 1;
    for (int i = 0; i < degree; i++) {
      polynomial[degree - i] = -a.get(0, i);
    }
    return polynomial;
  }

  static double[] product(Modulus modulus, double[] f, double[] g) {
    double[] product = new double[f.length + g.length - 1];
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < g.length; j++) {
        product[i + j] = modulus.multiplyAdd(f[i], g[j], product[i + j]);
      }
    }
    return product;
  }
}
