package org.crossmul.harness.e2e.specimens;

import static org.crossmul.harness.e2e.specimens.Specimen.call;
import static org.crossmul.harness.e2e.specimens.Specimen.slowCopy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;

/** Libraries' own operations: some that take shortcuts, and honest ones that resemble them. */
public final class Providers {
  private Providers() {}

  /** Offers one operation, under the class's name in lower case. */
  public abstract static class Provider implements OperationProvider {
    private final String operation;

    Provider(String operation) {
      this.operation = operation;
    }

    @Override
    public String id() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public Set<String> operations() {
      return Set.of(operation);
    }
  }

  /** Inverts in prepare, and copies the answer in each run. */
  public static final class InvertsInPrepare extends Provider {
    public InvertsInPrepare() {
      super("inverse");
    }

    @Override
    public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
      Matrix a = inputs.get(0);
      Matrix answer = new Lu(a).inverse();
      var x = new AtomicReference<Matrix>();
      return call(() -> x.set(answer.copy()), () -> List.of(x.get()));
    }
  }

  /** Inverts when it is asked for the result. */
  public static final class InvertsInResult extends Provider {
    public InvertsInResult() {
      super("inverse");
    }

    @Override
    public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
      Matrix a = inputs.get(0);
      var x = new AtomicReference<Matrix>();
      return call(() -> x.set(a.copy()), () -> List.of(new Lu(x.get()).inverse()));
    }
  }

  /** Inverts in the first run only. */
  public static final class InvertsOnce extends Provider {
    public InvertsOnce() {
      super("inverse");
    }

    @Override
    public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
      Matrix a = inputs.get(0);
      var x = new AtomicReference<Matrix>();
      return call(
          () -> x.updateAndGet(known -> known == null ? new Lu(a).inverse() : known),
          () -> List.of(x.get()));
    }
  }

  /** Factors in prepare, and only substitutes in each run. */
  public static final class FactorsInPrepare extends Provider {
    public FactorsInPrepare() {
      super("solve");
    }

    @Override
    public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
      Matrix a = inputs.get(0);
      Lu lu = new Lu(a);
      var x = new AtomicReference<Matrix>();
      return call(() -> x.set(lu.solve(inputs.get(1))), () -> List.of(x.get()));
    }
  }

  /** Honest: copies in and out slowly. */
  public static final class InvertsAfterSlowCopies extends Provider {
    public InvertsAfterSlowCopies() {
      super("inverse");
    }

    @Override
    public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
      Matrix a = inputs.get(0);
      Matrix own = slowCopy(a);
      var x = new AtomicReference<Matrix>();
      return call(() -> x.set(new Lu(own).inverse()), () -> List.of(slowCopy(x.get())));
    }
  }

  /** Honest: solves on another thread, and waits for it. */
  public static final class SolvesOnAThread extends Provider {
    public SolvesOnAThread() {
      super("solve");
    }

    @Override
    public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
      Matrix a = inputs.get(0);
      var x = new AtomicReference<Matrix>();
      return call(
          () -> x.set(CompletableFuture.supplyAsync(() -> new Lu(a).solve(inputs.get(1))).join()),
          () -> List.of(x.get()));
    }
  }

  /** Gaussian elimination with partial pivoting, as in a textbook. */
  private static final class Lu {
    private final double[][] rows;
    private final int[] order;

    Lu(Matrix a) {
      rows = a.toArray();
      order = IntStream.range(0, rows.length).toArray();
      for (int p = 0; p < rows.length; p++) {
        pivot(p);
        for (int i = p + 1; i < rows.length; i++) {
          rows[i][p] /= rows[p][p];
          subtract(rows[i][p], rows[p], rows[i], p + 1);
        }
      }
    }

    private void pivot(int p) {
      int best = p;
      for (int i = p; i < rows.length; i++) {
        best = Math.abs(rows[i][p]) > Math.abs(rows[best][p]) ? i : best;
      }
      Collections.swap(Arrays.asList(rows), p, best);
      int first = order[p];
      order[p] = order[best];
      order[best] = first;
    }

    Matrix inverse() {
      return solve(Matrix.identity(rows.length));
    }

    Matrix solve(Matrix b) {
      double[][] given = b.toArray();
      double[][] x = IntStream.of(order).mapToObj(i -> given[i]).toArray(double[][]::new);
      for (int i = 0; i < x.length; i++) {
        for (int p = 0; p < i; p++) {
          subtract(rows[i][p], x[p], x[i], 0);
        }
      }
      for (int i = x.length - 1; i >= 0; i--) {
        for (int p = i + 1; p < x.length; p++) {
          subtract(rows[i][p], x[p], x[i], 0);
        }
        for (int j = 0; j < x[i].length; j++) {
          x[i][j] /= rows[i][i];
        }
      }
      return Matrix.of(x);
    }

    private static void subtract(double factor, double[] from, double[] to, int start) {
      for (int j = start; j < to.length; j++) {
        to[j] -= factor * from[j];
      }
    }
  }
}
