package org.crossmul.io.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Heap;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.Source;
import org.jspecify.annotations.Nullable;

/** Keeps the edges of a file until all vertices are known, and then makes the matrix. */
public final class EdgeCollector<T> {
  private record Edge(long line, int from, int to, Numeral weight, boolean bothWays) {}

  /** A graph that no matrix can hold is read for this many more edges, only to report its size. */
  private static final int MOST_SURPLUS_EDGES = 100_000;

  private final Source source;
  private final CellSink<T> sink;
  private final Vertices vertices = new Vertices();
  private final List<Edge> edges = new ArrayList<>();
  private final BitSet listed = new BitSet();
  private int surplus;
  private int unweighted;

  public EdgeCollector(Source source, CellSink<T> sink) {
    this.source = source;
    this.sink = sink;
  }

  /** Adds a vertex that may have no edge. */
  void addVertex(String name) {
    vertices.add(name);
    hasRoom();
  }

  /** Adds an edge. Without a weight, it has the weight 1. */
  public void add(long line, String from, String to, @Nullable Numeral weight, boolean bothWays) {
    Edge edge =
        new Edge(
            line,
            vertices.add(from),
            vertices.add(to),
            weight == null ? Numeral.Binary.ONE : weight,
            bothWays);
    if (hasRoom()) {
      edges.add(edge);
      source.limits().requireLines(edges.size());
      unweighted += weight == null ? 1 : 0;
      if (!listed.get(pair(edge.from(), edge.to()))) {
        listed.set(pair(edge.from(), edge.to()));
        source.limits().countEntry();
      }
    }
  }

  private boolean hasRoom() {
    long n = vertices.count();
    if (n * n > Matrix.MAX_CELLS && ++surplus > MOST_SURPLUS_EDGES) {
      Heap.require("the graph so far", n, n, 2.0 * CellSink.BYTES_PER_CELL);
    }
    return surplus == 0;
  }

  /** Numbers the pairs of the first n vertices from 0 to n² − 1, for every n. */
  private static int pair(int from, int to) {
    return from < to ? to * to + from : from * from + from + to;
  }

  public int count() {
    return edges.size();
  }

  /** Whether there are other edges, and none of them meets the first. */
  public boolean isFirstEdgeApart() {
    return edges.size() > 1
        && edges.stream().skip(1).allMatch(edge -> Math.min(edge.from(), edge.to()) > 1);
  }

  public T finish() {
    int n = vertices.count();
    if (n == 0) {
      throw source.error("there are no edges in it; write one on each line, as 'from to [weight]'");
    }
    sink.declare(n, n);
    int[] row = vertices.rows();
    for (Edge edge : edges) {
      try {
        sink.list(row[edge.from()] * n + row[edge.to()], edge.weight());
        // Where entries are summed, an edge that is listed in both directions must not count twice.
        if (edge.bothWays() && (sink.isGraph() || !listed.get(pair(edge.to(), edge.from())))) {
          sink.list(row[edge.to()] * n + row[edge.from()], edge.weight());
        }
      } catch (BadValueException e) {
        throw source.error(edge.line(), e.reason());
      }
    }
    if (unweighted > 0 && unweighted < edges.size()) {
      source.note("gave the weight 1 to " + Printable.count(unweighted, "edge") + " without one");
    }
    source.note(vertices.describe());
    sink.name(vertices.namesByRow());
    return sink.finish(n, n);
  }
}
