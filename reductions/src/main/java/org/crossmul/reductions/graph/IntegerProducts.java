package org.crossmul.reductions.graph;

import static org.crossmul.reductions.modular.ExactLimits.refusal;

import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.packing.Packing;

/** Exact products of non-negative integers, within the limit that the engine declares. */
record IntegerProducts(MultiplicationEngine engine) {
  /** Refuses an engine that declares no exact product of any size. */
  void requireExact(String operation) {
    if (limit(1, 1, 1) < 1) {
      boolean approximate = engine.errorModel().kind() == ErrorModel.Kind.APPROXIMATE;
      String cause = approximate ? "is approximate" : "declares no exact integer products";
      throw refusal(engine, cause + ", and " + operation + " must be exact");
    }
  }

  /** The greatest magnitude of entries whose m×k×n product is right once rounded to integers. */
  long limit(int m, int k, int n) {
    ErrorModel model = engine.errorModel();
    if (model.kind() == ErrorModel.Kind.APPROXIMATE) {
      return 0;
    }
    long limit = engine.exactIntegerLimit(m, k, n);
    // An engine that divides gives no integers, but within its model's limit its error is below ½.
    return limit == 0 && model.kind() == ErrorModel.Kind.NORMWISE
        ? model.exactIntegerLimit(m, k, n)
        : limit;
  }

  /**
   * Returns A·B, where A holds 0 and 1. Several rows of A share one row of the engine's operand, as
   * digits that no sum carries out of.
   *
   * @param largestOfB a bound on the entries of B
   * @param largestSum a bound on the entries of A·B
   */
  Counts count(Matrix a, Matrix b, long largestOfB, long largestSum) {
    Packing packing =
        Packing.densest(a.rows(), largestSum, height -> limit(height, a.cols(), b.cols()));
    Matrix packed = packing.fields() == 1 ? a : pack(a, packing);
    Matrix product = Matrix.zeros(packed.rows(), b.cols());
    multiply(packed, b, product, Math.max(packing.largestEntry(), largestOfB));
    return new Counts(product, packing);
  }

  private static Matrix pack(Matrix a, Packing packing) {
    Matrix packed = Matrix.zeros(packing.height(a.rows()), a.cols());
    double[] source = a.data();
    double[] target = packed.data();
    for (int i = 0; i < a.rows(); i++) {
      double place = packing.unit(i);
      int from = a.offset() + i * a.rowStride();
      int to = packing.packedRow(i) * a.cols();
      for (int j = 0; j < a.cols(); j++) {
        target[to + j] += place * source[from + j * a.colStride()];
      }
    }
    return packed;
  }

  /** C ← A·B within ½ in each entry, in blocks small enough for entries up to {@code largest}. */
  void multiply(Matrix a, Matrix b, Matrix c, long largest) {
    int m = a.rows();
    int k = a.cols();
    int n = b.cols();
    int longest = Math.max(k, Math.max(m, n));
    if (a.isEmpty() || b.isEmpty() || largest <= limit(m, k, n)) {
      engine.multiply(1, a, b, 0, c);
    } else if (longest == 1) {
      throw refusal(engine, "cannot multiply integers as large as " + largest + " exactly");
    } else if (longest == k) {
      Matrix rest = Matrix.zeros(m, n);
      multiply(a.block(0, 0, m, k / 2), b.block(0, 0, k / 2, n), c, largest);
      multiply(a.block(0, k / 2, m, k - k / 2), b.block(k / 2, 0, k - k / 2, n), rest, largest);
      addRounded(rest, c);
    } else if (longest == m) {
      multiply(a.block(0, 0, m / 2, k), b, c.block(0, 0, m / 2, n), largest);
      multiply(a.block(m / 2, 0, m - m / 2, k), b, c.block(m / 2, 0, m - m / 2, n), largest);
    } else {
      multiply(a, b.block(0, 0, k, n / 2), c.block(0, 0, m, n / 2), largest);
      multiply(a, b.block(0, n / 2, k, n - n / 2), c.block(0, n / 2, m, n - n / 2), largest);
    }
  }

  private static void addRounded(Matrix term, Matrix c) {
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        c.set(i, j, Math.rint(c.get(i, j)) + Math.rint(term.get(i, j)));
      }
    }
  }

  /** A product whose rows are still packed. */
  record Counts(Matrix packed, Packing packing) {
    /** Copies row i of the product to {@code row}. */
    void read(int i, long[] row) {
      double[] cells = packed.data();
      int start = packing.packedRow(i) * packed.cols();
      int shift = packing.shift(i);
      long mask = packing.mask(i);
      for (int j = 0; j < row.length; j++) {
        row[j] = ((long) Math.rint(cells[start + j]) & mask) >> shift;
      }
    }
  }
}
