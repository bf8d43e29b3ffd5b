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

  private final List<Component> finished = new ArrayList<>();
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
      onward.clear();
      onward.or(last.successors);
      onward.and(unvisited);
      if (last.successors.intersects(earlierOnPath)) {
        shortenPath();
        path.getFirst().members.or(last.members);
        path.getFirst().successors.or(last.successors);
      } else if (!onward.isEmpty()) {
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
    BitSet members = new BitSet();
    members.set(vertex);
    path.push(new Component(members, graph.successors(vertex)));
  }

  private void shortenPath() {
    path.pop();
    if (!path.isEmpty()) {
      earlierOnPath.andNot(path.getFirst().members);
    }
  }

  private void finish(Component component) {
    BitSet members = component.members;
    for (int v = members.nextSetBit(0); v >= 0; v = members.nextSetBit(v + 1)) {
      numbers[v] = finished.size();
    }
    finished.add(component);
  }

  int count() {
    return finished.size();
  }

  /** Returns the number of each vertex's component, not to be changed. */
  int[] numbers() {
    return numbers;
  }

  /**
   * Writes 1 for each edge between components into a square of zeros, which stays lower triangular.
   * The diagonal marks the components that have a cycle or a self-loop.
   */
  void condenseInto(Matrix edges) {
    for (int i = 0; i < count(); i++) {
      BitSet successors = finished.get(i).successors;
      for (int v = successors.nextSetBit(0); v >= 0; v = successors.nextSetBit(v + 1)) {
        edges.set(i, numbers[v], 1);
      }
    }
  }
}
