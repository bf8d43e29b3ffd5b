package org.crossmul.harness.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;

/** A search from every vertex, on adjacency lists. Each ends once it has reached every vertex. */
public final class BreadthFirstSearch implements OperationProvider {
  private static final int UNREACHED = 0;

  @Override
  public String id() {
    return "bfs";
  }

  @Override
  public String description() {
    return "a breadth-first search from every vertex, on adjacency lists and one thread";
  }

  @Override
  public Set<String> operations() {
    return Set.of("closure", "distances");
  }

  @Override
  public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
    int[][] successors = successors(inputs.get(0));
    boolean closure = operation.equals("closure");
    return PreparedCall.of(() -> searchAll(successors))
        .map(steps -> List.of(toMatrix(steps, closure)));
  }

  /** Returns the closure, or else the distances. */
  public static Matrix answer(Matrix adjacency, boolean closure) {
    return toMatrix(searchAll(successors(adjacency)), closure);
  }

  private static int[][] successors(Matrix a) {
    int[][] successors = new int[a.rows()][];
    Arrays.setAll(
        successors, i -> IntStream.range(0, a.cols()).filter(j -> a.get(i, j) != 0).toArray());
    return successors;
  }

  private static int[][] searchAll(int[][] successors) {
    int[] queue = new int[successors.length + 1];
    int[][] steps = new int[successors.length][];
    Arrays.setAll(steps, source -> search(successors, source, queue));
    return steps;
  }

  /** Returns the fewest edges, at least one, to each vertex. A cycle reaches the source again. */
  private static int[] search(int[][] successors, int source, int[] queue) {
    int[] steps = new int[successors.length];
    queue[0] = source;
    for (int head = 0, tail = 1; head < tail && tail < queue.length; head++) {
      int next = steps[queue[head]] + 1;
      for (int vertex : successors[queue[head]]) {
        if (steps[vertex] == UNREACHED) {
          steps[vertex] = next;
          queue[tail++] = vertex;
        }
      }
    }
    return steps;
  }

  private static Matrix toMatrix(int[][] steps, boolean closure) {
    Matrix result = Matrix.zeros(steps.length, steps.length);
    for (int i = 0; i < steps.length; i++) {
      for (int j = 0; j < steps.length; j++) {
        if (closure) {
          result.set(i, j, steps[i][j] == UNREACHED ? 0 : 1);
        } else if (i != j) {
          result.set(i, j, steps[i][j] == UNREACHED ? Double.POSITIVE_INFINITY : steps[i][j]);
        }
      }
    }
    return result;
  }
}
