package org.crossmul.engines.scheme;

/** The sizes of a product or of a scheme: A is m×k and B is k×n. */
public record ProductSize(int m, int k, int n) {
  /** The most entries in a scheme's matrix, as in 32×32. The proof then has 1024³ equations. */
  static final int MAX_ENTRIES = 1024;

  /** Twice the number of products that the classical algorithm needs at the largest size. */
  static final int MAX_RANK = 1 << 16;

  /** Returns the size at which A, B and C have these numbers of entries, or throws an error. */
  static ProductSize ofEntries(int a, int b, int c, SourceLine line) {
    if (a > 0 && b > 0 && c > 0) {
      int m = (int) Math.max(1, Math.round(Math.sqrt((double) a * c / b)));
      if (a % m == 0 && c % m == 0 && (long) (a / m) * (c / m) == b) {
        return new ProductSize(m, a / m, c / m).checked(line);
      }
    }
    throw line.error(
        "A, B and C have "
            + (a + ", " + b + " and " + c)
            + " entries, which fits no m*k, k*n and m*n; a row is missing, or this is no matrix product");
  }

  /** Returns the least of m, k and n. */
  public int smallest() {
    return Math.min(m, Math.min(k, n));
  }

  /** Returns m·k·n. */
  public double volume() {
    return (double) m * k * n;
  }

  /** Returns the size of one block when this is cut into {@code parts}, rounded down. */
  public ProductSize over(ProductSize parts) {
    return new ProductSize(m / parts.m, k / parts.k, n / parts.n);
  }

  /** Returns the size of {@code parts} blocks of this size. */
  public ProductSize times(ProductSize parts) {
    return new ProductSize(m * parts.m, k * parts.k, n * parts.n);
  }

  int cols(Side side) {
    return side == Side.A ? k : n;
  }

  int entries(Side side) {
    return (side == Side.B ? k : m) * cols(side);
  }

  /** Returns this size if a scheme may have it, or throws an error about {@code line}. */
  ProductSize checked(SourceLine line) {
    if (m == 1 && k == 1 && n == 1) {
      throw line.error("a 1x1x1 scheme cuts nothing into blocks; one size must be 2 or more");
    }
    return notTooLarge(line);
  }

  ProductSize notTooLarge(SourceLine line) {
    if (Math.max((long) m * k, Math.max((long) k * n, (long) m * n)) > MAX_ENTRIES) {
      throw line.error(
          "a " + this + " scheme is too large; a matrix may have " + MAX_ENTRIES + " entries");
    }
    return this;
  }

  @Override
  public String toString() {
    return m + "x" + k + "x" + n;
  }
}
