package org.crossmul.engines.scheme;

/** The sizes that a scheme multiplies: A is m×k and B is k×n. */
record Size(int m, int k, int n) {
  /** The most entries in one matrix, as in 32×32: the proof has the cube of this in equations. */
  static final int MAX_ENTRIES = 1024;

  /** Twice the products of the definition at the largest size. */
  static final int MAX_RANK = 1 << 16;

  /**
   * Returns the size at which A, B and C have these numbers of entries, read up to {@code line}.
   */
  static Size ofEntries(int a, int b, int c, SourceLine line) {
    if (a > 0 && b > 0 && c > 0) {
      int m = (int) Math.max(1, Math.round(Math.sqrt((double) a * c / b)));
      if (a % m == 0 && c % m == 0 && (long) (a / m) * (c / m) == b) {
        return new Size(m, a / m, c / m).checked(line);
      }
    }
    throw line.error(
        "A, B and C have "
            + (a + ", " + b + " and " + c)
            + " entries, which fits no m*k, k*n and m*n; a row is missing, or this is no matrix product");
  }

  int rows(Side side) {
    return side == Side.B ? k : m;
  }

  int cols(Side side) {
    return side == Side.A ? k : n;
  }

  int entries(Side side) {
    return rows(side) * cols(side);
  }

  /** Returns this size if it is fit for a scheme, and else throws an error about {@code line}. */
  Size checked(SourceLine line) {
    if (m == 1 && k == 1 && n == 1) {
      throw line.error("a 1x1x1 scheme cuts nothing into blocks; one size must be 2 or more");
    }
    return notTooLarge(line);
  }

  Size notTooLarge(SourceLine line) {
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
