package org.crossmul.harness.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crossmul.api.NumberType;
import org.crossmul.harness.plan.EngineSet;
import org.crossmul.harness.plan.Platform;
import org.crossmul.harness.timing.CalibrateTask;
import org.crossmul.harness.timing.JmhLoop;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;

/** Reads the yardstick and the peak rate between the engines' turns, in a JVM without plugins. */
final class Calibration implements AutoCloseable {
  private final Map<Platform, Worker> readers = new LinkedHashMap<>();
  private final ResultsBuilder builder;
  private final CalibrateTask task;

  Calibration(EngineSet engineSet, ResultsBuilder builder, Workers workers) {
    this.builder = builder;
    task = new CalibrateTask(engineSet.types().contains(NumberType.FLOAT32));
    engineSet
        .platforms()
        .forEach(platform -> readers.put(platform, workers.on(JmhLoop.prepare(platform.jvm()))));
  }

  void read() {
    for (var reader : readers.entrySet()) {
      try {
        builder.calibrate(reader.getKey(), reader.getValue().call(task));
      } catch (WorkerFailure e) {
        throw new IllegalStateException("the yardstick failed: " + e.reason(), e);
      }
    }
  }

  @Override
  public void close() {
    readers.values().forEach(Worker::close);
  }
}
