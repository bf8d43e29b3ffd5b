package org.crossmul.harness.e2e.specimens;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/** Engines that resemble the {@link Shortcuts}, and do all of their arithmetic in every run. */
public final class HonestEngines {
  private HonestEngines() {}

  /** Copies in and out far more slowly than it multiplies. */
  public static final class SlowCopies extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      Matrix left = slowCopy(a);
      Matrix right = slowCopy(b);
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      return call(() -> compute(1, left, right, 0, c), () -> slowCopy(c));
    }
  }

  /** Waits in prepare, as for a device. */
  public static final class SlowToConnect extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      LockSupport.parkNanos(20_000_000);
      return super.prepare(a, b);
    }
  }

  /** Copies in, slowly, when it first needs its operands. */
  public static final class CopiesOnFirstRun extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      var own = new AtomicReference<List<Matrix>>();
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      return call(
          () -> {
            List<Matrix> operands =
                own.updateAndGet(
                    known -> known == null ? List.of(slowCopy(a), slowCopy(b)) : known);
            compute(1, operands.get(0), operands.get(1), 0, c);
          },
          () -> c);
    }
  }

  /** Builds an expression in prepare, and forces it in every run. */
  public static final class LazyButForced extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      Supplier<Matrix> expression = () -> product(a, b);
      var value = new AtomicReference<Matrix>();
      return call(() -> value.set(expression.get()), value::get);
    }
  }

  /** Shares the rows among a pool of threads, and waits for them. */
  public static final class Pooled extends Specimen {
    private final ExecutorService pool = daemons(2);

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      int half = a.rows() / 2;
      CompletableFuture.allOf(
              rows(0, half, alpha, a, b, beta, c),
              rows(half, a.rows() - half, alpha, a, b, beta, c))
          .join();
    }

    private CompletableFuture<Void> rows(
        int from, int count, double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      return CompletableFuture.runAsync(
          () ->
              compute(
                  alpha,
                  a.block(from, 0, count, a.cols()),
                  b,
                  beta,
                  c.block(from, 0, count, c.cols())),
          pool);
    }
  }
}
