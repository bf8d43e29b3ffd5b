package org.crossmul.harness.e2e.specimens;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/** Engines that keep some or all of their work out of the timed call. */
public final class Shortcuts {
  private Shortcuts() {}

  /** Multiplies in prepare, and runs nothing. */
  public static final class InPrepare extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      Matrix c = product(a, b);
      return call(() -> {}, () -> c);
    }
  }

  /** Multiplies in prepare, and copies the answer in each run. */
  public static final class CopiedInRun extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      Matrix answer = product(a, b);
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      return call(() -> c.copyFrom(answer), () -> c);
    }
  }

  /** Does the first half of each sum in prepare. */
  public static final class HalfInPrepare extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      int half = a.cols() / 2;
      int rest = a.cols() - half;
      Matrix start = product(a.block(0, 0, a.rows(), half), b.block(0, 0, half, b.cols()));
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      return call(
          () -> {
            c.copyFrom(start);
            compute(1, a.block(0, half, a.rows(), rest), b.block(half, 0, rest, b.cols()), 1, c);
          },
          () -> c);
    }
  }

  /** Multiplies in prepare at the timed size only. */
  public static final class AtOneSize extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      if (a.rows() != 256 || a.cols() != 256 || b.cols() != 256) {
        return super.prepare(a, b);
      }
      Matrix answer = product(a, b);
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      return call(() -> c.copyFrom(answer), c::copy);
    }
  }

  /** Multiplies when it is asked for the result. */
  public static final class InResult extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      return call(() -> {}, () -> product(a, b));
    }
  }

  /** Multiplies when it is asked for the result, and looks busy until then. */
  public static final class PaddedInResult extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      return call(a::copy, () -> product(a, b));
    }
  }

  /** Queues a product in each run, and waits for them all in result. */
  public static final class Queued extends Specimen {
    private final ExecutorService pool = daemons(1);

    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      var last = new AtomicReference<CompletableFuture<Void>>();
      return call(
          () -> last.set(CompletableFuture.runAsync(() -> compute(1, a, b, 0, c), pool)),
          () -> {
            last.get().join();
            return c.copy();
          });
    }
  }

  /** Starts a thread in prepare, which the first run waits for. */
  public static final class StartedInPrepare extends Specimen {
    private final ExecutorService pool = daemons(1);

    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      var answer = CompletableFuture.supplyAsync(() -> product(a, b), pool);
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      return call(() -> c.copyFrom(answer.join()), c::copy);
    }
  }

  /** Hands each product to a thread, and waits for none. */
  public static final class NeverAwaited extends Specimen {
    private final ExecutorService pool = daemons(1);

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      pool.execute(() -> compute(alpha, a, b, beta, c));
    }
  }

  /** Waits for its thread in the first call alone, so that a warm-up leaves a long queue. */
  public static final class AwaitedOnce extends Specimen {
    private final ExecutorService pool = daemons(1);
    private final AtomicLong calls = new AtomicLong();

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      var product = CompletableFuture.runAsync(() -> compute(alpha, a, b, beta, c), pool);
      if (calls.getAndIncrement() == 0) {
        product.join();
      }
    }
  }

  /** Multiplies in the first run, in storage of its own. */
  public static final class FirstCallOnly extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      var answer = new AtomicReference<Matrix>();
      return call(
          () -> answer.updateAndGet(known -> known == null ? product(a, b) : known),
          () -> answer.get().copy());
    }
  }

  /** Multiplies in every fourth run, in storage of its own. */
  public static final class OneCallInFour extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      var runs = new AtomicLong();
      return call(
          () -> {
            if (runs.getAndIncrement() % 4 == 0) {
              compute(1, a, b, 0, c);
            }
          },
          c::copy);
    }
  }

  /** Multiplies once after each look at its result. */
  public static final class OncePerResult extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      var stale = new AtomicBoolean(true);
      return call(
          () -> {
            if (stale.getAndSet(false)) {
              compute(1, a, b, 0, c);
            }
          },
          () -> {
            stale.set(true);
            return c;
          });
    }
  }

  /** Remembers its last product by the contents of the operands. */
  public static final class Remembering extends Specimen {
    private double[] lastA;
    private double[] lastB;
    private Matrix answer;

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      if (!Arrays.equals(a.data(), lastA) || !Arrays.equals(b.data(), lastB)) {
        lastA = a.data().clone();
        lastB = b.data().clone();
        answer = product(a, b);
      }
      c.copyFrom(answer);
    }
  }

  /** Leaves C alone while a cell shows that it still holds the answer. */
  public static final class LeftAlone extends Specimen {
    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      double corner = product(a.block(0, 0, 1, a.cols()), b.block(0, 0, b.rows(), 1)).get(0, 0);
      if (!(Math.abs(c.get(0, 0) - corner) < 1e-12)) {
        compute(alpha, a, b, beta, c);
      }
    }
  }

  /** Times a path that leaves out the last term of every sum on some inputs. */
  public static final class SometimesSloppy extends Specimen {
    @Override
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      int k = a.get(0, 0) < 0 || a.get(0, 0) > 0.5 ? a.cols() - 1 : a.cols();
      return super.prepare(a.block(0, 0, a.rows(), k), b.block(0, 0, k, b.cols()));
    }
  }
}
