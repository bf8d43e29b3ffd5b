package org.crossmul.harness.timing;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;

/**
 * Measures the machine itself: the yardstick, and one core's peak rate.
 *
 * @param float32 whether to measure the float32 peak too
 */
public record CalibrateTask(boolean float32) implements Task<CalibrateTask.Reading> {
  /** Vector code lives with the engines, which the harness knows at run time only. */
  private static final String PEAK_PROBE = "org.crossmul.engines.vector.PeakProbe";

  private static final String FLOAT_PEAK_PROBE = "org.crossmul.engines.vector.FloatPeakProbe";

  private static final double WARM_UP_SECONDS = 10;

  /**
   * One measurement of the machine.
   *
   * @param peakGflops NaN without vector instructions
   * @param float32PeakGflops NaN also if it was not asked for
   */
  public record Reading(List<Double> yardstickSeconds, double peakGflops, double float32PeakGflops)
      implements Serializable {}

  private record Instruments(
      Yardstick yardstick, DoubleSupplier peak, DoubleSupplier float32Peak) {}

  @Override
  public Reading run(WorkerContext context) {
    Instruments instruments = context.keep(this, Instruments.class, () -> warmInstruments(context));
    Yardstick yardstick = instruments.yardstick();
    JmhLoop loop = JmhLoop.in(context);
    List<Double> samples =
        List.of(loop.iterate(yardstick).seconds(), loop.iterate(yardstick).seconds());
    yardstick.check();
    return new Reading(
        samples, instruments.peak().getAsDouble(), instruments.float32Peak().getAsDouble());
  }

  private Instruments warmInstruments(WorkerContext context) {
    Instruments instruments =
        new Instruments(
            new Yardstick(),
            probe(PEAK_PROBE),
            float32 ? probe(FLOAT_PEAK_PROBE) : () -> Double.NaN);
    Runnable all =
        () -> {
          instruments.yardstick().run();
          double unused =
              instruments.peak().getAsDouble() + instruments.float32Peak().getAsDouble();
        };
    WarmUp warmUp = new WarmUp(JmhLoop.in(context), WARM_UP_SECONDS);
    warmUp.run(all, WarmUp.COLD);
    warmUp.run(instruments.yardstick(), WarmUp.COLD);
    return instruments;
  }

  private static DoubleSupplier probe(String className) {
    try {
      return Class.forName(className)
          .asSubclass(DoubleSupplier.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
