package org.crossmul.harness.timing;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;

/** Measures the machine itself: the yardstick, and one core's peak rate. */
public record CalibrateTask() implements Task<CalibrateTask.Reading> {
  /** Vector code lives with the engines, which the harness knows at run time only. */
  private static final String PEAK_PROBE = "org.crossmul.engines.vector.PeakProbe";

  private static final double WARM_UP_SECONDS = 10;

  /**
   * One measurement of the machine.
   *
   * @param peakGflops NaN without vector instructions
   */
  public record Reading(List<Double> yardstickSeconds, double peakGflops) implements Serializable {}

  private record Instruments(Yardstick yardstick, DoubleSupplier peak) {}

  @Override
  public Reading run(WorkerContext context) {
    Instruments instruments = context.keep(this, Instruments.class, () -> warmInstruments(context));
    Yardstick yardstick = instruments.yardstick();
    JmhLoop loop = JmhLoop.in(context);
    List<Double> samples =
        List.of(loop.iterate(yardstick).seconds(), loop.iterate(yardstick).seconds());
    yardstick.check();
    return new Reading(samples, instruments.peak().getAsDouble());
  }

  private static Instruments warmInstruments(WorkerContext context) {
    Instruments instruments = new Instruments(new Yardstick(), probe());
    Runnable both =
        () -> {
          instruments.yardstick().run();
          double unused = instruments.peak().getAsDouble();
        };
    WarmUp warmUp = new WarmUp(JmhLoop.in(context), WARM_UP_SECONDS);
    warmUp.run(both, WarmUp.COLD);
    warmUp.run(instruments.yardstick(), WarmUp.COLD);
    return instruments;
  }

  private static DoubleSupplier probe() {
    try {
      return Class.forName(PEAK_PROBE)
          .asSubclass(DoubleSupplier.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
