package org.crossmul.reductions.graph;

import java.util.Arrays;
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
    Matrix contracted = closure.block(0, 0, components.count(), components.count());
    components.condenseInto(contracted);
    closeTriangle(contracted);
    expand(contracted, components.numbers(), closure);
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
      long successors = CellBits.OF_ADJACENCY.word(cells, start, i + 1);
      reached[i] = successors;
      for (long rest = successors; rest != 0; rest &= rest - 1) {
        reached[i] |= reached[Long.numberOfTrailingZeros(rest)];
      }
      for (long rest = reached[i] & ~successors; rest != 0; rest &= rest - 1) {
        cells[start + Long.numberOfTrailingZeros(rest)] = 1;
      }
    }
  }

  /** Gives each vertex the row and the column of its component. */
  private static void expand(Matrix contracted, int[] components, Matrix closure) {
    int n = components.length;
    double[] cells = closure.data();
    long[][] reached = new long[contracted.rows()][];
    for (int i = 0; i < reached.length; i++) {
      reached[i] = CellBits.OF_ADJACENCY.words(cells, i * n, i + 1, reached.length);
    }
    int[] firstMembers = new int[reached.length];
    Arrays.fill(firstMembers, -1);
    for (int v = 0; v < n; v++) {
      int component = components[v];
      if (firstMembers[component] < 0) {
        firstMembers[component] = v;
        writeRow(reached[component], components, cells, v * n);
      } else {
        System.arraycopy(cells, firstMembers[component] * n, cells, v * n, n);
      }
    }
  }

  private static void writeRow(long[] reached, int[] components, double[] cells, int start) {
    for (int v = 0; v < components.length; v++) {
      long isReached = reached[components[v] >>> 6] >>> components[v] & 1;
      cells[start + v] = Double.longBitsToDouble(-isReached & Double.doubleToRawLongBits(1));
    }
  }
}
