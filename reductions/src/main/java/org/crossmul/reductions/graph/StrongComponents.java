package org.crossmul.reductions.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.crossmul.api.Matrix;

/**
 * The strongly connected components of a graph, numbered so that no edge leads to a later one.
 *
 * <p>A depth-first search keeps a path of components, and contracts each cycle that it finds. On
 * sets of bits that takes O(n²/64) steps, however many edges there are.
 */
final class StrongComponents {
  /** Vertices that all reach each other, and the ends of their edges. */
  private record Component(BitSet members, BitSet successors) {}

  private final List<int[]> members = new ArrayList<>();
  private final List<BitSet> successors = new ArrayList<>();
  private final int[] numbers;
  private final Deque<Component> path = new ArrayDeque<>();
  private final BitSet unvisited = new BitSet();

  /** The members of the path's components, except the last. */
  private final BitSet earlierOnPath = new BitSet();

  StrongComponents(Graph graph) {
    numbers = new int[graph.vertices()];
    unvisited.set(0, graph.vertices());
    while (!unvisited.isEmpty()) {
      searchFrom(unvisited.nextSetBit(0), graph);
    }
  }

  private void searchFrom(int root, Graph graph) {
    visit(root, graph);
    BitSet onward = new BitSet();
    while (!path.isEmpty()) {
      Component last = path.getFirst();

      if (last.successors.intersects(earlierOnPath)) {
        shortenPath();
        path.getFirst().members.or(last.members);
        path.getFirst().successors.or(last.successors);
      } else if (last.successors.intersects(unvisited)) {
        onward.clear();
        onward.or(last.successors);
        onward.and(unvisited);
        earlierOnPath.or(last.members);
        visit(onward.nextSetBit(0), graph);
      } else {
        shortenPath();
        finish(last);
      }
    }
  }

  private void visit(int vertex, Graph graph) {
    unvisited.clear(vertex);
    BitSet alone = new BitSet(numbers.length);
    alone.set(vertex);
    path.push(new Component(alone, graph.successors(vertex)));
  }

  private void shortenPath() {
    path.pop();
    if (!path.isEmpty()) {
      earlierOnPath.andNot(path.getFirst().members);
    }
  }

  /** All of a finished component's edges end in it or in those finished before. */
  private void finish(Component component) {
    int[] vertices = new int[component.members.cardinality()];
    for (int i = 0, v = -1; i < vertices.length; i++) {
      v = component.members.nextSetBit(v + 1);
      vertices[i] = v;
      numbers[v] = members.size();
    }
    members.add(vertices);
    BitSet ends = new BitSet(members.size());
    BitSet edges = component.successors;
    for (int v = edges.nextSetBit(0); v >= 0; v = edges.nextSetBit(v + 1)) {
      ends.set(numbers[v]);
    }
    successors.add(ends);
  }

  int count() {
    return members.size();
  }

  /** Returns the vertices of a component, not to be changed. */
  int[] members(int component) {
    return members.get(component);
  }

  /** Returns the components that its edges lead to, not to be changed. */
  BitSet successors(int component) {
    return successors.get(component);
  }

  /**
   * Writes 1 for each edge between components into a square of zeros, which stays lower triangular.
   * The diagonal marks the components that have a cycle or a self-loop.
   */
  void condenseInto(Matrix edges) {
    for (int i = 0; i < count(); i++) {
      BitSet ends = successors(i);
      for (int j = ends.nextSetBit(0); j >= 0; j = ends.nextSetBit(j + 1)) {
        edges.set(i, j, 1);
      }
    }
  }
}
