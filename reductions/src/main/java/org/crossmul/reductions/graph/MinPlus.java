package org.crossmul.reductions.graph;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.modular.ExactLimits;
import org.crossmul.reductions.recursion.RowBuffers;

/**
 * The semiring of integer path lengths, with infinity for no path: ⊗ adds, and ⊕ keeps the least. A
 * product is cut into slices of lengths that one {@link PowerCode} spans, and each pair of slices
 * is one call of the engine.
 */
record MinPlus(IntegerProducts products) {
  /** Below this size a product costs more in encoding and decoding than it saves. */
  private static final int BASE_SIZE = 16;

  /** With more pairs of slices than this, the three plain loops are faster than any engine. */
  private static final int MAX_PRODUCTS = 16;

  /** A ← A ⊕ A² ⊕ A³ ⊕ …, the best paths of one or more edges, by Kleene's recursion. */
  void close(Matrix a) {
    if (a.rows() <= BASE_SIZE) {
      closeDirectly(a);
      return;
    }
    int top = a.rows() / 2;
    int bottom = a.rows() - top;
    Matrix a11 = a.block(0, 0, top, top);
    Matrix a12 = a.block(0, top, top, bottom);
    Matrix a21 = a.block(top, 0, bottom, top);
    Matrix a22 = a.block(top, top, bottom, bottom);
    passThrough(a11, a12, a21, a22);
    passThrough(a22, a21, a12, a11);
  }

  /** Lets every path pass through one half of the vertices, whose own block is {@code inner}. */
  private void passThrough(Matrix inner, Matrix leaving, Matrix entering, Matrix outer) {
    close(inner);
    accumulate(inner, leaving, leaving);
    accumulate(entering, inner, entering);
    accumulate(entering, leaving, outer);
  }

  /** C ← C ⊕ A⊗B. C may be A or B. */
  private void accumulate(Matrix a, Matrix b, Matrix c) {
    Excess left = new Excess(a);
    Excess right = new Excess(b.transpose());
    PowerCode code = PowerCode.of(products, a.rows(), a.cols(), b.cols());
    if (left.slices(code) * right.slices(code) > MAX_PRODUCTS) {
      accumulateDirectly(a, b, c);
      return;
    }
    Matrix product = Matrix.zeros(c.rows(), c.cols());
    for (int s = 0; s < left.slices(code) && right.largest >= 0; s++) {
      Matrix leftPowers = code.encode(left.cells, s * code.span());
      for (int t = 0; t < right.slices(code); t++) {
        multiply(code, leftPowers, code.encode(right.cells, t * code.span()).transpose(), product);
        for (int i = 0; i < c.rows(); i++) {
          double base = left.least[i] + (s + t) * code.span();
          for (int j = 0; j < c.cols(); j++) {
            double length = base + right.least[j] + decode(code, product.get(i, j));
            c.set(i, j, Math.min(c.get(i, j), length));
          }
        }
      }
    }
  }

  private void multiply(PowerCode code, Matrix a, Matrix b, Matrix product) {
    if (code.integral()) {
      products.multiply(a, b, product, 1L << code.top());
    } else {
      products.engine().multiply(1, a, b, 0, product);
    }
  }

  private double decode(PowerCode code, double entry) {
    if (!(entry >= (code.integral() ? -0.5 : 0))) {
      throw ExactLimits.refusal(
          products.engine(),
          "gave " + entry + " for a sum of positive terms, which breaks its error model");
    }
    return code.decode(entry);
  }

  private static void accumulateDirectly(Matrix a, Matrix b, Matrix c) {
    double[][] onward = b.toArray();
    double[] best = new double[c.cols()];
    for (int i = 0; i < c.rows(); i++) {
      RowBuffers.read(c, i, best);
      for (int via = 0; via < a.cols(); via++) {
        relax(best, a.get(i, via), onward[via]);
      }
      RowBuffers.write(best, c, i);
    }
  }

  /** The algorithm of Floyd and Warshall. */
  private static void closeDirectly(Matrix a) {
    double[][] rows = a.toArray();
    for (int via = 0; via < rows.length; via++) {
      for (double[] row : rows) {
        relax(row, row[via], rows[via]);
      }
    }
    a.copyFrom(Matrix.of(rows));
  }

  private static void relax(double[] best, double firstLeg, double[] onward) {
    if (firstLeg != Graph.NO_EDGE) {
      for (int j = 0; j < best.length; j++) {
        best[j] = Math.min(best[j], firstLeg + onward[j]);
      }
    }
  }

  /** Lengths minus the least one of their row, which narrows the range that must be encoded. */
  private static final class Excess {
    final Matrix cells;
    final double[] least;

    /** The largest finite excess, or −1 if no length is finite. */
    final double largest;

    Excess(Matrix lengths) {
      cells = lengths.copy();
      least = new double[cells.rows()];
      double[] data = cells.data();
      double max = -1;
      for (int i = 0; i < least.length; i++) {
        int start = i * cells.cols();
        int end = start + cells.cols();
        least[i] = Arrays.stream(data, start, end).min().orElse(Graph.NO_EDGE);
        for (int at = start; at < end; at++) {
          if (data[at] != Graph.NO_EDGE) {
            data[at] -= least[i];
            max = Math.max(max, data[at]);
          }
        }
      }
      largest = max;
    }

    double slices(PowerCode code) {
      return Math.floor(largest / code.span()) + 1;
    }
  }
}
