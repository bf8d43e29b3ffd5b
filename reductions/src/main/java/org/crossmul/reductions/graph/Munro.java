package org.crossmul.reductions.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.crossmul.api.Matrix;

/**
 * Munro's transitive closure. The vertices of a strongly connected component all reach the same
 * vertices, so each component is contracted to one. What is left is acyclic, usually far smaller,
 * and triangular in topological order, where it closes with two products a level:
 *
 * <pre>
 *   [ A  0 ]⁺   [ A⁺                   0  ]
 *   [ C  B ]  = [ (I + B⁺)·C·(I + A⁺)  B⁺ ]
 * </pre>
 */
record Munro(Reachability reachability) {
  /** A triangle of this size has each row in one word, and is closed without the engine. */
  private static final int BASE_SIZE = Long.SIZE;

  /** Returns 1 where a path of one or more edges leads from i to j, else 0. */
  Matrix closure(Graph graph) {
    var components = new StrongComponents(graph);
    Matrix closure = Matrix.zeros(graph.vertices(), graph.vertices());
    // The answer's own cells hold the contracted graph until it is closed.
    int count = components.count();
    Matrix contracted = Matrix.wrap(closure.data(), 0, count, count, Math.max(1, count), 1);
    components.condenseInto(contracted);
    closeTriangle(contracted);
    expand(takeRows(contracted), components, closure);
    return closure;
  }

  private void closeTriangle(Matrix t) {
    if (t.rows() <= BASE_SIZE) {
      closeInWords(t);
      return;
    }
    int top = t.rows() / 2;
    int bottom = t.rows() - top;
    Matrix a = t.block(0, 0, top, top);
    Matrix b = t.block(top, top, bottom, bottom);
    Matrix c = t.block(top, 0, bottom, top);
    closeTriangle(a);
    closeTriangle(b);
    reachability.accumulate(c, a, c);
    reachability.accumulate(b, c, c);
  }

  /** A vertex reaches its successors, and all that those reach, whose rows come before its own. */
  private static void closeInWords(Matrix t) {
    long[] reached = new long[t.rows()];
    double[] cells = t.data();
    for (int i = 0; i < t.rows(); i++) {
      int start = t.offset() + i * t.rowStride();
      long successors = CellBits.word(cells, start, i + 1, 0);
      reached[i] = successors;
      for (long rest = successors; rest != 0; rest &= rest - 1) {
        reached[i] |= reached[Long.numberOfTrailingZeros(rest)];
      }
      for (long rest = reached[i] & ~successors; rest != 0; rest &= rest - 1) {
        cells[start + Long.numberOfTrailingZeros(rest)] = 1;
      }
    }
  }

  /** Returns the rows of a lower triangle as sets, and leaves zeros. */
  private static BitSet[] takeRows(Matrix t) {
    BitSet[] rows = new BitSet[t.rows()];
    for (int i = 0; i < rows.length; i++) {
      int start = i * t.rowStride();
      rows[i] = BitSet.valueOf(CellBits.words(t.data(), start, i + 1, 0));
      Arrays.fill(t.data(), start, start + i + 1, 0);
    }
    return rows;
  }

  /**
   * Gives each vertex the row and the column of its component. A row mostly differs little from the
   * fullest of its successors' rows, so it starts as a copy of that.
   */
  private static void expand(BitSet[] reached, StrongComponents components, Matrix closure) {
    int n = closure.cols();
    double[] cells = closure.data();
    int[] ones = new int[reached.length];
    for (int i = 0; i < reached.length; i++) {
      int[] members = components.members(i);
      int start = members[0] * n;
      BitSet differing = (BitSet) reached[i].clone();
      int fullest = fullest(components.successors(i), ones);
      if (fullest >= 0) {
        System.arraycopy(cells, components.members(fullest)[0] * n, cells, start, n);
        ones[i] = ones[fullest];
        differing.xor(reached[fullest]);
      }
      for (int j = differing.nextSetBit(0); j >= 0; j = differing.nextSetBit(j + 1)) {
        double cell = reached[i].get(j) ? 1 : 0;
        for (int v : components.members(j)) {
          cells[start + v] = cell;
        }
        ones[i] += components.members(j).length;
      }
      for (int m = 1; m < members.length; m++) {
        System.arraycopy(cells, start, cells, members[m] * n, n);
      }
    }
  }

  /** Returns the component with the most ones so far, or −1 if none has any. */
  private static int fullest(BitSet components, int[] ones) {
    int fullest = -1;
    for (int j = components.nextSetBit(0); j >= 0; j = components.nextSetBit(j + 1)) {
      fullest = ones[j] > (fullest < 0 ? 0 : ones[fullest]) ? j : fullest;
    }
    return fullest;
  }
}
