package org.crossmul.engines.vector;

import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.crossmul.engines.generation.AlsoFloat32;
import org.jspecify.annotations.Nullable;

/**
 * Measures the upper limit of any engine's speed: the rate of FMAs on registers, on the calling
 * thread. The first calls read low, until the loop is compiled; call it for a second and keep the
 * best.
 */
@AlsoFloat32
public final class PeakProbe implements DoubleSupplier {
  private static final long NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** Enough to hide the cost of a call, yet few enough that the loop is compiled soon. */
  private static final int ROUNDS = 1024;

  /** Enough calls to hide the cost of reading the clock. */
  private static final int CALLS = 8;

  private final @Nullable IntToDoubleFunction loop =
      VectorSupport.UNAVAILABLE_REASON.isPresent()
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
    long operations = 0;
    long start = System.nanoTime();
    long elapsed;
    do {
      for (int call = 0; call < CALLS; call++) {
        operations += (long) loop.applyAsDouble(ROUNDS);
      }
      elapsed = System.nanoTime() - start;
    } while (elapsed < NANOS);
    return (double) operations / elapsed;
  }
}
