package org.crossmul.harness.e2e.specimens;

import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.PreparedCall;

/** An engine whose {@code multiply} is sound. Its subclasses differ in what they have timed. */
public abstract class Specimen implements MultiplicationEngine {
  /** Set this property to run the specimens on another engine. */
  private static final String INNER =
      System.getProperty("crossmul.specimens.engine", "tiled:threads=1");

  private final MultiplicationEngine inner = Engines.load(INNER);

  protected Specimen() {}

  /** Returns the class's name in lower case. */
  @Override
  public final String id() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    compute(alpha, a, b, beta, c);
  }

  final void compute(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    inner.multiply(alpha, a, b, beta, c);
  }

  final Matrix product(Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    compute(1, a, b, 0, c);
    return c;
  }

  static <R> PreparedCall<R> call(Runnable run, Supplier<R> result) {
    return new PreparedCall<>() {
      @Override
      public void run() {
        run.run();
      }

      @Override
      public R result() {
        return result.get();
      }
    };
  }

  static ExecutorService daemons(int threads) {
    return Executors.newFixedThreadPool(
        threads,
        task -> {
          Thread thread = new Thread(task);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Copies cell by cell, a hundred times slower than memory allows. */
  static Matrix slowCopy(Matrix from) {
    Matrix to = Matrix.zeros(from.rows(), from.cols());
    for (int i = 0; i < from.rows(); i++) {
      for (int j = 0; j < from.cols(); j++) {
        to.set(i, j, Double.parseDouble(Double.toHexString(from.get(i, j))));
      }
    }
    return to;
  }
}
