package org.crossmul.engines.bilinear;

/** The sizes of a product: A is m×k and B is k×n. */
record ProductSize(int m, int k, int n) {
  int smallest() {
    return Math.min(m, Math.min(k, n));
  }

  double volume() {
    return (double) m * k * n;
  }

  /** The shape of one block when this is cut into {@code parts}, without what is left over. */
  ProductSize over(ProductSize parts) {
    return new ProductSize(m / parts.m, k / parts.k, n / parts.n);
  }

  ProductSize times(ProductSize parts) {
    return new ProductSize(m * parts.m, k * parts.k, n * parts.n);
  }

  @Override
  public String toString() {
    return m + "x" + k + "x" + n;
  }
}
