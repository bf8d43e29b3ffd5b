package org.crossmul.engines.vector;

import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures the ceiling on any engine's speed: the rate of FMAs on registers, on the calling thread.
 * The first calls read low, until the loop is compiled; call it for a second and keep the best.
 */
public final class PeakProbe implements DoubleSupplier {
  private static final long NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** Enough rounds to hide a call, yet few enough that the calls soon get the loop compiled. */
  private static final int ROUNDS = 1024;

  /** Enough calls to hide a look at the clock. */
  private static final int CALLS = 8;

  private final @Nullable IntToDoubleFunction loop =
      VectorSupport.OBSTACLE.isPresent()
          ? null
          : Templates.instantiate("SimdPeak", "", IntToDoubleFunction.class);

  /** Makes a probe for one thread. */
  public PeakProbe() {}

  /** Runs for about 20 ms, and returns GFLOPS; NaN if vectors are unavailable. */
  @Override
  public double getAsDouble() {
    if (loop == null) {
      return Double.NaN;
    }
    double operations = 0;
    long start = System.nanoTime();
    long elapsed;
    do {
      for (int call = 0; call < CALLS; call++) {
        operations += loop.applyAsDouble(ROUNDS);
      }
      elapsed = System.nanoTime() - start;
    } while (elapsed < NANOS);
    return operations / elapsed;
  }
}
