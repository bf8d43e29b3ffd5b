package org.crossmul.reductions;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.RangeTask;

/** A {@link PlainEngine} that runs three ranges of every shared task at once, even empty ones. */
public final class ThreeRangesEngine implements MultiplicationEngine {
  private final AtomicInteger tasks = new AtomicInteger();

  @Override
  public String id() {
    return "three-ranges";
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    new PlainEngine().multiply(alpha, a, b, beta, c);
  }

  @Override
  public void shareAmongThreads(int length, int shortest, RangeTask task) {
    tasks.incrementAndGet();
    IntStream.of(2, 0, 1).parallel().forEach(i -> task.run(length * i / 3, length * (i + 1) / 3));
  }

  int tasks() {
    return tasks.get();
  }
}
