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

  /** Few enough rounds that the loop's method is soon called often enough to be compiled. */
  private static final int COLD_ROUNDS = 16;

  /** Enough rounds to hide the call and the clock. */
  private static final int WARM_ROUNDS = 1 << 15;

  /** Only compiled code does {@link #COLD_ROUNDS} this fast, in GFLOPS. */
  private static final double COMPILED = 4;

  private final @Nullable IntToDoubleFunction loop =
      Platform.OBSTACLE.isPresent()
          ? null
          : Templates.instantiate("SimdPeak", "", IntToDoubleFunction.class);

  private int rounds = COLD_ROUNDS;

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
      operations += loop.applyAsDouble(rounds);
      elapsed = System.nanoTime() - start;
    } while (elapsed < NANOS);
    double gflops = operations / elapsed;
    if (gflops > COMPILED) {
      rounds = WARM_ROUNDS;
    }
    return gflops;
  }
}
